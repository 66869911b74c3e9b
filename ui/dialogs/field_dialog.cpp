#include "ui/dialogs/field_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/column_names.h"
#include "ui/codecs/field_codecs.h"
#include "ui/controls/appearance.h"
#include "ui/controls/banner.h"
#include "ui/controls/bound.h"
#include "ui/export/figure_files.h"
#include "ui/figures/labels.h"
#include "ui/jobs/wording.h"

namespace isct {
namespace {

constexpr QSize field_preview_size(560, 420);

/// The quantities of a file are its columns, or else its arrays, or else its channels.
const std::vector<std::string>& quantities_in(const FieldContents& contents) {
  return !contents.columns.empty()  ? contents.columns
         : !contents.arrays.empty() ? contents.arrays
                                    : contents.channels;
}

/// The text that chooses a quantity. It is the name, unless that could be misunderstood.
std::string choice_of(const FieldContents& contents, std::size_t index) {
  const std::vector<std::string>& names = quantities_in(contents);
  const std::string& name = names.at(index);
  const auto is_alike = [&](const std::string& other) {
    return in_lower_case(other) == in_lower_case(name);
  };
  const bool is_clear = std::ranges::count_if(names, is_alike) == 1 && !read_count(name) &&
                        name == trimmed(name) && name.find(',') == std::string::npos;
  return is_clear || &names == &contents.arrays ? name : std::to_string(index + 1);
}

/// Each item's data is the text that chooses it.
void offer(QComboBox& list, const QString& none, const FieldContents& contents,
           const QString& chosen) {
  constexpr std::size_t most_offered = 200;
  const std::vector<std::string>& names = quantities_in(contents);
  list.addItem(none, "");
  for (std::size_t i = 0; i < std::min(names.size(), most_offered); ++i)
    list.addItem(printable(names[i]), QString::fromStdString(choice_of(contents, i)));
  const int number = &names == &contents.arrays ? 0 : chosen.toInt();
  list.setCurrentIndex(
      number > 0 && number < list.count()
          ? number
          : std::max(0, list.findData(chosen, Qt::UserRole, Qt::MatchFixedString)));
}

std::string choice_in(const QComboBox* list) {
  return list != nullptr ? list->currentData().toString().toStdString() : "";
}

QImage field_preview(Scene scene, const OpenedField& opened, double ratio,
                     const Progress& progress) {
  opened.put_into(scene);
  scene.subject = Subject::view;
  scene.field.viewport = {};
  scene.field.line = {};
  scene.style = {.size = field_preview_size * ratio};
  scene.style.type_size = 9 * ratio;
  return figure_image(scene, compute_results(scene, {}, progress), progress);
}

}  // namespace

FieldDialog::FieldDialog(QWidget* parent, Scene scene, FileList files, FieldContents contents)
    : QDialog(parent),
      scene_(std::move(scene)),
      files_(std::move(files)),
      contents_(std::move(contents)),
      form_(new QFormLayout),
      preview_(plain_label()),
      message_(plain_label()) {
  const QStringList& names = files_.paths.empty() ? scene_.field.origin.names : files_.paths;
  setWindowTitle("Prepare " + QFileInfo(names.front()).fileName());
  preview_->setObjectName("preview");
  preview_->setFixedSize(field_preview_size);
  preview_->setAlignment(Qt::AlignCenter);
  message_->setObjectName("message");
  message_->setWordWrap(true);
  message_->setAlignment(Qt::AlignTop);
  message_->setFixedHeight(5 * fontMetrics().lineSpacing());
  auto* buttons = new QDialogButtonBox;
  accept_ = buttons->addButton("&Use", QDialogButtonBox::AcceptRole);
  accept_->setObjectName("use");
  buttons->addButton("Cancel", QDialogButtonBox::RejectRole);
  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

  auto* layout = new QGridLayout(this);
  layout->addWidget(preview_, 0, 0);
  layout->addLayout(form_, 0, 1);
  layout->addWidget(message_, 1, 0, 1, 2);
  layout->addWidget(buttons, 2, 1);
  layout->setSizeConstraint(QLayout::SetFixedSize);
  add_reading_rows(scene_.field.origin.reading);
  add_preparation_rows(scene_.field.preparation);
  connect(&job_, &Job::failed, this, [this](const QString& text) {
    message_->setText(as_sentence(text));
    preview_->setText("Say on the right what the field is.");
  });
  update_preview();
}

QComboBox* FieldDialog::add_list(const QString& label, const char* name) {
  auto* list = new QComboBox;
  list->setObjectName(name);
  form_->addRow(label, list);
  connect(list, &QComboBox::activated, this, &FieldDialog::update_preview);
  return list;
}

void FieldDialog::add_reading_rows(const FieldReading& reading) {
  const QString columns = QString::fromStdString(reading.columns);
  const QString velocity = QString::fromStdString(reading.vorticity);
  if (!contents_.columns.empty()) {
    offer(*(x_ = add_list("&x", "x")), "the file's own", contents_, columns.section(',', 0, 0));
    offer(*(y_ = add_list("&y", "y")), "the file's own", contents_, columns.section(',', 1, 1));
  }
  if (!quantities_in(contents_).empty()) {
    const QString own =
        x_ != nullptr
            ? columns.section(',', 2, 2)
            : QString::fromStdString(contents_.arrays.empty() ? reading.channel : reading.array);
    offer(*(quantity_ = add_list("&Field", "quantity")), "the file's own", contents_,
          velocity.isEmpty() ? own : velocity.section(',', 0, 0));
    offer(*(second_ = add_list("&Vorticity, with v", "second")), "none", contents_,
          velocity.section(',', 1, 1));
    second_->setToolTip("Takes the field above as u and this as v, and shows their vorticity");
  }
  if (contents_.shape.size() < 3 && contents_.arrays.empty()) return;
  frame_axis_ = add_list("F&rames", "frame axis");
  frame_axis_->addItem("the first indices");
  const auto indices = static_cast<int>(std::max<std::size_t>(contents_.shape.size(), 3));
  for (int axis = 1 - indices; axis < 0; ++axis) {
    const std::size_t place = contents_.shape.size() + axis;
    frame_axis_->addItem(
        "index " + short_label(axis) + (axis == -1 ? ", the last" : "") +
            (place < contents_.shape.size() ? " (" + count_label(contents_.shape[place]) + ')'
                                            : ""),
        axis);
    if (reading.frame_axis == axis || reading.frame_axis == axis + indices)
      frame_axis_->setCurrentIndex(frame_axis_->count() - 1);
  }
}

void FieldDialog::add_preparation_rows(const Preparation& steps) {
  const auto line = [&](const char* label, const char* name, const char* placeholder,
                        const QString& text) {
    auto* edit = new QLineEdit(text);
    edit->setObjectName(name);
    edit->setPlaceholderText(placeholder);
    edit->setMinimumWidth(edit->fontMetrics().horizontalAdvance(placeholder) + 20);
    form_->addRow(label, edit);
    connect(edit, &QLineEdit::textChanged, this, &FieldDialog::update_preview);
    return edit;
  };
  const auto check = [&](const char* label, const char* name, bool is_on) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setChecked(is_on);
    form_->addRow("", box);
    connect(box, &QCheckBox::toggled, this, &FieldDialog::update_preview);
    return box;
  };
  const auto has = [&](Flattening part) { return std::ranges::count(steps.flatten, part) > 0; };
  QStringList marks;
  for (const double mark : steps.missing) marks << QString::fromStdString(exact_text(mark));
  missing_ = line("&Missing", "missing", "values, such as 254; 255", marks.join("; "));
  trend_ = add_list("R&emove", "trend");
  trend_->addItems({"no trend", "a plane", "a bow"});
  trend_->setCurrentIndex(has(Flattening::bow) ? 2 : has(Flattening::plane) ? 1 : 0);
  rows_ = check("and each row's &offset", "rows", has(Flattening::rows));
  fill_ = check("Fill small &holes", "fill", steps.fill_holes);
  aspect_ = line("&Cells", "aspect", "height over width",
                 steps.aspect ? QString::fromStdString(exact_text(*steps.aspect)) : "");
  plateau_ = add_list("&Plateau", "plateau");
  plateau_->addItems({"automatic", "low", "high"});
  plateau_->setCurrentIndex(static_cast<int>(steps.plateau));
  plateau_->setToolTip("The side of the lines for the cells that equal the level");
}

