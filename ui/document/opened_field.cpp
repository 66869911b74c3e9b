#include "ui/document/opened_field.h"

#include <QDir>
#include <QRegularExpression>

#include "core/support/numbers.h"
#include "core/tables/column_names.h"
#include "core/tables/grids/grid_file.h"
#include "ui/document/files.h"
#include "ui/document/scene_file.h"

namespace isct {
namespace {

/// A name with the whole parts of its numbers padded to one length. QCollator ignores numbers in
/// the C locale.
QString sorting_key(const QString& name) {
  static const QRegularExpression part(R"((\d+)(\.\d+)?|\D+)");
  QString key;
  for (const QRegularExpressionMatch& found : part.globalMatch(name)) {
    key += found.hasCaptured(1) ? found.captured(1).rightJustified(20, '0') +
                                      found.captured(2).leftJustified(20, ' ')
                                : found.captured();
  }
  return key;
}

std::filesystem::path system_path(const QString& path) { return QFile(path).filesystemFileName(); }

/// Numbers that programs write in place of a missing value would pass for a deep pit.
QStringList doubts_about(const Field& field) {
  const ValueSpread spread(field);
  QStringList doubts;
  for (const double value : {spread.least, spread.greatest}) {
    if (value == -9999 || value == -999 || value == -32768 || value == -32767 ||
        std::abs(value) >= 1e20) {
      doubts << "the first frame has the value " + QString::fromStdString(exact_text(value)) +
                    "; if that means no data, replace it by NaN";
    }
  }
  return doubts;
}

bool opens_as_field(const QString& path) {
  try {
    FieldFiles({system_path(path)}).read(0);
    return true;
  } catch (const SeveralArrays&) {
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

FileList field_files_among(const QStringList& paths) {
  FileList list;
  for (const QString& path : paths) {
    if (!QFileInfo(path).isDir()) {
      list.paths << path;
      continue;
    }
    const QDir folder(path);
    const QStringList all = folder.entryList(QDir::Files, QDir::Name);
    if (all.empty())
      throw InputError("cannot open " + quoted_path(path) + ": the folder has no files in it");
    QStringList names;
    for (const QString& pattern : field_file_patterns) {
      const QStringList matching = folder.entryList({pattern}, QDir::Files, QDir::Name);
      if (matching.size() > names.size()) names = matching;
    }
    if (names.empty()) names = all;
    if (const qsizetype others = all.size() - names.size(); others > 0) {
      list.notes << path + ": took the ." + ending_of(names.front()) + " files, and ignored " +
                        *std::ranges::mismatch(all, names).in1 +
                        (others > 1 ? QString(" and %1 more").arg(others - 1) : "");
    }
    std::ranges::stable_sort(names, {}, sorting_key);
    for (const QString& name : names) list.paths << folder.filePath(name);
  }
  return list;
}

void OpenedField::put_into(Scene& scene) const {
  FieldSettings& field = scene.field;
  if (field.origin != origin) {
    field = {.side = field.side, .angles = field.angles, .origin = origin};
    scene.estimate.forget_fit_ranges();  // they were for other curves
  }
  field.values = values;
  field.sums = {};
  scene.view = View::field;
}

OpenedField open_field(const FileList& files, const QString& array, const Progress& progress) {
  std::vector<std::filesystem::path> paths(files.paths.size());
  std::ranges::transform(files.paths, paths.begin(), system_path);
  const auto frames = std::make_shared<FieldFiles>(paths, array.toStdString(), progress);
  const Field first = frames->read(0);
  OpenedField opened{
      {.files = paths.size(),
       .array = array.toStdString(),
       .frames = frames->count(),
       .is_image = frames->is_image()},
      {.frames = frames, .is_small = first.values.size() <= FieldValues::most_kept_cells},
      files.notes};
  for (const QString& path : files.paths.mid(0, FieldOrigin::most_names))
    opened.origin.names << QFileInfo(path).fileName();
  for (const std::string& note : frames->notes()) opened.notes << QString::fromStdString(note);
  opened.notes << doubts_about(first);
  return opened;
}

bool looks_like_field(const QString& path) {
  QFile file(path);
  if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) return false;
  const std::string start = file.peek(8).toStdString();
  if (is_tiff(start)) return true;
  if (is_png(start)) return !file.read(most_scene_bytes).contains("isct-scene-");
  if (ending_of(path) == u"isct" || ending_of(path) == u"json" || ending_of(path) == u"svg")
    return false;
  try {
    constexpr std::size_t least_side = 16;
    const std::shared_ptr<Table> table = open_table(path);
    if (table->columns() < least_side || table->rows() < least_side ||
        coordinate_columns(table->outline().names))
      return false;
  } catch (const InputError&) {
    // It holds no curves, but it may hold a field.
  }
  return opens_as_field(path);
}

}  // namespace isct
