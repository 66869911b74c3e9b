#include "ui/dialogs/animation_dialog.h"

#include <QComboBox>
#include <QLabel>
#include <QSettings>
#include <QSpinBox>

#include "ui/controls/bound.h"
#include "ui/export/film.h"
#include "ui/settings/unused_settings.h"

namespace isct {
namespace {

ExportFormats animation_formats() {
  ExportFormats formats{"animation/format",
                        {{"mp4", "MP4 film"}, {"gif", "GIF"}, {"png", "numbered PNG frames"}}};
  if (!has_ffmpeg()) {
    formats.choices = {formats.choices.back()};
  } else if (h264_encoder().isEmpty()) {
    formats.choices.erase(formats.choices.begin());
  }
  return formats;
}

QSpinBox* count_box(const CountRange& range, const char* key, std::size_t at_first) {
  auto* box = new QSpinBox;
  box->setObjectName(QString::fromUtf8(range.name.data()));
  box->setRange(static_cast<int>(range.min), static_cast<int>(range.max));
  box->setValue(QSettings().value(key, static_cast<int>(at_first)).toInt());
  return box;
}

}  // namespace

AnimationDialog::AnimationDialog(QWidget* parent, const Scene& scene, Results known,
                                 QSize view_size)
    : ExportDialog(parent, "Export animation", scene, std::move(known), view_size,
                   animation_formats()),
      kind_(new QComboBox),
      sweep_range_(sweep_range_controls(document())),
      frames_(count_box(frame_count_range, "animation/frames", Animation().frames)),
      rate_(count_box(frame_rate_range, "animation/fps", Animation().frames_per_second)) {
  kind_->setObjectName("kind");
  kind_->addItem("growth", "growth");
  if (is_drawn("kappa", scene)) kind_->addItem("a sweep of κ", "sweep");
  if (is_drawn("path.unzip", scene)) kind_->addItem("unzipping", "unzip");
  if (viewport_of(scene)) kind_->addItem("the flight into this zoom", "zoom");
  kind_->setCurrentIndex(std::max(0, kind_->findData(QSettings().value("animation/kind"))));
  rate_->setToolTip(QString("A GIF plays at most %1. Numbered frames have no rate of their own.")
                        .arg(fastest_gif_rate));

  if (!endings().contains("mp4")) {
    QLabel* missing = quiet_label(has_ffmpeg() ? "MP4 needs an ffmpeg with\nlibx264 or libopenh264."
                                               : "Install ffmpeg for MP4 and GIF.");
    missing->setObjectName("missing_formats");
    add_row("", missing);
  }
  add_row("S&hows", kind_);
  add_row("κ", sweep_range_);
  add_row("F&rames", frames_);
  add_row("Frames a sec&ond", rate_);

  offer_what_applies();
  for (const QComboBox* box : {kind_, format_box()})
    connect(box, &QComboBox::currentIndexChanged, this, &AnimationDialog::offer_what_applies);
  connect(this, &QDialog::accepted, this, [this] {
    QSettings settings;
    settings.setValue("animation/kind", kind_->currentData());
    settings.setValue("animation/frames", frames_->value());
    settings.setValue("animation/fps", rate_->value());
  });
}

Animation AnimationDialog::animation() const {
  return {static_cast<Animation::Kind>(animation_names.indexOf(kind_->currentData().toString())),
          static_cast<std::size_t>(frames_->value()), static_cast<std::size_t>(rate_->value())};
}

void AnimationDialog::offer_what_applies() {
  const QString ending = endings().front();
  sweep_range_->setEnabled(animation().kind == Animation::Kind::sweep);
  rate_->setEnabled(ending != u"png");
  rate_->setMaximum(static_cast<int>(ending == u"gif" ? fastest_gif_rate : frame_rate_range.max));
}

}  // namespace isct
