#include "ui/export/frame_sequence.h"

#include <QDir>
#include <QImageReader>
#include <QRegularExpression>

#include "core/support/error.h"
#include "ui/document/files.h"

namespace isct {
namespace {

constexpr const char* frame_mark = "isct-frame";

std::size_t frame_number_in(const QString& file) {
  return QFileInfo(file).completeBaseName().section('-', -1).toULongLong();
}

/// A frame that has been given another number is one that somebody meant to keep.
bool is_own_frame(const QString& file) {
  return QFileInfo(file).isFile() &&
         QImageReader(file, "png").text(frame_mark) == QString::number(frame_number_in(file));
}

}  // namespace

FrameSequence::FrameSequence(const QString& path, std::size_t frames)
    : path_(path), frames_(frames) {}

QString FrameSequence::path_of(std::size_t frame) const {
  const auto digits = std::max<qsizetype>(4, QString::number(frames_).size());
  return path_.left(path_.lastIndexOf('.')) + '-' +
         QString::number(frame).rightJustified(digits, '0') + ".png";
}

QStringList FrameSequence::existing() const {
  const QFileInfo target(path_);
  const QRegularExpression numbered(QRegularExpression::anchoredPattern(
      QRegularExpression::escape(target.completeBaseName()) + R"(-[0-9]{4,}\.png)"));
  QStringList files =
      target.dir().entryList(QDir::AllEntries | QDir::Hidden | QDir::System).filter(numbered);
  for (QString& file : files) file.prepend(path_.chopped(target.fileName().size()));
  return files;
}

bool FrameSequence::contains(const QString& file) const {
  const std::size_t frame = frame_number_in(file);
  return frame >= 1 && frame <= frames_ && file == path_of(frame);
}

void FrameSequence::check() const {
  for (const QString& file : existing()) {
    if (contains(file)) {
      check_replaceable(file);
    } else if (!is_own_frame(file)) {
      throw InputError("cannot write the frames: " + quoted_path(file) +
                       " would be taken for one of them, and is not marked as a frame of isct's; "
                       "move it, or choose another name");
    }
  }
}

void FrameSequence::remove_leftovers() const {
  for (const QString& path : existing()) {
    if (contains(path) || !is_own_frame(path)) continue;
    if (QFile file(path); !file.remove()) {
      throw Failure("cannot remove the old frame " + quoted_path(path) + ": " +
                    file.errorString().toStdString());
    }
  }
}

void mark_as_frame(QImage& image, std::size_t frame) {
  image.setText(frame_mark, QString::number(frame));
}

}  // namespace isct
