// The zipper's Riemann map (Marshall and Rohde 2007). Opening the plane along one short piece of
// the boundary makes it a half-plane, in which the rest of the boundary is a curve. Unzipping that
// leaves the inside as a quadrant.
#include "core/curves/polygon_shape.h"

#include <mutex>
#include <numbers>

#include "core/curves/crossings.h"
#include "core/curves/placing_advice.h"
#include "core/curves/unzip_tree.h"
#include "core/domains/cornered_shape.h"
#include "core/maps/block_tree.h"
#include "core/support/error.h"
#include "core/support/numbers.h"

namespace isct {
namespace {

double cross_product(Complex a, Complex b) { return (std::conj(a) * b).imag(); }

/// Twice the signed area, and the centroid.
std::pair<double, Complex> area_and_centroid(const Polyline& corners) {
  double area = 0;
  Complex moment = 0;
  for (std::size_t i = 2; i < corners.size(); ++i) {
    const Complex a = corners[i - 1] - corners[0];
    const Complex b = corners[i] - corners[0];
    area += cross_product(a, b);
    moment += cross_product(a, b) * (a + b) / 3.0;
  }
  return {area, corners[0] + moment / area};
}

void refuse_self_contact(const Polyline& corners, double size) {
  Polyline closed = corners;
  closed.push_back(corners[0]);
  if (const auto crossing = first_crossing(closed)) {
    const auto [first, second] = *crossing;
    const Complex one = closed[first] - closed[first - 1];
    const Complex other = closed[second] - closed[second - 1];
    const Complex at =
        closed[first - 1] + one * (cross_product(closed[second - 1] - closed[first - 1], other) /
                                   cross_product(one, other));
    throw InputError("the polygon crosses itself at " + point_text(at) +
                     ", where the sides after its corners " + std::to_string(first) + " and " +
                     std::to_string(second) + " meet");
  }
  for (std::size_t side = 0; side < corners.size(); ++side) {
    const Complex along = closed[side + 1] - closed[side];
    for (std::size_t i = 0; i < corners.size(); ++i) {
      if (i == side || i == (side + 1) % corners.size()) continue;
      const Complex off = corners[i] - closed[side];
      const double share =
          std::clamp((off * std::conj(along)).real() / squared_length(along), 0.0, 1.0);
      if (squared_length(off - share * along) < 1e-18 * size * size)
        throw InputError("the polygon touches itself at " + point_text(corners[i]) +
                         ", its corner " + std::to_string(i + 1));
    }
  }
}

double clearance(const Ring& ring, Complex z) {
  return ring.contains(z) ? std::abs(z - ring.point_nearest(z)) : 0;
}

/// The candidates lie inwards from the sides, so that even a thin polygon has some.
Complex centre_of(const Ring& ring) {
  Complex best = 0;
  double widest = 0;
  for (int i = 0; i < 200; ++i) {
    const double place = ring.length() * (i + 0.37) / 200;
    const Complex foot = ring.point_at(place);
    const Complex along = ring.point_at(place + 1e-7 * ring.length()) - foot;
    for (double depth = std::max(widest, 1e-7 * ring.length());; depth *= 1.2) {
      const Complex z = foot + Complex(0, depth) * along / std::abs(along);
      const double own = clearance(ring, z);
      if (own > widest) std::tie(widest, best) = std::pair(own, z);
      if (!(own > depth / 2)) break;
    }
  }
  const Complex centroid = area_and_centroid(ring.corners()).second;
  return clearance(ring, centroid) > widest / 2 ? centroid : best;
}

/// Points round the boundary, closer together near the corners. The first two are in the middle of
/// a side, since the map is least accurate where the boundary is opened.
Polyline boundary_nodes(const Ring& ring, Complex centre) {
  constexpr double wanted = 4000;
  const Polyline& corners = ring.corners();
  Polyline nodes;
  std::size_t first = 0;
  double best = 0;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Complex side = corners[(i + 1) % corners.size()] - corners[i];
    const int count =
        2 * std::max(3, static_cast<int>(wanted / 2 * std::abs(side) / ring.length()));
    const double angle_from_centre = std::abs(side) / std::abs(corners[i] + side / 2.0 - centre);
    if (angle_from_centre > best)
      std::tie(best, first) = std::pair(angle_from_centre, nodes.size() + count / 2);
    for (int k = 0; k < count; ++k)
      nodes.push_back(corners[i] + side * ((1 - std::cos(std::numbers::pi * k / count)) / 2));
  }
  std::rotate(nodes.begin(), nodes.begin() + static_cast<std::ptrdiff_t>(first), nodes.end());
  return nodes;
}

class ZipperMap {
 public:
  ZipperMap(const Polyline& nodes, Complex centre) : first_(nodes[0]), second_(nodes[1]) {
    Polyline opened(nodes.begin() + 2, nodes.end());
    for (Complex& z : opened) z = open(z);
    const CutSequence cuts(opened, Slit::tilted);
    std::vector<Step> steps;
    for (const Cut& cut : cuts.cuts()) {
      if (cut) steps.push_back(cut.step);
    }
    tree_ = BlockTree(Driver(std::move(steps)));
    Complex in_quadrant = open(centre);
    cuts.unzip({&in_quadrant, 1}, opened.size());
    centre_ = -in_quadrant * in_quadrant;
    if (!(centre_.imag() > 0) || !(in_quadrant.real() < 0))
      throw InputError(
          "the polygon is too narrow or too winding for its conformal map to be computed");
  }

