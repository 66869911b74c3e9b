#include "ui/figures/labels.h"

#include <cmath>

#include "core/support/numbers.h"

namespace isct {
namespace {

QString with_minus(QString text) { return text.replace('-', u'−'); }

}  // namespace

QString fixed_label(double value, int decimals) {
  const bool is_zero = std::abs(value) < 0.5 * std::pow(10, -decimals);
  return with_minus(QString::number(is_zero ? 0 : value, 'f', decimals));
}

QString scientific_label(double value, int digits) {
  const QStringList parts = QString::number(value, 'e', digits - 1).split('e');
  const QString power = power_label(10, parts.back().toInt());
  const QString factor = QString::number(parts.front().toDouble(), 'g', digits);
  return factor == u"1" ? power : with_minus(factor) + "×" + power;
}

QString short_label(double value, int digits) {
  const QString text = QString::number(value, 'g', digits);
  return text.contains('e') ? scientific_label(value, digits) : with_minus(text);
}

QString count_label(std::size_t count) {
  return QString::fromStdString(grouped_text(count)).replace(' ', u'\u00A0');
}

QString count_label(std::size_t count, const QString& noun) {
  return count_label(count) + ' ' + noun + (count == 1 ? "" : "s");
}

QString power_label(int base, int exponent) {
  QString text = QString::number(base) + (exponent < 0 ? "⁻" : "");
  for (const QChar digit : QString::number(std::abs(exponent))) {
    text += QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[digit.digitValue()];
  }
  return text;
}

QString kappa_label(double kappa) {
  if (kappa == 8.0 / 3) return "8/3";
  return kappa == 16.0 / 3 ? "16/3" : short_label(kappa, 6);
}

QString estimate_label(const Estimate& estimate) {
  if (!estimate.standard_error) return fixed_label(estimate.value, 2);
  const int decimals = *estimate.standard_error < 0.001 ? 4 : 3;
  return fixed_label(estimate.value, decimals) + " ± " +
         fixed_label(*estimate.standard_error, decimals);
}

QString point_label(Complex z, int decimals) {
  return fixed_label(z.real(), decimals) + (z.imag() < 0 ? " − " : " + ") +
         fixed_label(std::abs(z.imag()), decimals) + "i";
}

QString walk_label(const Walk& walk, std::size_t most) {
  return with_minus(QString::fromStdString(walk.spelled().substr(0, most))) +
         (walk.size() > most ? "…" : "");
}

QString seed_label(const Style& style, std::uint64_t seed) {
  return style.parameters ? "seed " + QString::number(seed) : QString();
}

QString seed_label(const Style& style, const Curve& curve) {
  const QString seed = seed_label(style, curve.seed);
  return curve.walk.edited_steps.size() > 0 && !seed.isEmpty() ? seed + ", edited" : seed;
}

QString printable(const std::string& text) {
  QString shown = QString::fromStdString(text);
  for (QChar& c : shown) {
    if (c.category() == QChar::Other_Control || c.isNonCharacter()) c = ' ';
  }
  return shown;
}

}  // namespace isct
