#include "ui/export/output.h"

#include "core/support/error.h"
#include "ui/export/data_files.h"
#include "ui/export/figure_files.h"
#include "ui/scene/files.h"
#include "ui/scene/scene_file.h"

namespace isct {

QStringList data_endings(const Scene& scene) {
  if (scene.subject != Subject::view || scene.view == View::network) return {"csv", "json"};
  return scene.view == View::path ? QStringList{"csv", "npy", "json"} : QStringList{"csv"};
}

void check_output(const QString& path, const QStringList& endings) {
  if (!endings.contains(ending_of(path))) {
    throw InputError("cannot write " + quoted_path(path) + ": the ending must be one of ." +
                     endings.join(", .").toStdString());
  }
  check_destination(path);
}

void write_output(const Scene& scene, const Results& results, const QString& path,
                  const Progress& progress) {
  check_output(path, figure_endings + data_endings(scene) + QStringList{"isct"});
  const QString ending = ending_of(path);
  if (ending == u"png") return write_file(path, figure_png(scene, results, progress));
  if (ending == u"svg") return write_file(path, figure_svg(scene, results, progress));
  if (ending == u"pdf") return write_file(path, figure_pdf(scene, results, progress));
  if (ending == u"json") return write_file(path, summary_json(scene, results));
  if (ending == u"isct") return write_file(path, scene_bytes(scene));
  write_file(path, [&](const ByteSink& sink) {
    if (ending == u"csv") return write_csv(scene, results, sink, progress);
    const PathResult& result = *results.picture->paths.front();
    write_path_npy(result.driver, result.path.points(), sink, progress);
  });
}

}  // namespace isct
