#include "core/tables/long_decimal.h"

#include <algorithm>
#include <boost/multiprecision/cpp_dec_float.hpp>
#include <cmath>

#include "core/support/numbers.h"

namespace isct {
namespace {

constexpr int most_digits = 160;
using LongDecimal = boost::multiprecision::number<boost::multiprecision::cpp_dec_float<most_digits>,
                                                  boost::multiprecision::et_off>;

}  // namespace

struct LongSum::Value {
  LongDecimal sum;
  double roughly;
};

LongSum::LongSum(double start) : value_(std::make_unique<Value>()) { add(start); }
LongSum::~LongSum() = default;

// A double's shortest text is as good as its exact value: it reads back as the same double.
void LongSum::add(double term) {
  value_->sum += LongDecimal(exact_text(term));
  value_->roughly += term;
}

std::string LongSum::text(double difference) const {
  const double ratio = difference == 0 ? 1 : std::abs(value_->roughly / difference);
  const double digits = 18 + std::ceil(std::log10(std::max(ratio, 1.0)));
  return value_->sum.str(static_cast<int>(std::min<double>(digits, most_digits)));
}

double long_difference(std::string_view later, std::string_view earlier) {
  const LongDecimal difference =
      LongDecimal(std::string(later)) - LongDecimal(std::string(earlier));
  return read_plain_number(difference.str(20, std::ios_base::scientific)).value_or(0);
}

}  // namespace isct
