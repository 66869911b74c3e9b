#include "ui/document/opened_field.h"

#include <QDir>
#include <QRegularExpression>

#include "core/fields/hints.h"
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

/// The shorter side of a file's first frame, or 0 if it is no field. A file that needs a choice has
/// passed all other checks.
std::size_t side_as_field(const QString& path) {
  try {
    const Field first = FieldFiles({system_path(path)}).read(0);
    return std::min(first.width, first.height);
  } catch (const AmbiguousField&) {
    return SIZE_MAX;
  } catch (const InputError&) {
    return 0;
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
  field.preparation = preparation;
  field.sums = {};
  scene.view = View::field;
}

OpenedField open_field(const FileList& files, const FieldReading& reading,
                       const Preparation& preparation, const Progress& progress) {
  std::vector<std::filesystem::path> paths(files.paths.size());
  std::ranges::transform(files.paths, paths.begin(), system_path);
  const auto frames = std::make_shared<FieldFiles>(paths, reading, preparation, progress);
  const Field first = frames->read(0);
  OpenedField opened{
      {.files = paths.size(),
       .reading = reading,
       .frames = frames->count(),
       .is_image = frames->is_image()},
      {.frames = frames, .is_small = first.values.size() <= FieldValues::most_kept_cells},
      preparation,
      frames->contents()};
  for (const QString& note : files.notes) opened.notes.emplace_back(note.toStdString());
  for (const QString& path : files.paths.mid(0, FieldOrigin::most_names))
    opened.origin.names << QFileInfo(path).fileName();
  std::ranges::copy(frames->messages(), std::back_inserter(opened.notes));
  std::ranges::move(hints_on(first, preparation), std::back_inserter(opened.notes));
  return opened;
}

FileList files_of(const FieldValues& values) {
  FileList list;
  if (const auto* files = dynamic_cast<const FieldFiles*>(values.frames.get())) {
    for (const std::filesystem::path& path : files->paths())
      list.paths << QFileInfo(path).filePath();
  }
  return list;
}

bool looks_like_field(const QString& path) {
  QFile file(path);
  if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) return false;
  const std::string start = file.peek(8).toStdString();
  if (is_tiff(start)) return true;
  if (is_png(start)) return !file.read(most_scene_bytes).contains("isct-scene-");
  if (ending_of(path) == u"isct" || ending_of(path) == u"json" || ending_of(path) == u"svg")
    return false;
  constexpr std::size_t least_side = 16;
  try {
    const std::shared_ptr<Table> table = open_table(path);
    if (table->columns() < 3 || table->rows() < least_side) return false;
    // A narrow table holds curves or a driver, unless its points fill a grid.
    if (table->columns() < least_side || coordinate_columns(table->outline().names))
      return table->rows() >= least_side * least_side && side_as_field(path) >= least_side;
  } catch (const InputError&) {
    // It holds no curves, but it may hold a field.
  }
  return side_as_field(path) > 0;
}

}  // namespace isct
