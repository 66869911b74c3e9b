#pragma once

#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/support/user.h"
#include "ui/controls/banner.h"
#include "ui/scene/fields.h"
#include "ui/scene/scene_file.h"

namespace isct {

/// A scene that is quick to compute, with its panels closed unless they are asked for.
inline Scene small_scene(bool with_panels = false) {
  return {.curve = {.steps = 2000},
          .dimension = {.shown = with_panels,
                        .steps = {1000, 2000, 4000},
                        .finest_level = 5,
                        .box_samples = 6,
                        .refinement_samples = 6},
          .cardy = {.shown = with_panels,
                    .height = 0.2,
                    .steps = 1000,
                    .path_samples = 200,
                    .flow_samples = 500}};
}

/// The keys of the settings in which two scenes differ.
inline std::string differences(const Scene& a, const Scene& b) {
  std::string keys;
  for (const Field& each : fields()) keys += each.is_same(a, b) ? "" : each.key.toStdString() + ' ';
  return keys.empty() && a != b ? "a setting that has no key" : keys;
}

/// A matcher for QString.
inline auto says(const char* part) {
  return testing::ResultOf([](const QString& text) { return text.toStdString(); },
                           testing::HasSubstr(part));
}

}  // namespace isct

inline void PrintTo(const QString& text, std::ostream* out) { *out << text.toStdString(); }
