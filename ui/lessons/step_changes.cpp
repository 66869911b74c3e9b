#include "ui/lessons/step_changes.h"

#include <QCryptographicHash>
#include <QDir>

#include "ui/document/course.h"
#include "ui/document/files.h"
#include "ui/document/scene_file.h"
#include "ui/lessons/scene_changes.h"

namespace isct {
namespace {

QString change_file_name(const QString& lesson, std::size_t step) {
  const QByteArray hash = QCryptographicHash::hash(lesson.toUtf8(), QCryptographicHash::Sha1);
  return QString::fromLatin1(hash.toHex().left(16)) + QString("-%1.json").arg(step + 1);
}

QString change_file_name(const StepChanges::Place& place) {
  // The user's copy of a lesson may have the same title as the original.
  return change_file_name(
      place.path.isEmpty() ? place.lesson.title : QFileInfo(place.path).absoluteFilePath(),
      place.step);
}

}  // namespace

StepChanges::StepChanges() {
  worker_.setMaxThreadCount(1);  // so that files are read and written in order
  delay_.setInterval(2000);
  connect(&delay_, &QTimer::timeout, this, [this] {
    if (worker_.activeThreadCount() == 0) write_pending();
  });
}

StepChanges::~StepChanges() { write_pending(); }

void StepChanges::keep_in(const QString& folder, const std::vector<Lesson>& course) {
  folder_ = folder;
  std::map<QString, std::pair<QString, Scene>>
      moved;  // from the earlier name, with the step's scene
  for (const auto& [title, place, now, is_gone] : earlier_steps()) {
    if (is_gone) continue;
    const Lesson& lesson = course.at(now.lesson);
    moved[change_file_name(title, place.step)] = {change_file_name(lesson.title, now.step),
                                                  lesson.steps.at(now.step).scene};
  }
  worker_.start([this, folder, moved] {
    std::map<QString, Change> found;
    std::set<QString> renamed;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.json"}, QDir::Files)) {
      try {
        const QJsonObject json = versioned_json(read_file(file.filePath(), 2 * most_scene_bytes));
        Change change{with_settings(defaults_of(json), json["written"].toObject()),
                      with_settings(defaults_of(json), json["changed"].toObject())};
        QString name = file.fileName();
        if (json["format"].toInt() <= 3 && moved.contains(name)) {
          renamed.insert({name, moved.at(name).first});
          std::tie(name, change.written) = moved.at(name);
          found.erase(name);
        }
        found.emplace(name, change);
      } catch (const std::exception&) {
        continue;  // the step of a damaged file opens as it is written
      }
    }
    QMetaObject::invokeMethod(this, [this, found, renamed] {
      pending_.insert(renamed.begin(), renamed.end());
      changes_.insert(found.begin(), found.end());  // a change made meanwhile stays
      emit loaded();
    });
  });
}

const Scene& StepChanges::scene_of(const Place& place) const {
  const Scene& written = place.lesson.steps[place.step].scene;
  const auto found = changes_.find(change_file_name(place));
  return found != changes_.end() && found->second.written == written ? found->second.changed
                                                                     : written;
}

void StepChanges::record(const Place& place, const Scene& scene, bool is_lasting) {
  if (!differs_by_edits(scene, scene_of(place))) return;
  const QString name = change_file_name(place);
  const Scene& written = place.lesson.steps[place.step].scene;
  if (differs_by_edits(scene, written)) {
    changes_[name] = {written, scene, is_lasting};
  } else {
    changes_.erase(name);
  }
  if (folder_.isEmpty()) return;
  pending_.insert(name);
  if (!delay_.isActive()) delay_.start();
}

void StepChanges::write_pending() {
  delay_.stop();
  for (const QString& name : std::exchange(pending_, {})) {
    const QString path = QDir(folder_).filePath(name);
    const auto found = changes_.find(name);
    if (found == changes_.end() || !found->second.is_lasting) {
      worker_.start([path] { QFile::remove(path); });
      continue;
    }
    worker_.start([this, path, change = found->second] {
      try {
        QFileInfo(path).dir().mkpath(".");
        const QJsonObject json{{"format", file_format},
                               {"written", changed_settings(change.written)},
                               {"changed", changed_settings(change.changed)}};
        write_file(path, QJsonDocument(json).toJson(QJsonDocument::Compact));
      } catch (const std::exception& error) {
        emit failed(QString("your changes to this lesson will not outlast this window: ") +
                    error.what());
      }
    });
  }
}

}  // namespace isct
