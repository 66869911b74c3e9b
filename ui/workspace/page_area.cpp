#include "ui/workspace/page_area.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QTabBar>

#include "ui/controls/bound.h"
#include "ui/kinds/view.h"
#include "ui/workspace/brownian_offer.h"
#include "ui/workspace/control_strip.h"

namespace isct {

PageArea::PageArea(Document& document) : document_(document) {
  auto* stack = new QStackedWidget;
  auto* tabs = new QTabBar;
  tabs->setDocumentMode(true);
  tabs->setExpanding(false);
  tabs->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  for (const ViewKind* kind : views) {
    Page* page = kind->page(document);
    pages_ << page;
    stack->addWidget(page);
    tabs->addTab(kind->topic.name());
    connect(&page->view(), &FigureView::pointed_at, this, &PageArea::pointed_at,
            Qt::QueuedConnection);
  }
  add_brownian_offer(document, *tabs);
  QWidget* row = row_of({tabs, comparison_controls(document)});
  row->layout()->setContentsMargins(0, 0, 8, 0);
  tab_row_ = new Shelf(row);
  follow(document, tabs, [=](const Scene& scene) {
    stack->setCurrentIndex(static_cast<int>(scene.view));
    tabs->setCurrentIndex(static_cast<int>(scene.view));
  });
  connect(tabs, &QTabBar::currentChanged, this, [this](int index) {
    document_.edit("view", [index](Scene& scene) { scene.view = static_cast<View>(index); });
  });

  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  layout->addWidget(tab_row_);
  layout->addWidget(stack, 1);
}

void PageArea::add_on_top(QWidget* bar) {
  static_cast<QBoxLayout*>(layout())->insertWidget(0, bar);
}

}  // namespace isct
