#include "ui/results/picture.h"
#include "ui/figures/own_labels.h"
#include "ui/settings/label_settings.h"

namespace isct {

Curve first_steps(const Curve& curve, std::size_t steps) {
  return {.kappa = curve.kappa,
          .seed = curve.seed,
          .steps = std::max<std::size_t>(steps, 1),
          .walk = {.edited_steps = curve.walk.edited_steps, .unscaled = true}};
}

PictureRequest::PictureRequest(const Scene& scene, std::optional<QSize> export_size)
    : view(scene.view) {
  kind_of(view).request(*this, scene, export_size);
  if (paths.empty()) return;
  paths.resize(kappas_of(scene).size(), PathRequest(paths.front()));
  for (std::size_t i = 0; i < paths.size(); ++i) paths[i].curve.kappa = kappas_of(scene)[i];
}

std::vector<Curve> Picture::curves() const {
  std::vector<Curve> all;
  all.reserve(paths.size());
  for (const PathPointer& path : paths) all.push_back(path->request.curve);
  return all;
}

bool Picture::is_preview() const {
  return is_partial || !std::ranges::equal(paths, request.paths,
                                           [](const PathPointer& path, const PathRequest& asked) {
                                             return !path->is_preview && path->request == asked;
                                           });
}

PicturePointer compute_picture(const PictureRequest& request, const PicturePointer& earlier,
                               const Progress& progress,
                               const std::function<void(const PicturePointer&)>& on_preview) {
  const std::size_t count = request.paths.size();
  Picture picture{request};
  if (earlier) picture.paths = earlier->paths;
  picture.paths.resize(count);
  const ViewKind& kind = kind_of(request.view);
  if (kind.prepare != nullptr) kind.prepare(picture, earlier, progress);
  if (kind.derive != nullptr && earlier && earlier->request.view == request.view)
    picture.details = earlier->details;
  const auto show = [&] { on_preview(std::make_shared<Picture>(picture)); };
  const auto show_preview = [&] {
    if (kind.derive != nullptr) kind.derive(picture, {progress.silent(), true});
    if (picture.is_preview()) show();
  };

  if (on_preview) {
    for (std::size_t i = 0; i < count; ++i) {
      picture.paths[i] =
          compute_path({request.paths[i], picture.paths[i], progress.silent(), true});
    }
    show_preview();
  }
  for (std::size_t i = 0; i < count; ++i) {
    const auto sharpen = [&](const PathPointer& sharper) {
      picture.paths[i] = sharper;
      show_preview();
    };
    const auto share = [&](std::size_t panes) {
      return static_cast<double>(panes) / static_cast<double>(count);
    };
    picture.paths[i] =
        compute_path({request.paths[i], picture.paths[i], progress.stage(share(i), share(i + 1)),
                      false, on_preview ? std::function(sharpen) : nullptr});
  }
  if (kind.derive != nullptr)
    kind.derive(picture, {progress, false, on_preview ? std::function(show) : nullptr});
  return std::make_shared<Picture>(std::move(picture));
}

Panes paint_view(Canvas& canvas, const Scene& scene, const Picture& picture, const Ranges& ranges) {
  Panes layout = kind_of(scene.view).frame(canvas, scene, picture, ranges);
  kind_of(scene.view).paint(canvas, scene, picture, layout);
  paint_labels(canvas, layout.front(), labels_on(scene, kind_of(scene.view).topic.key));
  return layout;
}

}  // namespace isct