FieldReading FieldDialog::reading() const {
  FieldReading chosen = scene_.field.origin.reading;
  if (frame_axis_ != nullptr) {
    const QVariant axis = frame_axis_->currentData();
    chosen.frame_axis = axis.isValid() ? std::optional(axis.toInt()) : std::nullopt;
  }
  if (quantity_ == nullptr) return chosen;
  const bool is_vorticity = !choice_in(second_).empty();
  if (is_vorticity && choice_in(quantity_).empty()) throw InputError("choose u as the field");
  chosen.vorticity = is_vorticity ? choice_in(quantity_) + ',' + choice_in(second_) : "";
  const std::string quantity = is_vorticity ? "" : choice_in(quantity_);
  if (x_ == nullptr) {
    (contents_.arrays.empty() ? chosen.channel : chosen.array) = quantity;
    return chosen;
  }
  const auto named =
      coordinate_columns(contents_.columns).value_or(std::array<std::size_t, 2>{0, 1});
  const auto coordinate = [&](const QComboBox* list, std::size_t usual) {
    return choice_in(list).empty() ? choice_of(contents_, usual) : choice_in(list);
  };
  chosen.columns = (choice_in(x_) + choice_in(y_) + quantity).empty()
                       ? ""
                       : coordinate(x_, named[0]) + ',' + coordinate(y_, named[1]) +
                             (quantity.empty() ? "" : ',' + quantity);
  return chosen;
}

