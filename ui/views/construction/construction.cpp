#include "ui/views/construction/construction.h"
#include "ui/results/data_files.h"

namespace isct {
namespace {

std::vector<Setting> construction_settings() {
  const SettingRows<&Scene::construction> row{"construction."};
  return {
      row("viewport", &ConstructionSettings::viewport, codec::viewport, figure_only),
      row("steps", &ConstructionSettings::steps, codec::Real{allowed::slits},
          {.flag = {"--steps", "n", "How many slits, up to 64"}, .shown_digits = 3}),
      row("pattern", &ConstructionSettings::pattern,
          codec::Choice<Pattern>{"pattern", {"checkerboard", "grid"}}, figure_only),
      row("point", &ConstructionSettings::point, codec::point, figure_only),
  };
}

std::size_t slits_begun(const Scene& scene) {
  return static_cast<std::size_t>(std::ceil(scene.construction.steps));
}

std::vector<BorrowedSetting> borrowed_by_construction() {
  const auto are_slits_given = [](const Scene& scene) {
    return scene.curve.walk.edited_steps.size() >= slits_begun(scene);
  };
  return {{"seed", {.unused = {unused_if(are_slits_given, "when every step is given")}}},
          {"edited_steps"}};
}

void request_slits(PictureRequest& request, const Scene& scene, std::optional<QSize> /*size*/) {
  request.paths = {{first_steps(scene.curve, static_cast<std::size_t>(allowed::slits.max))}};
}

void tips_csv(const Scene& scene, const Results& results, const ByteSink& sink,
              const Progress& progress) {
  const PathResult& result = *results.picture->paths.front();
  write_path_csv(result.driver, std::span(result.path.points()).first(1 + slits_begun(scene)), sink,
                 progress);
}

}  // namespace

const ViewKind construction_view = {
    .topic = {.key = "construction",
              .title = "&Construction",
              .settings = construction_settings,
              .borrowed = borrowed_by_construction,
              .data = {{"csv", tips_csv}},
              .why_still = [](const Scene&) { return QString(); }},
    .viewport = viewport_in<&Scene::construction>,
    .request = request_slits,
    .ranges = construction_ranges,
    .frame = frame_construction,
    .paint = paint_construction,
    .animations = {.grow = [](Scene& scene,
                              double fraction) { scene.construction.steps *= fraction; }},
    .page = make_construction_page};

}  // namespace isct
