#include "ui/figures/ticks.h"

#include <algorithm>
#include <cmath>

#include "ui/figures/labels.h"

namespace isct {

Ticks ticks_between(double low, double high, double step, int longest) {
  Ticks ticks;
  if (!(step > 0) || !std::isfinite(step)) return ticks;
  const auto exponent = static_cast<int>(std::floor(std::log10(step) + 1e-9));
  const double first = std::ceil(low / step - 1e-9);
  for (int i = 0; i < 200 && (first + i) * step <= high + 1e-9 * step; ++i) {
    const double value = (first + i) * step;
    const bool is_count = exponent >= 0 && std::abs(value) < 1e15;
    ticks.marks.push_back(
        {value, is_count ? (value < 0 ? "−" : "") + count_label(std::llround(std::abs(value)))
                         : fixed_label(value, std::max(0, -exponent))});
  }
  const auto is_short = [&](const Tick& tick) { return tick.label.size() <= longest; };
  if (std::ranges::all_of(ticks.marks, is_short)) return ticks;

  const double unit = std::pow(10, exponent);
  const double origin = std::round((low + high) / 2 / (100 * unit)) * 100 * unit;
  for (Tick& tick : ticks.marks) tick.label = fixed_label((tick.value - origin) / unit, 0);
  if (origin != 0)
    ticks.less_origin =
        (origin > 0 ? " − " : " + ") + fixed_label(std::abs(origin), std::max(0, -exponent - 2));
  ticks.unit = power_label(10, exponent);
  return ticks;
}

QString Ticks::title(const QString& name) const {
  if (unit.isEmpty()) return name;
  const QString quantity = name + less_origin;
  const bool is_sum = quantity.contains(" − ") || quantity.contains(" + ");
  return (is_sum ? '(' + quantity + ')' : quantity) + '/' + unit;
}

}  // namespace isct