  void from_disc(std::span<Complex> points) const {
    for (Complex& w : points)
      w = Complex(0, 1) * std::sqrt(centre_.real() + centre_.imag() * disc_to_half_plane(-w));
    for (std::size_t first = 0; first < points.size(); first += Batch::capacity) {
      const auto some = points.subspan(first, std::min(Batch::capacity, points.size() - first));
      Batch batch(some);
      tree_.map(batch, 0, tree_.size());
      batch.copy_to(some);
    }
    for (Complex& z : points)
      z = first_ + (second_ - first_) * std::conj(1.0 + z * z) / squared_length(1.0 + z * z);
  }

 private:
  Complex open(Complex z) const { return Complex(0, 1) * std::sqrt((z - second_) / (z - first_)); }

  Complex first_;
  Complex second_;
  BlockTree tree_;
  Complex centre_;  // in the half-plane that the quadrant is squared to
};

class AnyPolygon final : public CorneredShape {
 public:
  explicit AnyPolygon(Polyline corners)
      : CorneredShape(std::move(corners)), centre_(centre_of(ring())) {}

  void from_disc(std::span<Complex> points) const override {
    std::call_once(is_made_, [this] { map_.emplace(boundary_nodes(ring(), centre_), centre_); });
    if (map_) map_->from_disc(points);
  }

  /// Where a line straight down from the centre meets the boundary.
  Complex usual_start() const override {
    double highest = frame().bottom;
    const Polyline& corners = ring().corners();
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Complex a = corners[i] - centre_;
      const Complex b = corners[(i + 1) % corners.size()] - centre_;
      if ((a.real() > 0) == (b.real() > 0)) continue;
      const double depth = std::lerp(a.imag(), b.imag(), a.real() / (a.real() - b.real()));
      if (depth < 0) highest = std::max(highest, centre_.imag() + depth);
    }
    return {centre_.real(), highest};
  }

  /// The error is how far the map's image of the circle stays from points of the boundary.
  std::string warning() const override {
    std::call_once(is_checked_, [this] {
      double worst = 0;
      Complex where = 0;
      for (int i = 0; i < 48; ++i) {
        const Complex z = ring().point_at(ring().length() * (i + 0.37) / 48);
        const double error = std::abs(image_of(boundary_preimage(z)) - z);
        if (!(error <= worst)) std::tie(worst, where) = std::pair(error, z);
      }
      if (worst < 2e-3 * clearance(ring(), centre_)) return;
      warning_ =
          "the polygon is so long and narrow that its conformal map is inaccurate: it misses the "
          "boundary by " +
          exact_text(rounded_down(worst)) + " at " + point_text(where);
    });
    return warning_;
  }

 private:
  Complex centre_;
  mutable std::once_flag is_made_;
  mutable std::optional<ZipperMap> map_;
  mutable std::once_flag is_checked_;
  mutable std::string warning_;
};

}  // namespace

std::vector<Complex> checked_polygon(std::vector<Complex> corners) {
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  const Box box = Box::around(corners);
  const double size = std::max(box.width(), box.height());
  if (corners.size() > 1 && std::abs(corners.back() - corners.front()) <= 1e-9 * size)
    corners.pop_back();
  if (corners.size() < 3 || corners.size() > most_polygon_corners) {
    throw InputError("a polygon needs from 3 to " + grouped_text(most_polygon_corners) +
                     " corners, and this has " + grouped_text(corners.size()));
  }
  if (!(size > 1e-6 && size < 1e9 && std::abs(box.centre()) < 1e7 * size))
    throw InputError(
        "the polygon must be from 1e-6 to 1e9 wide, and within 1e7 widths of the origin; rescale "
        "it");
  refuse_self_contact(corners, size);
  if (area_and_centroid(corners).first < 0) std::ranges::reverse(corners);
  return corners;
}

ShapePointer polygon_shape(std::vector<Complex> corners) {
  return std::make_shared<AnyPolygon>(checked_polygon(std::move(corners)));
}

}  // namespace isct
