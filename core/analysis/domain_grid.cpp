#include "core/analysis/domain_grid.h"

#include "core/domains/ring.h"
#include "core/support/parallel.h"

namespace isct {
namespace {

constexpr double points_in_radius = 40;

/// The whole numbers from `low` up to but not including `high`, as far as they are below `count`.
std::pair<std::size_t, std::size_t> indices_between(double low, double high, std::size_t count) {
  const auto index = [&](double x) {
    return static_cast<std::size_t>(std::clamp(std::ceil(x), 0.0, static_cast<double>(count)));
  };
  return {index(low), index(high)};
}

DomainGrid::Place place_of_preimage(const Domain& domain, Complex z) {
  const double step = 1e-4 * z.imag();
  const double stretch =
      std::abs(domain.image_of(z + step) - domain.image_of(z - step)) / (2 * step);
  return {std::arg(z), 2 * z.imag() * stretch};
}

}  // namespace

DomainGrid::DomainGrid(std::shared_ptr<const Domain> domain)
    : domain_(std::move(domain)), boundary_(domain_->shape().boundary(domain_->shape().frame())) {
  const Shape& shape = domain_->shape();
  const Box frame = shape.frame();
  radius_ = std::max(frame.width(), frame.height()) / 2;
  spacing_ = radius_ / points_in_radius;
  middle_ = frame.centre();
  const auto half_of = [&](double length) { return std::ceil(length / 2 / spacing_ - 1e-6); };
  half_ = {std::max(1.0, half_of(frame.width())), std::max(1.0, half_of(frame.height()))};
  columns_ = 2 * static_cast<std::size_t>(half_.real()) + 1;
  rows_ = 2 * static_cast<std::size_t>(half_.imag()) + 1;

  std::vector<std::vector<Cell>> by_row(rows_);
  parallel_for(rows_, [&](std::size_t row) {
    Polyline points;
    for (std::size_t number = row * columns_; number < (row + 1) * columns_; ++number) {
      const Complex z = point(number);
      const double depth = shape.contains(z) ? std::abs(z - shape.nearest_on_boundary(z)) : 0;
      if (depth < spacing_ / 8) continue;
      by_row[row].push_back({number, {}, depth > 3 * near()});
      points.push_back(z);
    }
    domain_->to_half_plane(points);
    for (std::size_t i = 0; i < points.size(); ++i)
      by_row[row][i].place = place_of_preimage(*domain_, points[i]);
  });
  for (const std::vector<Cell>& row : by_row) cells_.insert(cells_.end(), row.begin(), row.end());
  // Doubles cannot resolve the depth of a long and narrow arm of a polygon.
  std::erase_if(cells_, [](const Cell& cell) { return !(cell.place.conformal_radius > 0); });

  Polyline side = Ring(boundary_).between(domain_->start(), domain_->target());
  side.insert(side.begin(), domain_->start());
  side.push_back(domain_->target());
  right_side_.resize(rows_ * (columns_ + 1));
  add_crossings(side, -1, right_side_);
}

Complex DomainGrid::point(std::size_t number) const {
  const std::size_t row = number / columns_;
  const Complex offset =
      Complex(static_cast<double>(number % columns_), static_cast<double>(row)) - half_;
  // In this order the points of the named domains have few digits.
  return (middle_ * points_in_radius + offset * radius_) / points_in_radius;
}

Field DomainGrid::blank_field() const {
  Field field(columns_, rows_);
  std::ranges::fill(field.values, std::numeric_limits<double>::quiet_NaN());
  return field;
}

/// Each row has a place before each of its points and one after the last. A segment that rises
/// through the row adds `sign` to its place, and one that falls takes it away.
void DomainGrid::add_crossings(std::span<const Complex> line, int sign,
                               std::vector<int>& changes) const {
  for (std::size_t n = 1; n < line.size(); ++n) {
    const Complex from = to_grid(line[n - 1]);
    const Complex to = to_grid(line[n]);
    const auto [first, last] =
        indices_between(std::min(from.imag(), to.imag()), std::max(from.imag(), to.imag()), rows_);
    for (std::size_t row = first; row < last; ++row) {
      const double part = (static_cast<double>(row) - from.imag()) / (to.imag() - from.imag());
      const double x = from.real() + part * (to.real() - from.real());
      changes[row * (columns_ + 1) + indices_between(x, x, columns_).first] +=
          to.imag() > from.imag() ? sign : -sign;
    }
  }
}

// The curve and the right side of the boundary wind once round such a point. The segments of a
// computed curve cross here and there, which counting the windings forgives and their parity would
// not.
std::vector<std::uint8_t> DomainGrid::passed_on_left(std::span<const Complex> curve) const {
  std::vector<int> changes = right_side_;
  add_crossings(std::array{domain_->start(), curve.front()}, 1, changes);
  add_crossings(curve, 1, changes);
  add_crossings(std::array{curve.back(), domain_->target()}, 1, changes);
  std::vector<std::uint8_t> is_passed(size());
  for (std::size_t row = 0; row < rows_; ++row) {
    int windings = 0;
    for (std::size_t column = 0; column < columns_; ++column) {
      windings += changes[row * (columns_ + 1) + column];
      is_passed[row * columns_ + column] = windings > 0 ? 1 : 0;
    }
  }
  return is_passed;
}

std::vector<std::uint8_t> DomainGrid::approached(std::span<const Complex> curve) const {
  const double reach = near() / spacing_;
  std::vector<std::uint8_t> is_near(size());
  for (std::size_t n = 1; n < curve.size(); ++n) {
    const Complex from = to_grid(curve[n - 1]);
    const Complex along = to_grid(curve[n]) - from;
    const double inverse = 1 / (squared_length(along) + 1e-12);
    const Box box = Box::around(std::array{from, from + along}).grown(reach);
    const auto [left, right] = indices_between(box.left, box.right, columns_);
    const auto [bottom, top] = indices_between(box.bottom, box.top, rows_);
    for (std::size_t row = bottom; row < top; ++row) {
      for (std::size_t column = left; column < right; ++column) {
        std::uint8_t& own = is_near[row * columns_ + column];
        if (own != 0) continue;
        const Complex off = Complex(static_cast<double>(column), static_cast<double>(row)) - from;
        const double part = (off.real() * along.real() + off.imag() * along.imag()) * inverse;
        own = squared_length(off - std::clamp(part, 0.0, 1.0) * along) < reach * reach ? 1 : 0;
      }
    }
  }
  return is_near;
}

}  // namespace isct
