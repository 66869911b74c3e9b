#include "ui/export/output.h"

#include "core/support/error.h"
#include "ui/document/scene_file.h"
#include "ui/export/figure_files.h"
#include "ui/export/web_figures.h"

namespace isct {

QStringList data_endings(const Scene& scene) {
  QStringList endings;
  for (const DataFile& file : topic_of(scene).data) endings << file.ending;
  return endings;
}

void write_data(const Scene& scene, const Results& results, const QString& ending,
                const ByteSink& sink, const Progress& progress) {
  std::ranges::find(topic_of(scene).data, ending, &DataFile::ending)
      ->write(scene, results, sink, progress);
}

void check_output(const QString& path, const QStringList& endings) {
  if (!endings.contains(ending_of(path))) {
    throw InputError("cannot write " + quoted_path(path) + ": the ending must be one of ." +
                     endings.join(", .").toStdString());
  }
  check_writable(path);
}

void check_output(const QString& path, const Scene& scene) {
  check_output(
      path, figure_endings + QStringList{page_ending} + data_endings(scene) + QStringList{"isct"});
}

void write_output(const Scene& scene, const Results& results, const QString& path,
                  const Progress& progress) {
  check_output(path, scene);
  const QString ending = ending_of(path);
  if (ending == u"png") return write_file(path, figure_png(scene, results, progress));
  if (ending == u"svg") return write_file(path, figure_svg(scene, results, progress));
  if (ending == u"pdf") return write_file(path, figure_pdf(scene, results, progress));
  if (ending == page_ending) return write_file(path, scene_page(scene, results, progress));
  if (ending == u"isct") return write_file(path, scene_bytes(scene));
  write_file(path,
             [&](const ByteSink& sink) { write_data(scene, results, ending, sink, progress); });
}

}  // namespace isct
