#pragma once

#include "core/domains/domain.h"
#include "core/fields/field.h"
#include "core/paths/thinning.h"

namespace isct {

/// The points of a square grid over a bounded domain with a chordal curve's two ends. They are
/// numbered row by row from the bottom, as the values of a Field are.
class DomainGrid {
 public:
  /// What the exact laws need to know of a point of the domain.
  struct Place {
    double angle;             ///< of its image in the half-plane
    double conformal_radius;  ///< 1 − |w|² in the unit disc, and the same under any conformal map
  };
  struct Cell {
    std::size_t number;
    Place place;
    /// Whether it is more than three times `near()` from the boundary. The laws are compared with
    /// the measurements only there.
    bool is_deep;
  };

  explicit DomainGrid(std::shared_ptr<const Domain> domain);

  const std::shared_ptr<const Domain>& domain() const { return domain_; }
  const Polyline& boundary() const { return boundary_; }
  /// Half of the domain's width or height, whichever is more.
  double radius() const { return radius_; }
  /// The distance ε within which a curve counts as near to a point.
  double near() const { return radius_ / 20; }

  std::size_t size() const { return columns_ * rows_; }
  /// Those of its points that lie in the domain.
  const std::vector<Cell>& cells() const { return cells_; }
  Complex point(std::size_t number) const;
  /// From a point of the plane to its column and row, which may be fractions, and back.
  Complex to_grid(Complex z) const { return (z - middle_) / spacing_ + half_; }
  Complex from_grid(Complex z) const { return middle_ + (z - half_) * spacing_; }
  /// A field over the grid in which every value is missing.
  Field blank_field() const;

  /// For each point, whether a curve from the start to near the target passes to its left.
  std::vector<std::uint8_t> passed_on_left(std::span<const Complex> curve) const;
  /// For each point, whether the curve comes near to it.
  std::vector<std::uint8_t> approached(std::span<const Complex> curve) const;

 private:
  void add_crossings(std::span<const Complex> line, int sign, std::vector<int>& changes) const;

  std::shared_ptr<const Domain> domain_;
  Polyline boundary_;
  double radius_;
  double spacing_;
  Complex middle_;
  Complex half_;  // the middle's column and row
  std::size_t columns_;
  std::size_t rows_;
  std::vector<Cell> cells_;
  std::vector<int> right_side_;  // the crossings of the boundary from the start to the target
};

}  // namespace isct
