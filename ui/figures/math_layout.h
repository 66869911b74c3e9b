#pragma once

#include <QPainterPath>

#include "ui/figures/math_tree.h"

namespace isct {

/// A formula that has been set, as outlines. It starts at the origin, on its baseline, and y runs
/// down.
struct MathBox {
  /// The size of its type.
  static constexpr double em = 100;

  QPainterPath ink{};
  double width = 0;

  double ascent() const { return std::max(0.0, -ink.boundingRect().top()); }
  double descent() const { return std::max(0.0, ink.boundingRect().bottom()); }
  /// Adds another box, with its origin at a place.
  void put(const MathBox& other, QPointF place);
  void append(const MathBox& other) { put(other, {width, 0}); }
  MathBox scaled(double x, double y) const;
};

/// Sets a formula as TeX would in a display, with simpler rules.
MathBox typeset(const MathNode& formula);

}  // namespace isct
