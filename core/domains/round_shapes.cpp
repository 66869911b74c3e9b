// The shapes whose maps are elementary functions.
#include <numbers>

#include "core/domains/shape.h"

namespace isct {
namespace {

/// Anticlockwise, and cut off well outside the window.
std::vector<Complex> band_around(const Box& window, double top) {
  const Box far = window.grown(window.width() + window.height());
  top = std::min(top, std::max(far.top, far.height()));
  return {{far.left, 0}, {far.right, 0}, {far.right, top}, {far.left, top}};
}

/// It has extra corners near the window, so that a deep zoom still sees a circle.
std::vector<Complex> circle_in(const Box& window, double radius) {
  const double middle = std::arg(window.centre());
  const double near = std::min(1.0, (window.width() + window.height()) / radius);
  std::vector<Complex> corners;
  for (int i = -100; i < 100; ++i) corners.push_back(std::polar(radius, middle + near * i / 100));
  for (int i = 0; i < 400; ++i)
    corners.push_back(
        std::polar(radius, middle + std::lerp(near, 2 * std::numbers::pi - near, i / 400.0)));
  return corners;
}

class HalfPlane final : public Shape {
 public:
  explicit HalfPlane(double middle) : middle_(middle) {}

  void from_disc(std::span<Complex> points) const override {
    for (Complex& z : points) z = middle_ + disc_to_half_plane(z);
  }
  Complex inner_preimage(Complex z) const override { return half_plane_to_disc(z - middle_); }
  bool contains(Complex z) const override { return z.imag() > 0; }
  Complex nearest_on_boundary(Complex z) const override { return z.real(); }
  std::vector<Complex> boundary(const Box& window) const override {
    return band_around(window, HUGE_VAL);
  }
  Box frame() const override { return Box{-2, 0, 2, 2}.moved(middle_); }
  bool is_bounded() const override { return false; }
  Complex usual_start() const override { return middle_; }

 private:
  double middle_;
};

class Strip final : public Shape {
 public:
  explicit Strip(double middle) : middle_(middle) {}

  /// This is log((1 + z)/(1 − z)) of the point z of the half-plane.
  void from_disc(std::span<Complex> points) const override {
    for (Complex& w : points) {
      const double to_left = squared_length(w + Complex(0, 1)) + 1e-40;
      const double to_right = squared_length(w - Complex(0, 1)) + 1e-40;
      w = {middle_ + std::log(to_left / to_right) / 2,
           std::atan2(std::max(0.0, 1 - squared_length(w)), 2 * w.real())};
    }
  }
  Complex inner_preimage(Complex z) const override {
    const Complex e = std::exp(z - middle_);
    return (Complex(0, 1) * (e + 1.0) - (e - 1.0)) / (Complex(0, 1) * (e + 1.0) + (e - 1.0));
  }
  bool contains(Complex z) const override { return z.imag() > 0 && z.imag() < std::numbers::pi; }
  Complex nearest_on_boundary(Complex z) const override {
    return {z.real(), z.imag() < std::numbers::pi / 2 ? 0 : std::numbers::pi};
  }
  std::vector<Complex> boundary(const Box& window) const override {
    Box tall = window;
    tall.include(Complex(window.left, std::numbers::pi));
    return band_around(tall, std::numbers::pi);
  }
  Box frame() const override { return Box{-3, 0, 3, std::numbers::pi}.moved(middle_); }
  bool is_bounded() const override { return false; }
  Complex usual_start() const override { return middle_; }

 private:
  double middle_;
};

class Disc final : public Shape {
 public:
  explicit Disc(Complex start) : start_(start) {}

  void from_disc(std::span<Complex> points) const override {
    for (Complex& w : points) w *= start_;
  }
  Complex inner_preimage(Complex z) const override { return z * std::conj(start_); }
  bool contains(Complex z) const override { return squared_length(z) < 1; }
  Complex nearest_on_boundary(Complex z) const override {
    return z == 0.0 ? start_ : z / std::abs(z);
  }
  std::vector<Complex> boundary(const Box& window) const override { return circle_in(window, 1); }
  Box frame() const override { return {-1, -1, 1, 1}; }
  Complex usual_start() const override { return start_; }

 private:
  Complex start_;
};

class Exterior final : public Shape {
 public:
  explicit Exterior(double radius) : radius_(radius) {}

  void from_disc(std::span<Complex> points) const override {
    for (Complex& w : points) w = w == 0.0 ? 1e30 : w * (radius_ / squared_length(w));
  }
  Complex inner_preimage(Complex z) const override { return image_of(z); }
  bool contains(Complex z) const override { return std::abs(z) > radius_; }
  Complex nearest_on_boundary(Complex z) const override { return std::polar(radius_, std::arg(z)); }
  std::vector<Complex> boundary(const Box& window) const override {
    return circle_in(window, radius_);
  }
  Box frame() const override { return {-1, -1, 1, 1}; }
  bool is_bounded() const override { return false; }
  Complex usual_start() const override { return radius_; }

 private:
  double radius_;
};

}  // namespace

ShapePointer half_plane_shape(double middle) { return std::make_shared<HalfPlane>(middle); }
ShapePointer strip_shape(double middle) { return std::make_shared<Strip>(middle); }
ShapePointer disc_shape(Complex start) { return std::make_shared<Disc>(start); }
ShapePointer exterior_shape(double radius) { return std::make_shared<Exterior>(radius); }

}  // namespace isct
