#include "ui/workspace/status_bar.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>

#include "ui/controls/banner.h"
#include "ui/controls/bound.h"
#include "ui/kinds/source.h"
#include "ui/settings/unused_settings.h"
#include "ui/workspace/page_area.h"

namespace isct {

StatusBar::StatusBar(const Document& document, const PageArea& pages)
    : progress_(new QProgressBar), status_(plain_label()), pointed_(plain_label()) {
  status_->setObjectName("status");
  pointed_->setObjectName("pointed");
  pointed_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  progress_->setFixedSize(140, 10);
  progress_->setTextVisible(false);
  for (QLabel* label : {status_, pointed_})
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  QWidget* row = row_of({progress_, status_, pointed_});
  row->layout()->setContentsMargins(6, 0, 6, 0);
  progress_->hide();
  show_pointed({});
  addWidget(row, 1);
  setSizeGripEnabled(false);

  connect(&pages, &PageArea::pointed_at, this, &StatusBar::show_pointed);
  const auto refresh = [&, this] { show_status(document, pages); };
  for (const Page* page : pages.pages()) {
    const FrameSource& source = page->view().source();
    connect(&source, &FrameSource::updated, this, refresh);
    connect(&source.computing(), &Job::progressed, this, refresh);
  }
}

void StatusBar::announce(const QString& message) {
  constexpr int room_for_edges = 40;
  const int room = width() - pointed_->width() - room_for_edges;
  showMessage(fontMetrics().elidedText(message, Qt::ElideRight, room), 8000);
  setToolTip("<p>" + message.toHtmlEscaped() + "</p>");
}

/// A notice gets the whole bar while nothing is pointed at.
void StatusBar::show_pointed(const QString& text) {
  pointed_->setText(text);
  auto* row = static_cast<QBoxLayout*>(status_->parentWidget()->layout());
  row->setStretchFactor(status_, 100);
  row->setStretchFactor(pointed_, text.isEmpty() ? 1 : 100);
}

void StatusBar::show_status(const Document& document, const PageArea& pages) {
  const Job& job = pages.view().source().computing();
  const bool is_long = job.busy() && job.fraction() > 0;
  const bool refines = source_of(document.scene().curve).refines_in_zoom;
  progress_->setVisible(is_long);
  if (is_long) progress_->setValue(static_cast<int>(100 * job.fraction()));
  const QString activity = !job.notice().isEmpty()                 ? as_sentence(job.notice())
                           : !is_drawn("driver", document.scene()) ? "Computing…"
                           : refines                               ? "Refining the path…"
                                                                   : "Tracing the path…";
  const QString text = is_long ? activity : pages.view().notice();
  status_->setText(text);
  status_->setToolTip(text.isEmpty() ? "" : "<p>" + text.toHtmlEscaped() + "</p>");
}

}  // namespace isct
