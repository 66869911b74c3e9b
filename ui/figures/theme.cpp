#include "ui/figures/theme.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ui/figures/lettering.h"

namespace isct {
namespace {

/// From Ottosson's OKLCH, in which equal distances look equally different, to sRGB.
QColor from_oklch(double lightness, double chroma, double hue_degrees) {
  const double a = chroma * std::cos(hue_degrees * std::numbers::pi / 180);
  const double b = chroma * std::sin(hue_degrees * std::numbers::pi / 180);
  const double l = std::pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
  const double m = std::pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
  const double s = std::pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
  const auto encoded = [](double linear) {
    const double c = std::clamp(linear, 0.0, 1.0);
    return qRound(255 * (c < 0.0031308 ? 12.92 * c : 1.055 * std::pow(c, 1 / 2.4) - 0.055));
  };
  return {encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
          encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
          encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s)};
}

/// From indigo through magenta to amber.
std::vector<QColor> time_scale_between(double darkest, double lightest, double last_hue) {
  constexpr int count = 128;
  std::vector<QColor> scale;
  for (int i = 0; i < count; ++i) {
    const double f = i / (count - 1.0);
    scale.push_back(from_oklch(std::lerp(darkest, lightest, f), 0.16, std::lerp(268, last_hue, f)));
  }
  return scale;
}

/// From blue through the lightness of the paper to orange.
std::vector<QColor> diverging_scale_between(double middle, double ends) {
  std::vector<QColor> scale;
  for (int i = -127; i <= 127; ++i) {
    const double f = std::abs(i) / 127.0;
    scale.push_back(
        from_oklch(std::lerp(middle, ends, f), 0.14 * std::pow(f, 0.8), i < 0 ? 250 : 50));
  }
  return scale;
}

/// From violet through blue, green and amber to red. It is lightest at the amber.
std::vector<QColor> angle_scale_between(double darkest, double lightest) {
  constexpr int count = 255;
  std::vector<QColor> scale;
  for (int i = 0; i < count; ++i) {
    const double f = i / (count - 1.0);
    const double lift = std::sin(std::numbers::pi * std::pow(f, 1.7));
    scale.push_back(from_oklch(std::lerp(darkest, lightest, lift),
                               0.19 - 0.04 * std::sin(std::numbers::pi * f),
                               std::lerp(300, 15, f)));
  }
  return scale;
}

const QColor& colour_at(const std::vector<QColor>& scale, double fraction) {
  const auto last = static_cast<double>(scale.size() - 1);
  return scale[static_cast<std::size_t>(std::clamp(fraction, 0.0, 1.0) * last)];
}

}  // namespace

const Theme& Theme::light() {
  static const Theme theme{0xFFFFFF,
                           0x1F242E,
                           0x636B78,
                           0xDDE1E7,
                           {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9},
                           time_scale_between(0.36, 0.77, 435),
                           diverging_scale_between(0.985, 0.56),
                           angle_scale_between(0.48, 0.74)};
  return theme;
}

const Theme& Theme::dark() {
  static const Theme theme{0x15181E,
                           0xE8EBF0,
                           0x9CA4B2,
                           0x343A45,
                           {0x56B4E9, 0xF0883E, 0x2FBF94, 0xDD8DB9, 0xF0E442, 0x3D8BD4},
                           time_scale_between(0.60, 0.90, 455),
                           diverging_scale_between(0.22, 0.70),
                           angle_scale_between(0.66, 0.88)};
  return theme;
}

Theme Theme::of(const Style& style) {
  Theme theme = style.is_dark() ? dark() : light();
  if (style.one_colour) {
    const auto grey = [&](int weight) {
      return QColor::fromHsl(0, 0, style.is_dark() ? weight : 255 - weight);
    };
    std::vector<QColor> ramp(255);
    for (int weight = 0; weight < 255; ++weight) ramp[weight] = grey(weight);
    theme = {theme.paper,
             grey(255),
             grey(175),
             grey(50),
             {grey(135), grey(255), grey(160), grey(215), grey(100), grey(160)},
             {grey(255)},
             ramp,
             {grey(255)},
             true};
  }
  theme.font = installed_family(QString::fromStdString(style.font).trimmed());
  if (style.is_clear()) theme.paper.setAlpha(0);
  return theme;
}

QColor Theme::ghost() const { return with_alpha(faint, ink.lightness() > 128 ? 0.8 : 0.45); }

const QColor& Theme::at_time(double fraction) const { return colour_at(time_scale, fraction); }

const QColor& Theme::at_angle(double fraction) const { return colour_at(angle_scale, fraction); }

QColor with_alpha(QColor colour, double alpha) {
  colour.setAlphaF(static_cast<float>(alpha) * colour.alphaF());
  return colour;
}

}  // namespace isct
