#pragma once

#include <QSizeF>
#include <optional>
#include <string>

namespace isct {

/// The last has light ink, for a dark slide.
enum class Background { white, dark, transparent, transparent_dark };

/// The least width and height of an exported image.
inline constexpr int fewest_pixels = 16;

/// A size on paper.
struct PrintSize {
  double width;
  std::optional<double> height{};  ///< none leaves it to the figure
  bool in_inches = false;          ///< or else in centimetres

  bool operator==(const PrintSize&) const = default;
};

struct Style {
  double line_width = 1.2;
  bool axes = true;
  bool caption = true;
  // For exports only:
  Background background = Background::white;
  QSize size{1200, 800};  ///< in pixels, unless there is a printed size
  double dpi = 150;
  std::optional<PrintSize> printed{};
  std::optional<double> type_size{};  ///< in points; with none, type grows with the figure
  bool crop = false;
  bool one_colour = false;
  // For the window too:
  bool axis_labels = true;
  bool colour_bar = true;
  bool scale_bar = true;
  bool panel_letters = true;
  std::string text{};      ///< the user's own caption
  bool parameters = true;  ///< whether the automatic caption names seeds and tolerances
  std::string font{};      ///< for exports only: a family, "latex", or empty for the application's

  bool is_dark() const {
    return background == Background::dark || background == Background::transparent_dark;
  }
  bool is_clear() const { return background >= Background::transparent; }

  /// The size before any cropping.
  QSizeF inches() const;
  QSize pixels() const { return (inches() * dpi).toSize(); }

  bool operator==(const Style&) const = default;
};

/// Throws InputError if the size and the resolution make too many pixels, or too few.
void check_pixels(const Style& style);

}  // namespace isct
