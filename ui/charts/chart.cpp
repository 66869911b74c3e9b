#include "ui/charts/chart.h"

#include <QCategoryAxis>
#include <QChart>
#include <QCoreApplication>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QMouseEvent>
#include <QPicture>
#include <QScatterSeries>
#include <future>

#include "ui/figures/frames.h"

namespace isct {
namespace {

constexpr int chart_text = 12;
constexpr double marker_size = 8;

QColor colour_of(const ChartSeries& series, const Theme& theme) {
  return series.colour ? theme.series[*series.colour % theme.series.size()] : theme.ink;
}

QPen pen_of(const ChartSeries& series, const Theme& theme) {
  QPen pen(colour_of(series, theme), 1.4, Qt::SolidLine, Qt::FlatCap);
  if (series.kind == ChartSeries::Kind::theory) pen.setDashPattern({4, 3});
  return pen;
}

/// Something painted at one depth among a chart's own items.
class Layer : public QGraphicsItem {
 public:
  Layer(QChart* chart, double depth, std::function<void(QPainter&)> paint)
      : QGraphicsItem(chart), paint_(std::move(paint)) {
    setZValue(depth);
  }
  QRectF boundingRect() const override { return {0, 0, 1e5, 1e5}; }
  void paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/,
             QWidget* /*widget*/) override {
    paint_(*painter);
  }

 private:
  std::function<void(QPainter&)> paint_;
};

}  // namespace

/// Qt Charts draws the axes and the series. It has no error bars or bands, and its legend cannot
/// show dashes inside the plot, so two layers add those.
class ChartItem : public QChart {
 public:
  ChartItem() {
    legend()->hide();
    setBackgroundVisible(false);
    layout()->setContentsMargins(0, 0, 0, 0);
    setMargins({20, 2, 4, 16});  // room for the axes' titles
    addAxis(x_, Qt::AlignBottom);
    addAxis(y_, Qt::AlignLeft);
    new Layer(this, 3.5, [this](QPainter& painter) { paint_under(painter); });
    new Layer(this, 9, [this](QPainter& painter) { paint_over(painter); });
  }

  const ChartSpec& spec() const { return spec_; }

  void show_spec(const ChartSpec& spec, const Theme& theme) {
    spec_ = spec;
    theme_ = &theme;
    removeAllSeries();
    set_axis(*x_, spec.x);
    set_axis(*y_, spec.y);
    for (const ChartSeries& each : spec.series) add(each);
    update();
  }

  void set_size(QSizeF size) {
    setMinimumSize(1, 1);
    resize(size);
    // A chart with a fixed plot area does not move its axes along, so Qt lays out all of it.
    layout()->invalidate();
    layout()->activate();
  }

  Pane pane() const {
    return {
        .rect = plotArea(),
        .world = {spec_.x.range.low, spec_.y.range.low, spec_.x.range.high, spec_.y.range.high}};
  }

 private:
  void set_axis(QCategoryAxis& axis, const ChartAxis& spec) const {
    for (const QString& label : axis.categoriesLabels()) axis.remove(label);
    axis.setRange(spec.range.low, spec.range.high);
    axis.setStartValue(spec.range.low - 1);
    axis.setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    for (const Tick& tick : spec.ticks) axis.append(tick.label.toHtmlEscaped(), tick.value);
    axis.setTruncateLabels(false);
    axis.setLabelsFont(figure_font(chart_text - 1));
    axis.setLabelsColor(theme_->faint);
    axis.setLinePen(QPen(theme_->faint, 1));
    axis.setGridLinePen(QPen(with_alpha(theme_->rule, 0.7), 1));
  }

  void add(const ChartSeries& spec) {
    const auto attach = [&](QXYSeries* series, const Polyline& points) {
      QList<QPointF> list;
      for (const Complex z : points) list.append({z.real(), z.imag()});
      series->replace(list);
      addSeries(series);
      series->attachAxis(x_);
      series->attachAxis(y_);
      return series;
    };
    Polyline points;
    for (const ChartPoint& point : spec.points) {
      if (std::isfinite(point.x) && std::isfinite(point.y)) points.emplace_back(point.x, point.y);
    }
    if (spec.kind == ChartSeries::Kind::points) {
      auto* scatter = new QScatterSeries;
      scatter->setMarkerSize(marker_size);
      scatter->setBrush(colour_of(spec, *theme_));
      scatter->setPen(QPen(theme_->paper, 1));
      attach(scatter, points);
      return;
    }
    for (const Polyline& piece : thinned(points, pane().world, 0)) {
      attach(new QLineSeries, piece)->setPen(pen_of(spec, *theme_));
    }
  }

