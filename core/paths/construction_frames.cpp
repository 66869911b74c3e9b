#include "core/paths/construction_frames.h"

#include <array>
#include <cmath>

#include "core/paths/trace.h"

namespace isct {
namespace {

/// Makes room for a point, and adds a margin above the real axis.
Box roomy(Box box, Complex point) {
  box.include(point);
  const double margin = 0.3 + 0.03 * box.width();
  return {box.left - margin, 0, box.right + margin, box.top + 1.5 * margin};
}

}  // namespace

ConstructionFrames construction_frames(const Driver& driver, double steps) {
  const Construction outline(driver, std::max(1.0, steps), {Box{}, 1});
  const Box axis{outline.left_preimages.front(), 0, outline.right_preimages.front(), 0};
  return {roomy(axis, usual_marked_point),
          roomy(Box::around(outline.tips), outline.map(usual_marked_point))};
}

Box view_before(const Box& after, const Driver& driver, double steps) {
  Box view;
  for (const Box& part : preimages_of(after, driver, steps)) view.include(part);
  return view.grown(std::max(0.07 * view.width(), 1e-13 * (1 + std::abs(view.centre()))));
}

double typical_aspect(const Driver& driver) {
  constexpr std::array<std::size_t, 3> stages = {6, 12, 24};
  const auto tree = std::make_shared<BlockTree>(driver);
  const Points tips = trace(*tree, driver.position(0));
  double product = 1;
  for (const std::size_t steps : stages) {
    const LoewnerMap map(driver, tree, static_cast<double>(steps));
    const Box box = roomy(Box::around(std::span(tips).first(steps + 1)), map(usual_marked_point));
    product *= box.width() / box.height();
  }
  return std::pow(product, 1.0 / stages.size());
}

std::vector<PatternPatch> pattern_patches(const ConstructionFrames& views, const Driver& driver,
                                          double steps) {
  const std::vector<Box> parts = preimages_of(views.after, driver, steps);
  // A side of which only a corner is in view may have no width at all.
  const double least = std::ranges::max(parts, {}, &Box::width).width() / 16;
  std::vector<PatternPatch> patches;
  for (Box region : parts) {
    const double width = parts.size() == 1 ? views.before.width() : std::max(region.width(), least);
    region = region.grown(0.05 * width);
    if (parts.size() == 1) region.include(views.before);
    const double spacing = std::exp2(std::floor(std::log2(width / 5)));
    // The sides of a slit come from the real axis, which the sampled preimage may just miss.
    if (parts.size() > 1 || region.bottom < spacing) region.bottom = 0;
    patches.push_back({region, spacing});
  }
  return patches;
}

}  // namespace isct
