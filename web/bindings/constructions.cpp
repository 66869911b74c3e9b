// The Construction view.
#include <array>

#include "core/paths/construction_frames.h"
#include "core/support/allowed.h"
#include "web/bindings/call.h"
#include "web/bindings/chosen_curve.h"

namespace isct {
namespace {

/// As plain steps, since a walk's tables take longer to make than so few steps take to map.
Driver driver_of_slits() {
  const auto count = static_cast<std::size_t>(allowed::slits.max);
  const Walk walk = Walk::random(argument::seed(), count)
                        .starting_with(Walk::parse(argument::text("edited_steps")));
  return Driver(walk, argument::number("kappa")).coarsened(std::max(count, walk.size()));
}

double slit_count() { return argument::number("construction.steps"); }

}  // namespace

ISCT_EXPORT(construction_frames) {
  const Driver driver = driver_of_slits();
  const auto [before, after] = construction_frames(driver, slit_count());
  give("before", before);
  give("after", after);
  give("aspect", typical_aspect(driver));
  if (const auto viewport = argument::optional_box("construction.viewport"))
    give("viewBefore", view_before(*viewport, driver, slit_count()));
  if (slit_count() == 0 || slit_count() > 1) return;
  const SlitMap map(part_of(driver.step(0), slit_count()));
  give("firstMap", std::array{map.q, map.p, map.alpha});
}

ISCT_EXPORT(construction_image) {
  const Driver driver = driver_of_slits();
  const LoewnerMap map(driver, std::make_shared<BlockTree>(driver), slit_count());
  give("image", map(argument::point("z")));
}

/// `window` is the view after the map, and `before` the view before it.
ISCT_EXPORT(construction) {
  const Driver driver = driver_of_slits();
  const Sight sight = argument::sight();
  const Box before = argument::box("before");
  const Construction construction(driver, slit_count(), sight);
  for (const Polyline& slit : construction.slits)
    append_lines("slits", lines_within({&slit, 1}, sight.window));
  give("tips", construction.tips);
  give_lines("chords", lines_within({&construction.tips, 1}, sight.window));
  give("left", construction.left_preimages);
  give("right", construction.right_preimages);
  give("position", construction.map.driver_position());

  const auto append_pair = [&](const char* name, const std::vector<Polyline>& straight,
                               const std::vector<Polyline>& bent, const auto& within) {
    append_lines(name, within(straight, before));
    append_lines(name, within(bent, sight.window));
  };
  for (const auto& [region, spacing] :
       pattern_patches({before, sight.window}, driver, slit_count())) {
    append("patches", std::array{region.left, region.bottom, region.right, region.top});
    if (argument::text("construction.pattern") == "checkerboard") {
      const std::vector<Polyline> strips = checkerboard(region, spacing);
      append_pair("squares", strips, image_of_polygons(strips, construction.map, sight),
                  polygons_within);
      continue;
    }
    const Grid grid = straight_grid(region, spacing / 2);
    const Grid image = image_of_grid(grid, construction.map, sight);
    append_pair("horizontals", grid.horizontals, image.horizontals, lines_within);
    append_pair("verticals", grid.verticals, image.verticals, lines_within);
  }
}

}  // namespace isct