  void paint_under(QPainter& painter) const {
    const Pane plot = pane();
    if (spec_.band) {
      painter.fillRect(QRectF(plot.to_page({spec_.band->low, plot.world.top}),
                              plot.to_page({spec_.band->high, plot.world.bottom})),
                       with_alpha(theme_->primary(), 0.09));
    }
    for (const ChartSeries& series : spec_.series) {
      painter.setPen(QPen(with_alpha(colour_of(series, *theme_), 0.75), 1));
      for (const ChartPoint& point : series.points) {
        if (!point.bar) continue;
        const QPointF low = plot.to_page({point.x, std::max(point.bar->low, plot.world.bottom)});
        const QPointF high = plot.to_page({point.x, std::min(point.bar->high, plot.world.top)});
        const QPointF cap(2.5, 0);
        painter.drawLines(
            QList<QLineF>{{low, high}, {low - cap, low + cap}, {high - cap, high + cap}});
      }
    }
  }

  void paint_over(QPainter& painter) const {
    const QRectF plot = plotArea();
    painter.setFont(figure_font(chart_text));
    painter.setPen(theme_->ink);
    painter.drawText(QRectF(plot.left(), size().height() - 19, plot.width(), 18), Qt::AlignCenter,
                     spec_.x.title);
    painter.save();
    painter.translate(2, plot.center().y());
    painter.rotate(-90);
    painter.drawText(QRectF(-200, 0, 400, 18), Qt::AlignCenter, spec_.y.title);
    painter.restore();
    paint_legend(painter, plot.adjusted(8, 5, -6, -5));
    if (spec_.message.isEmpty()) return;
    painter.setFont(figure_font(chart_text + 1));
    painter.fillRect(
        painter.boundingRect(plot, Qt::AlignCenter, spec_.message).adjusted(-6, -3, 6, 3),
        theme_->paper);
    painter.setPen(theme_->faint);
    painter.drawText(plot, Qt::AlignCenter, spec_.message);
  }

  void paint_legend(QPainter& painter, const QRectF& within) const {
    constexpr double row_height = 15;
    constexpr double key_width = 25;
    painter.setFont(figure_font(chart_text - 1));
    QRectF box = QRectF(within.topLeft(), QSizeF(0, 0));
    for (const ChartSeries& series : spec_.series) {
      if (series.name.isEmpty()) continue;
      box.setWidth(std::max(
          box.width(), key_width + QFontMetricsF(painter.font()).horizontalAdvance(series.name)));
      box.setHeight(box.height() + row_height);
    }
    if (box.isEmpty()) return;
    if (spec_.legend_corner & Qt::AlignRight) box.moveRight(within.right());
    if (spec_.legend_corner & Qt::AlignBottom) box.moveBottom(within.bottom());
    painter.fillRect(box.adjusted(-3, -1, 3, 1), with_alpha(theme_->paper, 0.75));
    QPointF at(box.left(), box.top() + row_height / 2);
    for (const ChartSeries& series : spec_.series) {
      if (series.name.isEmpty()) continue;
      if (series.kind == ChartSeries::Kind::points) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour_of(series, *theme_));
        painter.drawEllipse(at + QPointF(9, 0), 3.5, 3.5);
      } else {
        painter.setPen(pen_of(series, *theme_));
        painter.drawLine(at, at + QPointF(18, 0));
      }
      painter.setPen(theme_->ink);
      painter.drawText(at + QPointF(key_width, 4), series.name);
      at.ry() += row_height;
    }
  }

  QCategoryAxis* x_ = new QCategoryAxis;
  QCategoryAxis* y_ = new QCategoryAxis;
  ChartSpec spec_;
  const Theme* theme_ = &Theme::light();
};

