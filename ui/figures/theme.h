#pragma once

#include <QColor>
#include <array>
#include <vector>

#include "ui/scene/style.h"

namespace isct {

/// The colours of every figure and chart.
struct Theme {
  static const Theme& light();
  static const Theme& dark();
  /// An export's theme. On a transparent ground its paper is transparent too. Throws InputError if
  /// its font is not installed.
  static Theme of(const Style& style);

  QColor paper;
  QColor ink;
  QColor faint;  ///< ticks and secondary text
  QColor rule;   ///< frames and grid lines
  /// Okabe and Ito's colours, which people with colour blindness can tell apart.
  std::array<QColor, 6> series;
  /// From the start of a path to its end, in even steps of perceived lightness.
  std::vector<QColor> time_scale;
  /// From far below a level to far above it. The middle is close to the paper.
  std::vector<QColor> diverging_scale;
  /// From the least angle of a fan to the greatest.
  std::vector<QColor> angle_scale;
  bool is_one_colour = false;
  QString font{};  ///< an installed family, or empty for the application's

  const QColor& primary() const { return series[0]; }
  const QColor& highlight() const { return series[1]; }
  /// For a curve in the background. Thin grey lines need more strength on a dark ground.
  QColor ghost() const;
  const QColor& at_time(double fraction) const;
  const QColor& at_angle(double fraction) const;
};

QColor with_alpha(QColor colour, double alpha);

}  // namespace isct