Preparation FieldDialog::preparation() const {
  Preparation steps{.missing = codec::missing_values.read(missing_->text().trimmed()),
                    .fill_holes = fill_->isChecked(),
                    .aspect = codec::aspect.read(aspect_->text().trimmed()),
                    .plateau = static_cast<Plateau>(plateau_->currentIndex())};
  if (trend_->currentIndex() > 0)
    steps.flatten.push_back(static_cast<Flattening>(trend_->currentIndex() - 1));
  if (rows_->isChecked()) steps.flatten.push_back(Flattening::rows);
  return steps;
}

void FieldDialog::update_preview() {
  accept_->setEnabled(false);
  OpenedField asked{scene_.field.origin, scene_.field.values};
  try {
    asked.origin.reading = reading();
    asked.preparation = preparation();
  } catch (const InputError& error) {
    job_.cancel();
    return message_->setText(as_sentence(window_text(error)));
  }
  job_.start([this, asked, scene = scene_, files = files_,
              ratio = devicePixelRatioF()](const Task& task) {
    const OpenedField opened = files.paths.empty() ? asked
                                                   : open_field(files, asked.origin.reading,
                                                                asked.preparation, task.progress);
    task.deliver([=, this, image = field_preview(scene, opened, ratio, task.progress)] {
      QPixmap pixmap = QPixmap::fromImage(image);
      pixmap.setDevicePixelRatio(ratio);
      preview_->setPixmap(pixmap);
      opened_ = opened;
      const QString notes = window_text(joined(opened.notes, "; "));
      message_->setText(as_sentence(count_label(opened.origin.frames, "frame") +
                                    (notes.isEmpty() ? "" : "; " + notes)));
      accept_->setEnabled(true);
    });
  });
}

}  // namespace isct
