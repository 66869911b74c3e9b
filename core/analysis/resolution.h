// How finely some curves are resolved. That is decided before any test is run, and it sets the
// tests' fit ranges and their known bias.
#pragma once

#include "core/analysis/curve_tally.h"
#include "core/analysis/readings.h"

namespace isct {

/// What the curves look like at the shortest distances.
enum class Grain {
  uneven,    ///< their segments differ widely in length, or only their drivers are known
  simple,    ///< even segments that do not cross
  crossing,  ///< even segments that cross, as those of a coarse polygon on a rough curve do
  smooth     ///< the curves are smooth over several segments
};
inline constexpr std::size_t grain_count = 4;

struct Resolution {
  Grain grain = Grain::uneven;
  /// The curves' typical distance from start to farthest point, or half the side of a frame. For
  /// uneven curves it is the square root of their duration.
  double size = 1;
  /// Twice the median segment, or for uneven curves the square root of a step's duration.
  double yardstick = 1;
  double smooth_scale = 0;  ///< rough curves look smooth below this distance

  /// The size, in units of the least distance at which the curves show their roughness.
  double span() const { return size / std::max(yardstick, smooth_scale); }

  /// Spans are sorted into classes that each cover a doubling: below 12, below 24, and so on.
  static constexpr std::size_t classes = 5;
  static constexpr double first_limit = 12;
  std::size_t span_class() const;
};

Resolution resolution_of(const CurveTally& tally);
Resolution resolution_of(const DriverTally& tally);

/// A value of κ from this on has a column of its own in the table of biases. Curves that nearly
/// fill the plane need a finer resolution, and come back more often after they have been stopped.
inline constexpr double high_kappa = 6.5;
inline constexpr std::size_t bias_columns = all_quantities.size() + 4;
constexpr std::size_t bias_column(Quantity quantity, double value) {
  return static_cast<std::size_t>(quantity) +
         (is_kappa(quantity) && value >= high_kappa ? all_quantities.size() : 0);
}

/// The typical error of a quantity on curves of known κ at this resolution, from the table that
/// `./run calibrate` writes. For a value of κ it is a fraction of that value.
double known_bias(Quantity quantity, double value, const Resolution& resolution);

/// A test is rough if its known bias is above this fraction, and has no plateau if its value moves
/// by more than this with its fit range.
inline constexpr double widest_fine_error = 0.1;

}  // namespace isct
