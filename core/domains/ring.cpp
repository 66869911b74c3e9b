#include "core/domains/ring.h"

namespace isct {

Ring::Ring(std::vector<Complex> corners) : corners_(std::move(corners)), places_{0} {
  for (std::size_t i = 0; i < corners_.size(); ++i)
    places_.push_back(places_.back() + std::abs(corner(i + 1) - corner(i)));
}

double Ring::place_nearest(Complex z) const {
  double least = HUGE_VAL;
  double place = 0;
  for (std::size_t i = 0; i < corners_.size(); ++i) {
    const Complex side = corner(i + 1) - corners_[i];
    const Complex off = z - corners_[i];
    const double share =
        std::clamp((off * std::conj(side)).real() / (squared_length(side) + 1e-300), 0.0, 1.0);
    if (const double square = squared_length(off - share * side); square < least) {
      least = square;
      place = std::lerp(places_[i], places_[i + 1], share);
    }
  }
  return place < length() ? place : 0;
}

Complex Ring::point_at(double place) const {
  place = std::fmod(place, length());
  const auto i =
      static_cast<std::size_t>(std::ranges::upper_bound(places_, place) - places_.begin() - 1);
  return corner(i) +
         (corner(i + 1) - corner(i)) * ((place - places_[i]) / (places_[i + 1] - places_[i]));
}

bool Ring::contains(Complex z) const {
  bool is_inside = false;
  for (std::size_t i = 0; i < corners_.size(); ++i) {
    const Complex a = corners_[i] - z;
    const Complex b = corner(i + 1) - z;
    if ((a.imag() > 0) != (b.imag() > 0) && ((std::conj(a) * b).imag() > 0) == (b.imag() > 0))
      is_inside = !is_inside;
  }
  return is_inside;
}

std::vector<Complex> Ring::between(Complex from, Complex to) const {
  const double first = place_nearest(from);
  double last = place_nearest(to);
  if (last <= first) last += length();
  std::vector<Complex> way = {point_at(first)};
  for (std::size_t i = 0; i < 2 * corners_.size(); ++i) {
    const double place = places_[i % corners_.size()] + (i < corners_.size() ? 0 : length());
    if (place > first && place < last) way.push_back(corner(i));
  }
  way.push_back(point_at(last));
  return way;
}

}  // namespace isct