namespace {

QPicture record_chart(const ChartSpec& spec, const Theme& theme, QSizeF size) {
  QGraphicsScene scene;
  auto* chart = new ChartItem;
  scene.addItem(chart);
  chart->show_spec(spec, theme);
  chart->set_size(size);
  QPicture picture;
  QPainter painter(&picture);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
  scene.render(&painter, QRectF({}, size), QRectF({}, size));
  painter.end();
  return picture;
}

/// The wait must end when the work is cancelled, since the GUI thread may itself be waiting for the
/// work to end. So `record` may outlive the caller, and must own what it uses.
QPicture on_gui_thread(const std::function<QPicture()>& record, const Progress& progress) {
  const auto task = std::make_shared<std::packaged_task<QPicture()>>(record);
  std::future<QPicture> picture = task->get_future();
  QMetaObject::invokeMethod(QCoreApplication::instance(), [task] { (*task)(); });
  while (picture.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready)
    progress.throw_if_cancelled();
  return picture.get();
}

}  // namespace

void paint_chart(Canvas& canvas, const ChartSpec& spec, const Style& style) {
  // A chart has less in it than a path, so its type can be larger.
  constexpr double zoom = 1.35;
  const QRectF area =
      paint_caption(canvas, style, spec.is_of_one_kappa ? spec.headline : "", spec.setting)
          .adjusted(4, 4, -6, -4);
  const QPicture picture =
      on_gui_thread([spec, theme = canvas.theme(),
                     size = area.size() / zoom] { return record_chart(spec, theme, size); },
                    canvas.progress());

  // Qt enlarges a picture by the device's resolution over the screen's, which is undone here.
  QPainter& painter = canvas.painter();
  painter.save();
  painter.translate(area.topLeft());
  painter.scale(zoom * picture.logicalDpiX() / painter.device()->logicalDpiX(),
                zoom * picture.logicalDpiY() / painter.device()->logicalDpiY());
  painter.drawPicture(0, 0, picture);
  painter.restore();
}

ChartView::ChartView() : chart_(new ChartItem) {
  setScene(new QGraphicsScene(this));
  scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
  scene()->addItem(chart_);
  setFrameShape(QFrame::NoFrame);
  setRenderHint(QPainter::Antialiasing);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setViewportUpdateMode(QGraphicsView::FullViewportUpdate);
  setFocusPolicy(Qt::NoFocus);
  setAcceptDrops(false);
  setMouseTracking(true);
  setMinimumSize(240, 120);
}

void ChartView::show_chart(const ChartSpec& spec, const Theme& theme, double zoom) {
  zoom_ = zoom;
  setBackgroundBrush(theme.paper);
  chart_->show_spec(spec, theme);
  fit_chart();
}

const ChartSpec& ChartView::spec() const { return chart_->spec(); }

QPointF ChartView::place_of(double x, double y) const {
  return chart_->pane().to_page({x, y}) * zoom_;
}

void ChartView::fit_chart() {
  const QSizeF size = QSizeF(viewport()->size()) / zoom_;
  chart_->set_size(size);
  setSceneRect({{}, size});
  setTransform(QTransform::fromScale(zoom_, zoom_));
}

void ChartView::resizeEvent(QResizeEvent* /*event*/) { fit_chart(); }
void ChartView::wheelEvent(QWheelEvent* event) { event->ignore(); }

std::optional<double> ChartView::point_near(QPointF place) const {
  for (const ChartSeries& series : spec().series) {
    if (series.kind != ChartSeries::Kind::points) continue;
    for (const ChartPoint& point : series.points) {
      if (QLineF(place_of(point.x, point.y), place).length() <= marker_size * zoom_) return point.x;
    }
  }
  return std::nullopt;
}

std::optional<double> ChartView::anchor_near(QPointF place) const {
  if (!spec().band || !spec().is_editable) return std::nullopt;
  const auto is_near = [&](double x) { return std::abs(place_of(x, 0).x() - place.x()) <= 8; };
  if (is_near(spec().band->low)) return spec().band->high;
  return is_near(spec().band->high) ? std::optional(spec().band->low) : std::nullopt;
}

void ChartView::mousePressEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton || !spec().is_editable) return;
  if (const auto x = point_near(event->position())) return emit point_picked(*x);
  anchor_ = anchor_near(event->position());
  if (anchor_) emit band_grabbed();
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
  const QPointF place = event->position();
  if (anchor_) return emit band_dragged({*anchor_, chart_->pane().to_world(place / zoom_).real()});
  viewport()->setCursor(spec().is_editable && point_near(place) ? Qt::PointingHandCursor
                        : anchor_near(place)                    ? Qt::SizeHorCursor
                                                                : Qt::ArrowCursor);
}

void ChartView::mouseReleaseEvent(QMouseEvent* /*event*/) {
  if (std::exchange(anchor_, std::nullopt)) emit band_released();
}

}  // namespace isct
