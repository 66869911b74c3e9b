#pragma once
// Internal. It is installed only because released programs may include it.

// A Brownian driver's steps get as short as 10⁻³⁰, which the difference of two doubles near 1
// cannot hold. Its table therefore carries as many digits as each step needs.

#include <memory>
#include <string>
#include <string_view>

namespace isct {

/// A sum of doubles that loses none of their digits.
class LongSum {
 public:
  explicit LongSum(double start);
  ~LongSum();

  void add(double term);

  /// The sum, with enough digits to give a difference of this size to a double's accuracy.
  std::string text(double difference) const;

 private:
  struct Value;
  std::unique_ptr<Value> value_;
};

/// later − earlier, for two numbers that `read_plain_number` accepts, using all their digits.
double long_difference(std::string_view later, std::string_view earlier);

}  // namespace isct
