#include <QComboBox>
#include <QToolButton>

#include "ui/codecs/curve_codecs.h"
#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/results/path_result.h"
#include "ui/sampling/studied_curves.h"

namespace isct {
namespace {

Polyline joined_strokes(const Curve& curve) {
  Polyline points;
  for (const Polyline& stroke : curve.strokes)
    points.insert(points.end(), stroke.begin(), stroke.end());
  return points;
}

class StudiedDrawing final : public StudiedCurves {
 public:
  bool are_users_own() const override { return true; }
  bool may_chart_absence() const override { return true; }

  std::vector<Goal> goals(const Scene& scene) const override {
    const auto points = std::make_shared<const Polyline>(joined_strokes(scene.curve));
    if (Box::around(*points).top <= 0) return {};
    return {goal_for(SingleCurve{points, scene.curve.slit}, 1)};
  }

  const CurveTally* tally(const Scene& scene, const Measurements& measurements) const override {
    return tally_of_goal<SingleCurve>(scene, measurements);
  }

  Description description(const Scene& /*scene*/, const CurveTally& /*tally*/) const override {
    return {"a drawn curve", "This is your drawing."};
  }

  QStringList command_words(const Scene& /*scene*/) const override {
    return {"--set", "driver=drawn"};
  }
} const studied_drawing;

struct DrawnSource : Source {
  DrawnSource() : Source("drawn", "drawn curve") {
    manual_page = "curves.md";
    is_unzipped = true;
    has_domains = false;
    unsaved_name = "your drawing";
    studied = &studied_drawing;
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve> row;
    return {row("strokes", &Curve::strokes, codec::strokes, {.is_bulky = true})};
  }

  SourceInputs inputs(const Curve& /*curve*/) const override { return {.slit = true}; }

  std::optional<Geometry> own_geometry(const Curve& /*curve*/) const override {
    return Geometry::chordal;
  }

  PathPointer path(const PathWork& work) const override {
    const Polyline points = joined_strokes(work.request.curve);
    const bool is_blank = Box::around(points).top <= 0;
    auto result = is_blank
                      ? std::make_shared<PathResult>(work.request, Driver({Step()}), Points(2, 0))
                      : unzipped(work, points);
    result->is_blank = is_blank;
    result->plane.keep_in_frame(drawing_board);
    return result;
  }

  QString caption(const Scene& /*scene*/, const PathResult& result) const override {
    return "a drawn curve" + (result.is_blank ? "" : unzipped_label(result));
  }

  void describe(QJsonObject& json, const PathResult& result) const override {
    describe_unzipped(json, result);
  }

  Control control(Document& document, const std::function<void()>& /*open*/) const override {
    QToolButton* undo = push_button("Undo stroke", "Takes the last stroke back", [&document] {
      document.edit("taking a stroke back", [](Scene& scene) { scene.curve.strokes.pop_back(); });
    });
    QToolButton* clear = push_button("Clear", "Starts a new drawing", [&document] {
      document.edit("clearing", [](Scene& scene) {
        scene.curve.strokes.clear();
        look_at(scene, std::nullopt);
      });
    });
    QWidget* both = row_of({undo, clear}, 3);
    // Vertical slits are chosen for a file, and must not act here unseen.
    QComboBox* slits =
        choice_box(document, "slit", "slits", {{"tilted", "tilted"}, {"vertical", "vertical"}},
                   "The slits that unzip it");
    QWidget* all = row_of({both, slits}, 3);
    follow(document, all, [=](const Scene& scene) {
      both->setEnabled(!scene.curve.strokes.empty());
      slits->setVisible(scene.curve.slit == Slit::vertical);
    });
    return {"drawing", all};
  }
} const drawn_kind;

}  // namespace

const Source& drawn_source = drawn_kind;

}  // namespace isct
