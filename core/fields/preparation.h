// The steps between a frame as it is stored and the frame whose lines are drawn and measured.
// docs/fields.md describes them.
#pragma once

#include <array>
#include <limits>
#include <string>
#include <vector>

#include "core/fields/field.h"

namespace isct {

enum class Flattening {
  plane,  ///< removes the best polynomial in x and y of degree 1
  bow,    ///< of degree 2
  rows    ///< removes each row's mean
};
inline constexpr std::array flattening_names = {"plane", "bow", "rows"};

/// The steps are taken in this order.
struct Preparation {
  std::vector<double> missing{};  ///< values that mean "no data"
  std::vector<Flattening> flatten{};
  bool fill_holes = false;
  std::optional<double> aspect{};  ///< of the cells, in place of the frame's own
  Plateau plateau = Plateau::automatic;

  bool operator==(const Preparation&) const = default;
};

/// A hole is a group of missing cells that touch at their sides or corners.
inline constexpr std::size_t largest_filled_hole = 25;

struct PreparedFrame {
  Field field;
  std::vector<std::size_t> filled{};  ///< the cells of the holes, by their places in `values`
};

PreparedFrame prepared(Field field, const Preparation& steps);

/// Whether a value is one that is declared to mean "no data". One of the two may have been rounded
/// to single precision. Marks near the largest such number are often cut to a few digits.
inline bool is_no_data(double value, double mark) {
  constexpr double huge = 1e36;
  if (std::abs(mark) > huge) return value * std::copysign(1, mark) > huge;
  return std::abs(value - mark) <= std::numeric_limits<float>::epsilon() * std::abs(mark);
}

/// Each step as a short phrase, such as "bow removed". `aspect` is the one that acts.
std::vector<std::string> phrases_for(const Preparation& steps, double aspect, std::size_t filled);

}  // namespace isct
