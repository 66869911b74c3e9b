#include "ui/window/export_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QSettings>

#include "ui/controls/banner.h"
#include "ui/controls/bound.h"
#include "ui/export/figure_files.h"
#include "ui/figures/labels.h"
#include "ui/scene/fields.h"

namespace isct {
namespace {

constexpr QSize preview_size(600, 420);

}  // namespace

ExportDialog::ExportDialog(QWidget* parent, const QString& title, const Scene& scene, Results known,
                           QSize view_size, const ExportFormats& formats)
    : QDialog(parent),
      document_(scene),
      known_(std::move(known)),
      form_(new QFormLayout),
      format_(new QComboBox),
      preview_(plain_label()) {
  setWindowTitle(title);
  preview_->setObjectName("preview");
  preview_->setFixedSize(preview_size + QSize(2, 2));
  preview_->setAlignment(Qt::AlignCenter);
  preview_->setWordWrap(true);
  form_->setSpacing(8);
  format_->setObjectName("format");
  for (const auto& [ending, name] : formats.choices) format_->addItem(name, ending);
  format_->setCurrentIndex(std::max(0, format_->findData(QSettings().value(formats.key))));
  connect(this, &QDialog::accepted, this,
          [this, key = formats.key] { QSettings().setValue(key, format_->currentData()); });

  form_->addRow("&Format", format_);
  add_size_rows(view_size);
  form_->addRow(
      "&Background",
      choice_box(document_, "style.background", "background",
                 {{"white", "white"}, {"dark", "dark"}, {"transparent", "transparent"}}, {}));
  if (!scene.is_chart()) {
    form_->addRow("&Line width", text_field(document_, "style.line_width", "line width", 6,
                                            "It grows with the figure's size"));
    form_->addRow("", check_box(document_, "style.axes", "&Axes", {}));
  }
  form_->addRow("", check_box(document_, "style.caption", "Ca&ption", {}));

  auto* buttons = new QDialogButtonBox;
  QPushButton* accept = buttons->addButton("&Export…", QDialogButtonBox::AcceptRole);
  accept->setObjectName("export");

  buttons->addButton("Cancel", QDialogButtonBox::RejectRole);
  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

  auto* layout = new QGridLayout(this);
  layout->setHorizontalSpacing(16);
  layout->addWidget(preview_, 0, 0, 2, 1);
  layout->addLayout(form_, 0, 1);
  layout->addWidget(buttons, 1, 1);
  layout->setSizeConstraint(QLayout::SetFixedSize);

  auto* banner = new Banner(this);
  connect(&document_, &Document::rejected, banner, &Banner::tell);
  connect(&document_, &Document::changed, banner, &QWidget::hide);
  connect(&job_, &Job::failed, this,
          [this](const QString& message) { preview_->setText(as_sentence(message)); });
  follow(document_, this, [this](const Scene&) { update_preview(); });
}

ExportDialog::~ExportDialog() { release(*this, document_); }

void ExportDialog::keyPressEvent(QKeyEvent* event) {
  // In a field, Return commits the value, so that the preview or an error can be seen.
  const bool is_return = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
  const QWidget* focus = focusWidget();
  if (is_return && focus != nullptr &&
      (focus->inherits("QLineEdit") || focus->inherits("QSpinBox")))
    return;
  QDialog::keyPressEvent(event);
}

void ExportDialog::add_size_rows(QSize view_size) {
  auto* like_view = new QPushButton("Shape of the &view");
  like_view->setAutoDefault(false);
  like_view->setToolTip("Keeps the width, and takes the height that gives the shape on the screen");
  connect(like_view, &QPushButton::clicked, [=, this] {
    document_.edit("size", [=](Scene& scene) {
      scene.style.size.setHeight(scene.style.size.width() * view_size.height() / view_size.width());
    });
  });
  auto* dpi = new TextField(
      document_, "resolution", 6, [](const Scene& scene) { return field("style.dpi").text(scene); },
      set_dpi_keeping_inches);
  dpi->setObjectName("style.dpi");
  dpi->setToolTip(
      "Pixels per inch. Changing it keeps the printed size, and changes the number of pixels.");
  QLabel* printed = quiet_label();
  follow(document_, printed, [printed](const Scene& scene) {
    const QSizeF centimetres = QSizeF(scene.style.size) * 2.54 / scene.style.dpi;
    printed->setText(fixed_label(centimetres.width(), 1) + " × " +
                     fixed_label(centimetres.height(), 1) + " cm in print");
  });
  form_->addRow("&Size in pixels", text_field(document_, "style.size", "size", 12,
                                              "Width x height, up to 16 384 a side"));
  form_->addRow("", like_view);
  form_->addRow("&DPI", dpi);
  form_->addRow("", printed);
}

QStringList ExportDialog::endings() const {
  QStringList all;
  for (int i = 0; i < format_->count(); ++i) all << format_->itemData(i).toString();
  all.move(format_->currentIndex(), 0);
  return all;
}

void ExportDialog::add_row(const QString& label, QWidget* control) {
  form_->insertRow(++added_rows_, label, control);
}

void ExportDialog::update_preview() {
  Scene small = document_.scene();
  small.style.size =
      small.style.size.scaled(preview_size * devicePixelRatioF(), Qt::KeepAspectRatio)
          .expandedTo({1, 1});
  job_.start([this, small, known = known_](const Task& task) {
    const Results results = preview_results(small, known, task.progress);
    task.deliver([this, results, image = figure_image(small, results, task.progress)] {
      known_ = results;
      show_preview(image);
    });
  });
}

void ExportDialog::show_preview(const QImage& image) {
  QPixmap pixmap(image.size());
  pixmap.fill(Qt::white);
  {
    constexpr int square = 10;  // of the pattern that shows through a transparent figure
    QPainter painter(&pixmap);
    for (int y = 0; y < image.height(); y += square) {
      for (int x = y % (2 * square); x < image.width(); x += 2 * square)
        painter.fillRect(x, y, square, square, QColor(0xE4E4E4));
    }
    painter.drawImage(0, 0, image);
    painter.setPen(palette().mid().color());
    painter.drawRect(pixmap.rect().adjusted(0, 0, -1, -1));
  }
  pixmap.setDevicePixelRatio(devicePixelRatioF());
  preview_->setPixmap(pixmap);
}

}  // namespace isct
