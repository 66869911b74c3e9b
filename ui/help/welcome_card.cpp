#include "ui/help/welcome_card.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

#include "ui/controls/bound.h"

namespace isct {

WelcomeCard::WelcomeCard() : text_(plain_label()), offers_(row_of({nullptr})) {
  setObjectName("welcome");
  setFrameShape(QFrame::StyledPanel);
  setBackgroundRole(QPalette::Base);
  setAutoFillBackground(true);
  text_->setObjectName("welcome.text");
  text_->setWordWrap(true);
  text_->setAlignment(Qt::AlignTop);
  text_->setMinimumSize(1, 2 * fontMetrics().lineSpacing() + 2);
  offers_->setMinimumWidth(1);
  auto* layout = new QGridLayout(this);
  layout->setContentsMargins(12, 8, 6, 8);
  layout->setVerticalSpacing(4);
  layout->addWidget(text_, 0, 0);
  layout->addWidget(tool_button(Icon::close, "Close this card", [this] { hide(); }), 0, 1,
                    Qt::AlignTop);
  layout->addWidget(offers_, 1, 0, 1, 2);
  hide();
}

void WelcomeCard::offer(const QString& label, const QString& hint,
                        const std::function<void()>& action) {
  auto* row = static_cast<QBoxLayout*>(offers_->layout());
  row->insertWidget(row->count() - 1, push_button(label, hint, [=, this] {
                      text_->setText(hint);
                      action();
                    }));
}

void WelcomeCard::greet() {
  text_->setText(
      "This program grows the random fractal curves of Schramm-Loewner evolution (SLE) from the "
      "tosses of a coin, and one number, κ, decides how rough they are.");
  show();
}

}  // namespace isct
