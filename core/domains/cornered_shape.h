#pragma once

#include "core/domains/ring.h"
#include "core/domains/shape.h"

namespace isct {

/// A polygon, however its map is made. The inverse map is found by searching.
class CorneredShape : public Shape {
 public:
  /// The corners run anticlockwise.
  explicit CorneredShape(std::vector<Complex> corners) : ring_(std::move(corners)) {}

  Complex inner_preimage(Complex z) const override;
  Complex boundary_preimage(Complex z) const override;
  void to_disc(std::span<Complex> points) const override;
  bool contains(Complex z) const override { return ring_.contains(z); }
  Complex nearest_on_boundary(Complex z) const override { return ring_.point_nearest(z); }
  std::vector<Complex> boundary(const Box& /*window*/) const override { return ring_.corners(); }
  Box frame() const override { return Box::around(ring_.corners()); }

 protected:
  const Ring& ring() const { return ring_; }

 private:
  Ring ring_;
};

}  // namespace isct
