#include "ui/pages/page.h"

#include <QAction>
#include <QBoxLayout>
#include <QToolButton>

#include "ui/controls/bound.h"

namespace isct {

Page::Page(Document& document, FigureView* view, QWidget* controls, Transport transport)
    : view_(view), transport_(transport) {
  QToolButton* fit = tool_button(Icon::fit, "Fit to view", [&document] { fit_to_view(document); });
  follow(document, fit, [fit](const Scene& scene) {
    fit->defaultAction()->setEnabled(scene.viewport().has_value());
  });
  QWidget* bar = row_of({controls, fit});
  bar->layout()->setAlignment(fit, Qt::AlignBottom);
  bar->layout()->setContentsMargins(6, 3, 6, 3);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  layout->addWidget(view, 1);
  layout->addWidget(bar);
  if (transport.play != nullptr)
    connect(view, &FigureView::space_pressed, transport.play, &QAction::trigger);
}

void fit_to_view(Document& document) {
  document.edit("fit to view", [](Scene& scene) { scene.look_at(std::nullopt); });
}

}  // namespace isct
