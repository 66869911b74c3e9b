#pragma once

#include <QString>
#include <vector>

#include "core/paths/framing.h"

namespace isct {

struct Tick {
  double value;
  QString label;

  bool operator==(const Tick&) const = default;
};

struct Ticks {
  std::vector<Tick> marks{};
  /// Where labels would be long, they count `unit`s from an origin.
  QString less_origin{};  ///< " − 1.2345"
  QString unit{};

  /// What the labels show of a quantity: "Re", or "(Re − 1.2345)/10⁻⁶".
  QString title(const QString& name) const;
};

/// Ticks at the multiples of `step` from `low` to `high`, with labels of at most `longest`
/// characters.
Ticks ticks_between(double low, double high, double step, int longest = 6);

}  // namespace isct
