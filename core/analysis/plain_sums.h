// Helpers for structs whose members are all doubles that are added up.
#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <span>
#include <utility>
#include <vector>

#include "core/support/error.h"

namespace isct {

template <class Sums>
using MembersOf = std::array<double, sizeof(Sums) / sizeof(double)>;

/// Adds `factor` times each member of `other` to that of `sums`.
template <class Sums>
void add_members(Sums& sums, const Sums& other, double factor = 1) {
  auto members = std::bit_cast<MembersOf<Sums>>(sums);
  const auto added = std::bit_cast<MembersOf<Sums>>(other);
  for (std::size_t i = 0; i < members.size(); ++i) members[i] += factor * added[i];
  sums = std::bit_cast<Sums>(members);
}

template <class Sums>
void write_members(std::vector<double>& numbers, const Sums& sums) {
  for (const double member : std::bit_cast<MembersOf<Sums>>(sums)) numbers.push_back(member);
}

/// Reads stored sums back, one number after another. Throws InputError if they make no sense.
class NumberReader {
 public:
  explicit NumberReader(std::span<const double> numbers) : rest_(numbers) {}

  static void require(bool holds) {
    if (!holds) throw InputError("the sums of its ensemble are damaged");
  }
  double real(double limit = 1e200) {
    require(!rest_.empty() && std::abs(rest_.front()) <= limit);
    return std::exchange(rest_, rest_.subspan(1)).front();
  }
  std::size_t count(std::size_t least, std::size_t most) {
    const double value = real();
    require(value >= static_cast<double>(least) && value <= static_cast<double>(most));
    return static_cast<std::size_t>(value);
  }
  template <class Sums>
  Sums members() {
    MembersOf<Sums> all;
    for (double& member : all) member = real();
    return std::bit_cast<Sums>(all);
  }
  bool is_done() const { return rest_.empty(); }

 private:
  std::span<const double> rest_;
};

}  // namespace isct
