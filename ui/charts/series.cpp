#include "ui/charts/series.h"

#include <QChart>
#include <QCoreApplication>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPicture>
#include <QScatterSeries>
#include <QValueAxis>
#include <future>

namespace isct {
namespace {

QXYSeries* styled(const ChartSeries& spec, const Theme& theme) {
  if (spec.kind != ChartSeries::Kind::points) {
    QPen pen(colour_of(spec, theme), 1.2, Qt::SolidLine, Qt::FlatCap);
    if (spec.kind == ChartSeries::Kind::theory) pen.setDashPattern({4, 3});
    if (spec.kind == ChartSeries::Kind::sample) pen = QPen(with_alpha(pen.color(), 0.5), 0.7);
    if (spec.is_open) pen.setDashPattern({1.5, 1.5});
    auto* line = new QLineSeries;
    line->setPen(pen);
    return line;
  }
  using Scatter = QScatterSeries;
  constexpr std::array shapes = {std::pair(Scatter::MarkerShapeCircle, 1.0),
                                 std::pair(Scatter::MarkerShapeRectangle, 0.85),
                                 std::pair(Scatter::MarkerShapeTriangle, 1.15),
                                 std::pair(Scatter::MarkerShapeRotatedRectangle, 1.2),
                                 std::pair(Scatter::MarkerShapeStar, 1.3),
                                 std::pair(Scatter::MarkerShapePentagon, 1.1)};
  const std::size_t number = spec.colour.value_or(0) % shapes.size();
  // When the shapes come round again, they are open.
  const bool is_open = spec.colour >= shapes.size() || (theme.is_one_colour && number % 2 == 1);
  auto* scatter = new Scatter;
  scatter->setMarkerShape(shapes[number].first);
  scatter->setMarkerSize(shapes[number].second * (marker_size - 1));
  scatter->setBrush(is_open ? theme.paper : colour_of(spec, theme));
  if (spec.is_open) scatter->setBrush(Qt::transparent);
  scatter->setPen(QPen(colour_of(spec, theme), 0.8));
  return scatter;
}

QPicture recorded(const std::vector<ChartSeries>& all, const Theme& theme, const QRectF& page) {
  QGraphicsScene scene;
  auto* chart = new QChart;
  scene.addItem(chart);
  chart->legend()->hide();
  chart->setBackgroundVisible(false);
  chart->setMinimumSize(1, 1);
  chart->resize(page.size());
  chart->setPlotArea(page);
  const auto add_axis = [&](double length, Qt::Alignment side) {
    auto* axis = new QValueAxis;
    axis->setRange(0, length);
    axis->hide();
    chart->addAxis(axis, side);
    return axis;
  };
  const std::array axes = {add_axis(page.width(), Qt::AlignBottom),
                           add_axis(page.height(), Qt::AlignLeft)};
  chart->layout()->activate();
  for (const ChartSeries& spec : all) {
    QList<QPointF> points;
    for (const ChartPoint& point : spec.points) points.append({point.x, page.height() - point.y});
    QXYSeries* series = styled(spec, theme);
    series->replace(points);
    chart->addSeries(series);
    for (QValueAxis* axis : axes) series->attachAxis(axis);
  }
  QPicture picture;
  QPainter painter(&picture);
  painter.setRenderHint(QPainter::Antialiasing);
  scene.render(&painter, page, page);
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

QColor colour_of(const ChartSeries& series, const Theme& theme) {
  return series.colour && !theme.is_one_colour ? theme.series[*series.colour % theme.series.size()]
                                               : theme.ink;
}

void paint_series(Canvas& canvas, const std::vector<ChartSeries>& series) {
  const QPicture picture =
      on_gui_thread([series, theme = canvas.theme(),
                     page = canvas.page()] { return recorded(series, theme, page); },
                    canvas.progress());
  // Qt enlarges a picture by the device's resolution over the screen's, which is undone here.
  QPainter& painter = canvas.painter();
  painter.save();
  painter.scale(1.0 * picture.logicalDpiX() / painter.device()->logicalDpiX(),
                1.0 * picture.logicalDpiY() / painter.device()->logicalDpiY());
  painter.drawPicture(0, 0, picture);
  painter.restore();
}

}  // namespace isct
