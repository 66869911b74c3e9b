#include "ui/controls/appearance.h"

#include <QApplication>
#include <QFontInfo>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

namespace isct {
namespace {

/// Fusion, which heeds any palette, with sliders that go where they are clicked.
class AppStyle : public QProxyStyle {
 public:
  AppStyle() : QProxyStyle("Fusion") {}

  int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                QStyleHintReturn* data) const override {
    if (hint == SH_Slider_AbsoluteSetButtons) return Qt::LeftButton;
    return hint == SH_DialogButtonBox_ButtonsHaveIcons
               ? 0
               : QProxyStyle::styleHint(hint, option, widget, data);
  }

  /// Icons, boxes and handles grow with the type.
  int pixelMetric(PixelMetric metric, const QStyleOption* option,
                  const QWidget* widget) const override {
    const int usual = QProxyStyle::pixelMetric(metric, option, widget);
    const bool grows = metric == PM_ButtonIconSize || metric == PM_SmallIconSize ||
                       metric == PM_IndicatorWidth || metric == PM_IndicatorHeight ||
                       metric == PM_SliderThickness || metric == PM_SliderLength;
    return grows ? usual * std::max(13, QFontInfo(QApplication::font()).pixelSize()) / 13 : usual;
  }

  /// Fusion outlines a check box in a darker shade of the window, which a dark window has not.
  void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (element != PE_IndicatorCheckBox || &screen_theme() != &Theme::dark()) return;
    painter->save();
    painter->setPen(with_alpha(Theme::dark().faint, 0.7));
    painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
    painter->restore();
  }
};

QPalette palette_of(const Theme& theme, const QColor& window, const QColor& button) {
  QPalette palette(button, window);
  for (const auto role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    palette.setColor(role, theme.ink);
    palette.setColor(QPalette::Disabled, role, with_alpha(theme.faint, 0.65));
  }
  palette.setColor(QPalette::Base, theme.paper);
  palette.setColor(QPalette::AlternateBase, window);
  palette.setColor(QPalette::ToolTipBase, theme.paper);
  palette.setColor(QPalette::PlaceholderText, theme.faint);
  palette.setColor(QPalette::Highlight, theme.primary());
  palette.setColor(QPalette::HighlightedText, theme.paper);
  palette.setColor(QPalette::Link, theme.primary());
  return palette;
}

}  // namespace

void apply_appearance(const QString& name) {
  if (dynamic_cast<AppStyle*>(QApplication::style()) == nullptr)
    QApplication::setStyle(new AppStyle);
  // A palette with nothing set leaves every colour to the desktop.
  QPalette desktop;
  desktop.setResolveMask(0);
  QApplication::setPalette(name == u"light"  ? palette_of(Theme::light(), 0xF1F3F6, 0xF7F8FA)
                           : name == u"dark" ? palette_of(Theme::dark(), 0x262A33, 0x343A45)
                                             : desktop);
  QToolTip::setPalette(QApplication::palette());
}

const Theme& screen_theme() {
  return QApplication::palette().window().color().lightness() < 128 ? Theme::dark()
                                                                    : Theme::light();
}

}  // namespace isct
