#include "ui/dialogs/export_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QSettings>
#include <QToolButton>

#include "ui/controls/banner.h"
#include "ui/controls/bound.h"
#include "ui/export/figure_files.h"
#include "ui/export/sheet.h"
#include "ui/export/web_figures.h"
#include "ui/figures/labels.h"
#include "ui/settings/settings.h"
#include "ui/settings/style_settings.h"

namespace isct {
namespace {

constexpr QSize preview_size(600, 440);

void take_shape(Style& style, QSize shape) {
  style.crop = false;
  if (style.printed) {
    style.printed->height =
        std::round(10 * style.printed->width * shape.height() / shape.width()) / 10;
  } else {
    style.size.setHeight(style.size.width() * shape.height() / shape.width());
  }
}

QComboBox* font_box(Document& document) {
  Options fonts = {{"", "sans serif, as on the screen"}, {"latex", "serif, as in LaTeX"}};
  QStringList families = QFontDatabase::families(QFontDatabase::Latin);
  // A scene from another machine may name a font that is missing here.
  if (const QString own = QString::fromStdString(document.scene().style.font); own != u"latex")
    families << own;
  families.removeAll("");
  families.removeDuplicates();
  for (const QString& family : families) fonts.emplace_back(family, family);
  QComboBox* box =
      choice_box(document, "style.font", "font", fonts, "The font of all text in the figure");
  box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  return box;
}

QString size_label(const Sheet& sheet) {
  const QSizeF centimetres = sheet.points * 2.54 / 72;
  return QString("%1 × %2 cm in print, %3 × %4 pixels")
      .arg(fixed_label(centimetres.width(), 1), fixed_label(centimetres.height(), 1))
      .arg(sheet.pixels.width())
      .arg(sheet.pixels.height());
}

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
  add_colour_rows();
  // A web page takes its size and its colours from the reader's screen.
  std::vector<QWidget*> of_sheet;
  for (int row = 1; row < form_->rowCount(); ++row)
    of_sheet.push_back(form_->itemAt(row, QFormLayout::FieldRole)->widget());
  const auto follow_format = [=, this] {
    for (QWidget* field : of_sheet) field->setEnabled(!is_web_page());
  };
  follow_format();
  connect(format_, &QComboBox::currentIndexChanged, this, follow_format);
  connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::update_preview);
  add_style_rows();

  auto* buttons = new QDialogButtonBox;
  accept_ = buttons->addButton("&Export…", QDialogButtonBox::AcceptRole);
  accept_->setObjectName("export");

  buttons->addButton("Cancel", QDialogButtonBox::RejectRole);
  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

  auto* layout = new QGridLayout(this);
  layout->setHorizontalSpacing(16);
  layout->addWidget(preview_, 0, 0);
  layout->addWidget(printed_, 1, 0, Qt::AlignCenter);
  layout->addLayout(form_, 0, 1);
  layout->addWidget(buttons, 1, 1);
  layout->setSizeConstraint(QLayout::SetFixedSize);

  auto* banner = new Banner(this);
  connect(&document_, &Document::rejected, banner, &Banner::tell);
  connect(&document_, &Document::changed, banner, &QWidget::hide);
  connect(&job_, &Job::failed, this, [this](const QString& message) {
    preview_->setText(as_sentence(message));
    printed_->clear();
    accept_->setEnabled(false);
  });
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
  auto* preset = new QComboBox;
  preset->setObjectName("preset");
  preset->addItems({"screen", "column, 8.6 cm", "page, 17.8 cm", "slide, 16:9"});
  preset->setPlaceholderText("your own");
  connect(preset, &QComboBox::activated, [this](int index) {
    document_.edit("preset", [=](Scene& scene) {
      scene.style = with_preset(scene.style, preset_names[index]);
    });
  });
  follow(document_, preset, [preset](const Scene& scene) {
    preset->setCurrentIndex(-1);
    for (int i = 0; i < preset->count(); ++i) {
      if (with_preset(scene.style, preset_names[i]) == scene.style) preset->setCurrentIndex(i);
    }
  });
  QToolButton* like_view = push_button(
      "As in the &view", "Keeps the width, and takes the height that gives the shape on the screen",
      [=, this] {
        document_.edit("size", [=](Scene& scene) { take_shape(scene.style, view_size); });
      });
  auto* dpi = new TextField(
      document_, "resolution", 6,
      [](const Scene& scene) { return setting_named("style.dpi").text(scene); },
      [](Scene& scene, const QString& text) { set_dpi_keeping_inches(scene.style, text); });
  dpi->setObjectName("style.dpi");
  dpi->setToolTip(
      "Pixels per inch. Changing it keeps the printed size, and changes the number of pixels.");
  TextField* type = text_field(
      document_, "style.type_size", "type size", 6,
      "The type size in points. If this field is empty, the type grows with the figure.");
  type->setPlaceholderText("auto");

