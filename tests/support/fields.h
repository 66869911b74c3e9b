// Fields whose level lines are known, made without the library's own fields.
#pragma once

#include <functional>

#include "core/fields/field.h"
#include "core/support/random.h"

namespace isct {

inline Field field_from(std::size_t width, std::size_t height,
                        const std::function<double(double x, double y)>& value) {
  Field field(width, height);
  for (std::size_t y = 0; y < height; ++y) {
    for (std::size_t x = 0; x < width; ++x)
      field.at(x, y) = value(static_cast<double>(x), static_cast<double>(y));
  }
  return field;
}

/// Independent standard normal values. Its level lines at 0 are critical percolation's.
inline Field white_noise(std::size_t width, std::size_t height, std::uint64_t seed) {
  Field field(width, height);
  for (std::size_t i = 0; i < field.values.size(); i += 4) {
    const RandomWords words = random_words(seed, RandomUse::lattice, {i, 0, 0, 77});
    const std::array pairs = {normal_pair(words[0], words[1]), normal_pair(words[2], words[3])};
    for (std::size_t k = 0; k < 4 && i + k < field.values.size(); ++k)
      field.values[i + k] = pairs[k / 2][k % 2];
  }
  return field;
}

/// Frames that are made when they are asked for.
class MadeFrames final : public Frames {
 public:
  MadeFrames(std::size_t count, std::function<Field(std::size_t)> make)
      : count_(count), make_(std::move(make)) {}

  std::size_t count() const override { return count_; }
  Field read(std::size_t index) const override { return make_(index); }

 private:
  std::size_t count_;
  std::function<Field(std::size_t)> make_;
};

}  // namespace isct
