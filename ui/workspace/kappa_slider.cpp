#include "ui/workspace/kappa_slider.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include "ui/controls/appearance.h"
#include "ui/controls/bound.h"
#include "ui/kinds/view.h"

namespace isct {
namespace {

constexpr double slider_span = 10;
constexpr int notches_per_unit = 100;

struct Phase {
  double from;
  double to;
  const char* name;
};
constexpr std::array<Phase, 3> phases = {
    {{0, 4, "simple"}, {4, 8, "self-touching"}, {8, slider_span, "space-filling"}}};

}  // namespace

KappaSlider::KappaSlider(Document& document) : document_(document) {
  setOrientation(Qt::Horizontal);
  setRange(0, static_cast<int>(slider_span) * notches_per_unit);
  setSingleStep(notches_per_unit / 20);
  setPageStep(notches_per_unit);
  setFocusPolicy(Qt::StrongFocus);
  setMouseTracking(true);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  setToolTip("κ: how hard the driver shakes. Drag, use the arrow keys, or click a named value.");
  bind_slider(this, document, "kappa", "κ", notches_per_unit);
  follow(document, this, [this](const Scene&) { update(); });
}

QFont KappaSlider::small_font() const {
  QFont small = font();
  small.setPixelSize(qRound(0.92 * QFontInfo(font()).pixelSize()));
  return small;
}

double KappaSlider::row() const { return QFontMetricsF(small_font()).height() + 3; }

QSize KappaSlider::sizeHint() const { return {qRound(40 * row()), qRound(3.1 * row())}; }
QSize KappaSlider::minimumSizeHint() const { return {qRound(22 * row()), sizeHint().height()}; }

QPointF KappaSlider::place_of(double kappa) const {
  const double margin = 0.7 * row();
  return {margin + std::min(kappa, slider_span) / slider_span * (width() - 2 * margin),
          height() / 2.0};
}

QRectF KappaSlider::mark_of(const NamedModel& model) const {
  const double width = QFontMetricsF(small_font()).horizontalAdvance(kappa_label(model.kappa)) + 8;
  QRectF mark(place_of(model.kappa).x() - width / 2, height() - row(), width, row());
  // On a narrow slider 8/3 makes way for 3.
  if (model.kappa == 8.0 / 3)
    mark.moveRight(std::min(mark.right(), mark_of(named_models[2]).left()));
  return mark;
}

const NamedModel* KappaSlider::model_at(QPointF place) const {
  const auto model = std::ranges::find_if(
      named_models, [&](const NamedModel& m) { return mark_of(m).contains(place); });
  return model == named_models.end() ? nullptr : model;
}

void KappaSlider::paintEvent(QPaintEvent* /*event*/) {
  const Theme& theme = screen_theme();
  const double kappa = document_.scene().curve.kappa;
  const double thickness = 0.22 * row();
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setFont(small_font());

  const Scene& scene = document_.scene();
  const ModelChoice* models = kind_of(scene.view).models;
  const NamedModel* named = hovered_;
  if (named == nullptr && models != nullptr)
    named = &named_models[static_cast<std::size_t>(models->chosen(scene))];
  const std::size_t present = kappa <= 4 ? 0 : kappa < 8 ? 1 : 2;
  for (std::size_t i = 0; i < phases.size(); ++i) {
    const QRectF band(place_of(phases[i].from) + QPointF(0.5, -thickness),
                      place_of(phases[i].to) + QPointF(-0.5, thickness));
    painter.setPen(Qt::NoPen);
    painter.setBrush(
        with_alpha(theme.at_time(0.12 + 0.38 * static_cast<double>(i)), i == present ? 0.85 : 0.4));
    painter.drawRoundedRect(band, 2, 2);
    painter.setPen(i == present ? theme.ink : theme.faint);
    if (named == nullptr)
      painter.drawText(QRectF(band.left() - 12, 0, band.width() + 24, row()), Qt::AlignCenter,
                       phases[i].name);
  }
  if (named != nullptr) {
    // Its name stands over its mark, in place of the phases' names.
    const QString text = models != nullptr
                             ? models->name(static_cast<Model>(named - named_models.data()))
                             : named->name;
    QRectF name(0, 0, QFontMetricsF(small_font()).horizontalAdvance(text) + 8, row());
    name.moveLeft(std::clamp(place_of(named->kappa).x() - name.width() / 2, 0.0,
                             std::max(0.0, width() - name.width())));
    painter.setPen(theme.ink);
    painter.drawText(name, Qt::AlignCenter, text);
  }
  for (const NamedModel& model : named_models) {
    const QPointF place = place_of(model.kappa);
    painter.setPen(theme.faint);
    painter.drawLine(place + QPointF(0, thickness + 1), place + QPointF(0, thickness + 5));
    painter.setPen(model.kappa == kappa ? theme.ink : theme.primary());
    painter.drawText(mark_of(model), Qt::AlignCenter, kappa_label(model.kappa));
  }
  painter.setPen(QPen(hasFocus() ? theme.primary() : theme.ink, 2));
  painter.setBrush(theme.paper);
  painter.drawEllipse(place_of(kappa), 0.46 * row(), 0.46 * row());
}

void KappaSlider::move_to(double x) {
  const double fraction = (x - place_of(0).x()) / (place_of(slider_span).x() - place_of(0).x());
  setSliderPosition(qRound(std::clamp(fraction, 0.0, 1.0) * maximum()));
}

void KappaSlider::mousePressEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton) return;
  if (const NamedModel* model = model_at(event->position())) {
    document_.edit("κ", [=](Scene& scene) {
      scene.curve.kappa = model->kappa;
      if (const ModelChoice* models = kind_of(scene.view).models)
        models->choose(scene, static_cast<Model>(model - named_models.data()));
    });
    return;
  }
  setSliderDown(true);
  move_to(event->position().x());
}

void KappaSlider::mouseMoveEvent(QMouseEvent* event) {
  if (isSliderDown()) return move_to(event->position().x());
  hovered_ = model_at(event->position());
  update();
  setCursor(hovered_ != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void KappaSlider::mouseReleaseEvent(QMouseEvent* /*event*/) { setSliderDown(false); }

bool KappaSlider::event(QEvent* event) {
  if (event->type() == QEvent::Leave) {
    hovered_ = nullptr;
    update();
  }
  if (event->type() == QEvent::ToolTip) {
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const NamedModel* model = model_at(help->pos())) {
      QToolTip::showText(help->globalPos(),
                         "The lattice model with κ = " + kappa_label(model->kappa) + " is " +
                             model->article + model->name,
                         this);
      return true;
    }
  }
  return QAbstractSlider::event(event);
}

}  // namespace isct
