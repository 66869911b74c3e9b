#include "ui/controls/banner.h"

#include <QApplication>
#include <QBoxLayout>
#include <QEvent>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QRegularExpression>
#include <QToolButton>

#include "ui/controls/appearance.h"
#include "ui/controls/bound.h"

namespace isct {

Banner::Banner(QWidget* over) : QFrame(over), label_(plain_label()) {
  setObjectName("banner");
  label_->setWordWrap(true);
  auto* layout = new QHBoxLayout(this);
  layout->setContentsMargins(14, 8, 6, 8);
  layout->addWidget(label_, 1);
  layout->addWidget(tool_button(Icon::close, "Dismiss", [this] { hide(); }), 0, Qt::AlignTop);

  hide();
}

void Banner::tell(const QString& message) {
  label_->setText(as_sentence(message));
  place();
  show();
  raise();
}

QString Banner::message() const { return isHidden() ? QString() : label_->text(); }

void Banner::showEvent(QShowEvent* /*event*/) { qApp->installEventFilter(this); }
void Banner::hideEvent(QHideEvent* /*event*/) { qApp->removeEventFilter(this); }

void Banner::place() {
  const int room = parentWidget()->width();
  const int width =
      std::min(room - 40, label_->fontMetrics().horizontalAdvance(label_->text()) + 70);
  setGeometry((room - width) / 2, 4 * fontMetrics().height() + 8, width, heightForWidth(width));
}

bool Banner::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() == QEvent::Resize && watched == parent()) place();
  if (event->type() == QEvent::KeyRelease &&
      static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape)
    hide();
  return false;
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(screen_theme().highlight(), 2));
  painter.setBrush(palette().window());
  painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 5, 5);
}

QString as_sentence(QString message) {
  if (message.startsWith("kappa ")) return "κ" + message.mid(5) + '.';
  if (message.isEmpty()) return message;
  // A symbol such as κ or t, a setting's key and a file's name mean something else with a capital.
  static const QRegularExpression plain_word(R"(\A(a|[a-z][a-z'-]+)(?=[ ,;]|\z))");
  if (message.contains(plain_word)) message[0] = message[0].toUpper();
  return message + '.';
}

}  // namespace isct
