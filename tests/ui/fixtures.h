#pragma once

#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/support/user.h"
#include "ui/controls/banner.h"
#include "ui/document/scene_file.h"
#include "ui/settings/settings.h"

namespace isct {

/// A scene that is quick to compute, with its panels closed unless they are asked for.
inline Scene small_scene(bool with_panels = false) {
  return {.curve = {.steps = 2000},
          .dimension = {.shown = with_panels,
                        .steps = {1000, 2000, 4000},
                        .finest_level = 5,
                        .box_samples = 6,
                        .refinement_samples = 6,
                        .flow_samples = 5000},
          .cardy = {.shown = with_panels,
                    .height = 0.2,
                    .steps = 1000,
                    .path_samples = 200,
                    .flow_samples = 500}};
}

/// One scene of each kind of figure, some zoomed so that they must be clipped.
inline std::vector<Scene> every_figure() {
  std::vector<Scene> scenes(15, small_scene());
  scenes[14].curve.driver = DriverKind::dyson;
  scenes[14].curve.curves = 9;
  scenes[13].path = {.cursor = 0.5, .show_outer = true, .follow = {{0.5, 0.5}, -1}, .seeds = 3};
  scenes[12].view = View::lattice;
  scenes[12].lattice = {.radius = 9, .two_targets = true};
  scenes[10].view = scenes[11].view = View::ensemble;
  scenes[10].ensemble = {.samples = 8, .tolerance = 0.1};
  scenes[11].ensemble = {Box{0, -0.5, 1, 0.5}, EnsembleShow::obstacle, 8, 0.1};
  scenes[9].curve.domain = {Geometry::dipolar, DomainKind::triangle};
  scenes[9].path = {.show_grid = true, .fill = Fill::sides};
  scenes[8].view = View::field;
  scenes[8].curve.kappa = 2;
  scenes[8].field = {.viewport = Box{10, 0, 50, 40}, .side = 64, .angles = 5};
  scenes[7].view = View::lattice;
  scenes[7].lattice = {.radius = 12, .show_sle = true};
  scenes[0].path = {
      .viewport = Box{0.2, 0.1, 1.4, 0.9}, .show_grid = true, .show_hit = true, .box_level = 4};
  scenes[1].compared = {2};
  scenes[1].style.background = Background::dark;
  scenes[2].view = View::network;
  scenes[2].network = {.depth = 11, .show_bounds = true, .show_height = true};
  scenes[3].view = scenes[4].view = View::construction;
  scenes[4].construction = {.viewport = Box{0, 0, 3, 3}, .steps = 4.5, .pattern = Pattern::grid};
  scenes[5].subject = Subject::dimension;
  scenes[6].subject = Subject::cardy;
  return scenes;
}

/// The keys of the settings in which two scenes differ.
inline std::string differences(const Scene& a, const Scene& b) {
  std::string keys;
  for (const Setting& each : all_settings())
    keys += each.is_same(a, b) ? "" : each.key.toStdString() + ' ';
  return keys.empty() && a != b ? "a setting that has no key" : keys;
}

/// A matcher for QString.
inline auto says(const char* part) {
  return testing::ResultOf([](const QString& text) { return text.toStdString(); },
                           testing::HasSubstr(part));
}

}  // namespace isct

inline void PrintTo(const QString& text, std::ostream* out) { *out << text.toStdString(); }
