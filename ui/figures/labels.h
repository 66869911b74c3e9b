#pragma once

// Numbers and names as figures show them: real minus signs and superscripts, whatever the locale.

#include <QString>
#include <array>

#include "core/analysis/statistics.h"
#include "ui/scene/scene.h"
#include "ui/scene/style.h"

namespace isct {

struct NamedModel {
  double kappa;
  const char* name;
  const char* article = "the ";  ///< what precedes the name in a sentence
};

/// In the order of `Model`.
inline constexpr std::array<NamedModel, 7> named_models = {{
    {2, "loop-erased random walk"},
    {8.0 / 3, "self-avoiding walk (conjectured)"},
    {3, "Ising interface"},
    {4, "free-field level line"},
    {16.0 / 3, "FK-Ising interface"},
    {6, "percolation", ""},
    {8, "uniform spanning tree"},
}};

QString fixed_label(double value, int decimals);
/// 2.5×10⁻³.
QString scientific_label(double value, int digits);
QString short_label(double value, int digits = 4);
QString count_label(std::size_t count);
/// "1 step", "50 000 steps".
QString count_label(std::size_t count, const QString& noun);
/// 10⁻³.
QString power_label(int base, int exponent);
/// 2.5, or 8/3 for the named thirds.
QString kappa_label(double kappa);
/// 1.752 ± 0.004.
QString estimate_label(const Estimate& estimate);
/// 1.25 + 0.50i.
QString point_label(Complex z, int decimals);
/// The first steps of a walk, in + and −.
QString walk_label(const Walk& walk, std::size_t most = 32);

/// Text from a user, without the characters that XML cannot hold.
QString printable(const std::string& text);

/// "seed 46", or nothing if the style leaves such parameters out.
QString seed_label(const Style& style, std::uint64_t seed);
/// The same for a walk, which may have been edited.
QString seed_label(const Style& style, const Curve& curve);
inline const QString separator_dot = QStringLiteral("  ·  ");

}  // namespace isct