  form_->addRow("Pre&set", preset);
  form_->addRow("Size", row_of({text_field(document_, "style.size", "size", 12,
                                           "The size in pixels (1200x800), or on paper (8.6x6cm, "
                                           "3.4x2.4in), or a width alone (8.6cm)"),
                                like_view}));
  form_->addRow("", check_box(document_, "style.crop", "&Crop to the content", {}));
  form_->addRow("&Type size", type);
  form_->addRow("Fo&nt", font_box(document_));
  form_->addRow("&DPI", dpi);
}

void ExportDialog::add_colour_rows() {
  form_->addRow("&Background", choice_box(document_, "style.background", "background",
                                          {{"white", "white"},
                                           {"dark", "dark"},
                                           {"transparent", "transparent"},
                                           {"transparent-dark", "transparent, light ink"}},
                                          {}));
  form_->addRow("",
                check_box(document_, "style.one_colour", "One colour, for &greyscale print", {}));
}

void ExportDialog::add_style_rows() {
  const bool is_view = !document_.scene().is_chart();
  const auto box = [&](const char* key, const char* label) {
    return check_box(document_, key, label, {});
  };
  if (is_view)
    form_->addRow("&Line width", text_field(document_, "style.line_width", "line width", 6,
                                            "The width of curves, in twelfths of the type size"));
  TextField* text = text_field(
      document_, "style.text", "caption", 26,
      R"(Replaces the automatic caption. A formula goes between dollar signs, as in $\kappa = 6$.)");
  text->setPlaceholderText("automatic");
  follow(document_, text, [text](const Scene& scene) { text->setEnabled(scene.style.caption); });
  form_->addRow(box("style.caption", "Ca&ption"), text);

  auto* parts = new QGridLayout;
  parts->addWidget(box("style.axis_labels", "Axis labels"), 0, 0);
  if (is_view) {
    parts->addWidget(box("style.axes", "&Axes"), 0, 1);
    parts->addWidget(box("style.colour_bar", "Colour bar"), 1, 0);
    parts->addWidget(box("style.scale_bar", "Scale bar"), 1, 1);
    parts->addWidget(box("style.panel_letters", "Panel letters"), 2, 0);
    parts->addWidget(box("style.parameters", "Seed and tolerance"), 2, 1);
  }
  if (const QString key = topic_of(document_.scene()).key + ".show_driver";
      find_setting(key) != nullptr)
    parts->addWidget(check_box(document_, key, "Driver's plot", {}), 3, 0);
  form_->addRow("Show", parts);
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

bool ExportDialog::is_web_page() const { return format_->currentData() == page_ending; }

void ExportDialog::update_preview() {
  const Scene& chosen = document_.scene();
  job_.start([this, scene = is_web_page() ? on_white_page(chosen, Style().size, 18) : chosen,
              known = known_, room = preview_size * devicePixelRatioF()](const Task& task) {
    const Results results = preview_results(scene, known, task.progress);
    const Sheet sheet = sheet_for(scene, results);
    Results small = results;
    small.sheet = sheet;
    small.sheet->pixels = sheet.pixels.scaled(room, Qt::KeepAspectRatio).expandedTo({1, 1});
    small.sheet->ratio *= std::min(1.0 * room.width() / sheet.pixels.width(),
                                   1.0 * room.height() / sheet.pixels.height());
    task.deliver([=, this, image = figure_image(scene, small, task.progress)] {
      known_ = results;
      show_preview(image);
      printed_->setText(!is_web_page()   ? size_label(sheet)
                        : is_live(scene) ? "A live page, which adapts to the reader's screen"
                                         : "A page with a still picture");
      accept_->setEnabled(true);
    });
  });
}

void ExportDialog::show_preview(const QImage& image) {
  QPixmap pixmap(image.size());
  const bool is_dark = document_.scene().style.is_dark();
  pixmap.fill(is_dark ? QColor(0x202020) : Qt::white);
  {
    constexpr int square = 10;  // of the pattern that shows through a transparent figure
    QPainter painter(&pixmap);
    for (int y = 0; y < image.height(); y += square) {
      for (int x = y % (2 * square); x < image.width(); x += 2 * square)
        painter.fillRect(x, y, square, square, QColor(is_dark ? 0x303030 : 0xE4E4E4));
    }
    painter.drawImage(0, 0, image);
    painter.setPen(palette().mid().color());
    painter.drawRect(pixmap.rect().adjusted(0, 0, -1, -1));
  }
  pixmap.setDevicePixelRatio(devicePixelRatioF());
  preview_->setPixmap(pixmap);
}

}  // namespace isct
