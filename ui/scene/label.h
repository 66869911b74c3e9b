#pragma once

#include <optional>
#include <string>

#include "core/support/geometry.h"

namespace isct {

/// A user's own words or arrow on a figure. In a view its points are those of the first pane's
/// plane. In a chart they run from 0 to 1 across the plot.
struct Label {
  std::string text{};
  Complex at{};
  std::optional<Complex> arrow_to{};
  /// The key of its view or experiment. If it is empty, the label is on the scene's subject.
  std::string figure{};

  bool operator==(const Label&) const = default;
};

inline constexpr std::size_t most_labels = 16;

}  // namespace isct
