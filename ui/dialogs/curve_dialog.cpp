#include "ui/dialogs/curve_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QJsonObject>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

#include "core/curves/placing_by_map.h"
#include "core/support/error.h"
#include "ui/codecs/curve_codecs.h"
#include "ui/controls/appearance.h"
#include "ui/controls/banner.h"
#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/figures/planes.h"
#include "ui/jobs/wording.h"
#include "ui/settings/domains.h"

namespace isct {
namespace {

constexpr QSize curve_preview_size(520, 380);

/// The curve as it is turned, also where that is below the axis.
QImage curve_preview(const Polyline& points, const Placing& placing, const Theme& theme,
                     double ratio) {
  QImage image(curve_preview_size * ratio, QImage::Format_RGB32);
  image.fill(theme.paper);
  if (points.empty()) return image;
  Box box = Box::around(points);
  PlaneMap map;
  if (placing.geometry != Geometry::chordal || is_mapped(placing)) {
    const ShapePointer shape = shape_around(points, placing);
    map = PlaneMap({}, std::make_shared<Domain>(shape, placing.geometry));
    box.include(shape->frame());
  }
  box = box.grown(
      std::max(0.05 * std::max(box.width(), box.height()), 1e-9 * (1 + std::abs(box.centre()))));
  Canvas canvas(image, ratio, theme);
  const Pane pane =
      plane_panes(canvas, {}, canvas.page().adjusted(4, 4, -4, -4), {{box, box, {}, map}}).front();
  canvas.lines(pane, thinned(points, pane.world, pane.unit() / 2), theme.primary(), 1.2);
  canvas.dot(pane, points.front(), 4.5, theme.highlight());
  return image;
}

template <class Widget>
Widget* named(Widget* widget, const char* name) {
  widget->setObjectName(name);
  return widget;
}

}  // namespace

CurveDialog::CurveDialog(QWidget* parent, const QStringList& paths, std::shared_ptr<Table> table)
    : QDialog(parent),
      paths_(paths),
      table_(std::move(table)),
      preview_(named(plain_label(), "preview")),
      message_(named(plain_label(), "message")) {
  setWindowTitle("Open " + QFileInfo(paths.front()).fileName() +
                 (paths.size() > 1 ? QString(" and %1 more").arg(paths.size() - 1) : ""));
  preview_->setFixedSize(curve_preview_size);
  preview_->setAlignment(Qt::AlignCenter);
  message_->setWordWrap(true);
  message_->setAlignment(Qt::AlignTop);
  message_->setFixedHeight(4 * fontMetrics().lineSpacing());
  auto* buttons = new QDialogButtonBox;
  accept_ = named(buttons->addButton("&Unzip", QDialogButtonBox::AcceptRole), "unzip");
  buttons->addButton("Cancel", QDialogButtonBox::RejectRole);
  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

  auto* layout = new QGridLayout(this);
  layout->addWidget(preview_, 0, 0);
  layout->addWidget(make_form(), 0, 1);
  layout->addWidget(message_, 1, 0, 1, 2);
  layout->addWidget(buttons, 2, 1);
  layout->setSizeConstraint(QLayout::SetFixedSize);
  connect(&job_, &Job::failed, this, [this](const QString& text) {
    message_->setText(as_sentence(text));
    if (preview_->pixmap().isNull()) preview_->setText("Choose the columns on the right.");
  });
  update_preview();
}

QWidget* CurveDialog::make_form() {
  auto* widget = new QWidget;
  auto* form = new QFormLayout(widget);
  QStringList columns = {"the file's own"};
  for (std::size_t column = 0; column < std::min<std::size_t>(table_->columns(), 200); ++column)
    columns << QString::fromStdString(table_->label(column));
  const auto combo = [&](const char* label, const char* name, const QStringList& items) {
    auto* box = named(new QComboBox, name);
    box->addItems(items);
    form->addRow(label, box);
    connect(box, &QComboBox::activated, this, &CurveDialog::update_preview);
    return box;
  };
  const auto line = [&](const char* label, const char* name, const char* placeholder) {
    auto* edit = named(new QLineEdit, name);
    edit->setPlaceholderText(placeholder);
    form->addRow(label, edit);
    connect(edit, &QLineEdit::textChanged, this, &CurveDialog::update_preview);
    return edit;
  };
  const auto check = [&](const char* label, const char* name) {
    auto* box = named(new QCheckBox(label), name);
    form->addRow("", box);
    connect(box, &QCheckBox::toggled, this, &CurveDialog::update_preview);
    return box;
  };
  x_ = combo("&x", "x", columns);
  y_ = combo("&y", "y", columns);
  curve_column_ = combo("Curve c&olumn", "curve column", columns);
  curve_column_->setToolTip("The column that says which curve each point belongs to");
  split_ = line("S&plit", "split", "at sides longer than this");
  number_ = named(new QSpinBox, "curve");
  number_->setRange(1, 1);
  form->addRow("Shown &curve", number_);
  connect(number_, &QSpinBox::valueChanged, this, [this](int number) {
    wanted_number_ = static_cast<std::size_t>(number);
    update_preview();
  });
  reverse_ = check("&Reverse: start at the last point", "reverse");
  either_end_ = check("Reverse only curves that &need it", "either end");
  turn_ = line("&Turn", "turn", "degrees, anticlockwise");
  mirror_ = check("&Mirror y, as in an image", "mirror");
  geometry_ = combo("&Geometry", "geometry",
                    {"chordal, in a half-plane", "radial, in a disc", "dipolar, in a strip"});
  domain_ = combo("Dom&ain", "domain",
                  {"the geometry's own", "half-plane", "disc", "strip", "square", "triangle"});
  target_ = line("Target", "target", "opposite the start");
  domain_size_ = line("&Domain size", "domain size", "the radius, or the height");
  centre_ = line("Ce&ntre", "centre", "0, 0");
  ends_ = combo("&Ends", "ends", {"far away", "on the axis"});
  cut_ = check("Cut &where it leaves the domain", "cut");
  subdivide_ = line("&Subdivide", "subdivide", "the longest side");
  skip_ = check("S&kip curves that cannot be placed", "skip");
  const auto show_rows = [=, this] {
    const DomainSettings place = domain();
    const DomainKind kind = place.acting_kind();
    form->setRowVisible(domain_size_, kind == DomainKind::disc || kind == DomainKind::strip);
    form->setRowVisible(centre_, kind == DomainKind::disc);
    form->setRowVisible(ends_, place.geometry == Geometry::chordal);
    form->setRowVisible(target_, !place.is_own());
    form->setRowVisible(turn_, place.is_own());
    form->setRowVisible(mirror_, place.is_own());
  };
  for (const QComboBox* box : {geometry_, domain_})
    connect(box, &QComboBox::currentIndexChanged, widget, show_rows);
  show_rows();
  return widget;
}

Unplaceable CurveDialog::unplaceable() const {
  return skip_->isChecked() ? Unplaceable::skip : Unplaceable::refuse;
}

DomainSettings CurveDialog::domain() const {
  DomainSettings place{static_cast<Geometry>(geometry_->currentIndex())};
  if (domain_->currentIndex() > 0)
    place.kind = static_cast<DomainKind>(domain_->currentIndex() - 1);
  return place;
}

CurveReading CurveDialog::reading() const {
  // A row that is hidden has no effect.
  const bool ends_on_axis = !ends_->isHidden() && ends_->currentIndex() == 1;
  QJsonObject given{{"mirror", !mirror_->isHidden() && mirror_->isChecked()},
                    {"cut", cut_->isChecked()},
                    {"reverse", reverse_->isChecked()},
                    {"either_end", either_end_->isChecked()},
                    {"ends", ends_on_axis ? "axis" : "infinity"},
                    {"geometry", geometry_name(domain().geometry)}};
  if (domain_->currentIndex() > 0) given["in_domain"] = domain_->currentText();
  for (const QLineEdit* line : {split_, turn_, domain_size_, centre_, target_, subdivide_}) {
    if (!line->isHidden() && !line->text().trimmed().isEmpty())
      given[line->objectName().replace(' ', '_')] = line->text().trimmed();
  }
  if ((x_->currentIndex() == 0) != (y_->currentIndex() == 0))
    throw InputError("choose a column for both x and y");
  if (x_->currentIndex() > 0)
    given["columns"] = QString("%1,%2").arg(x_->currentIndex()).arg(y_->currentIndex());
  if (curve_column_->currentIndex() > 0)
    given["curve_column"] = QString::number(curve_column_->currentIndex());
  return codec::curve_reading.read(given);
}

void CurveDialog::update_preview() {
  accept_->setEnabled(false);
  CurveReading chosen;
  try {
    chosen = reading();
  } catch (const InputError& error) {
    job_.cancel();
    return message_->setText(as_sentence(window_text(error)));
  }
  job_.start([this, chosen, paths = paths_, table = table_, skips = skip_->isChecked(),
              number = wanted_number_, ratio = devicePixelRatioF(),
              &theme = screen_theme()](const Task& task) {
    const CurveTable curves = curves_in(table, chosen);
    std::size_t shown = std::min(number, curves.size());
    if (skips) shown = first_placeable(curves, chosen.placing, shown - 1).value_or(shown - 1) + 1;
    task.deliver([=, this, count = curves.size(),
                  image = curve_preview(oriented(curves.points(shown - 1), chosen.placing),
                                        chosen.placing, theme, ratio)] {
      QPixmap pixmap = QPixmap::fromImage(image);
      pixmap.setDevicePixelRatio(ratio);
      preview_->setPixmap(pixmap);
      const QSignalBlocker blocker(number_);
      number_->setMaximum(static_cast<int>(count));
      number_->setValue(static_cast<int>(shown));
      number_->setEnabled(count > 1);
      number_->setSuffix(QString(" of %1").arg(count));
    });
    const auto open_shown = [&] {
      if (is_outline(curves.points(shown - 1), chosen.placing))
        return open_outline(paths.front(), curves, chosen, shown);
      if (!skips || paths.size() == 1 || can_be_placed(curves.points(shown - 1), chosen.placing))
        return open_curve(paths.front(), table, chosen, shown);
      return OpenedCurve{first_placeable_curve(paths, chosen), 1, {"this file will be skipped"}};
    };
    task.deliver([this, opened = open_shown()] {
      opened_ = opened;
      const QString notes = window_text(joined(opened.notes, "; "));
      message_->setText(as_sentence(count_label(opened.file.points->size(), "point") +
                                    (notes.isEmpty() ? "" : "; " + notes)));
      accept_->setEnabled(true);
    });
  });
}

}  // namespace isct
