#include "ui/views/field/field_result.h"

#include <QFileInfo>

#include "core/support/parallel.h"
#include "core/tables/field_files.h"
#include "ui/views/field/field.h"

namespace isct {
namespace {

void take_free_field(FieldResult& result, const FieldResult* earlier) {
  const FieldRequest& asked = result.request;
  if (earlier != nullptr && earlier->noise && earlier->request.field.side == asked.field.side) {
    result.boundary = earlier->boundary;
    if (earlier->request.seed == asked.seed) result.noise = earlier->noise;
  }
  if (!result.boundary) result.boundary = std::make_shared<FreeFieldBoundary>(asked.field.side);
  if (!result.noise)
    result.noise = std::make_shared<Field>(free_field_noise(asked.field.side, asked.seed));
  Field values = result.boundary->added_to(*result.noise, kappa_of_lines(asked.kappa));
  const ValueSpread spread(values);
  result.frame = std::make_shared<ShownFrame>(ShownFrame{std::move(values), spread});
}

void take_users_frame(FieldResult& result, const FieldResult* earlier) {
  const FieldSettings& asked = result.request.field;
  if (earlier != nullptr && asked.values.frames && earlier->request.field.values == asked.values &&
      earlier->request.field.frame == asked.frame &&
      earlier->request.field.preparation == asked.preparation) {
    result.frame = earlier->frame;
    return;
  }
  std::optional<Field> values = asked.values.read(asked.frame);
  if (!values) {
    throw InputError(((asked.values.frames ? "this scene holds only one frame; "
                                           : "this field is too large to be kept in a scene; ") +
                      reopening_advice(asked.origin))
                         .toStdString());
  }
  auto [field, filled] = prepared(std::move(*values), asked.preparation);
  const ValueSpread spread(field);
  const auto* files = dynamic_cast<const FieldFiles*>(asked.values.frames.get());
  const QString name =
      files != nullptr ? QFileInfo(files->path_of(asked.frame - 1)).fileName() : "";
  result.frame =
      std::make_shared<ShownFrame>(ShownFrame{std::move(field), spread, name, std::move(filled)});
}

ShownLines lines_of_free_field(const FieldResult& result, const Progress& progress) {
  const double kappa = kappa_of_lines(result.request.kappa);
  const std::vector<double> angles =
      angles_of_lines(result.request.kappa, result.request.field.angles);
  std::vector<Polyline> fan(angles.size());
  parallel_for(
      fan.size(),
      [&](std::size_t i) { fan[i] = free_field_line(result.frame->values, kappa, angles[i]); },
      progress);
  ShownLines lines{.angles = angles};
  for (const Polyline& line : fan) lines.all.add(line);
  return lines;
}

ShownLines lines_of_frame(const Field& values, const FieldSettings& asked,
                          const Progress& progress) {
  const double level = level_in(values, asked.level, asked.preparation.plateau).value_or(0);
  const Heights heights(values, level, progress);
  ShownLines lines{level, level_lines(heights, progress),  {},
                   {},    edge_lines(heights, asked.edge), heights.flat_side()};
  if (lines.all.size() == 0) lines.from_edges.clear();
  for (std::size_t i = 0; i < lines.all.size(); ++i) {
    if (lines.all[i].size() >= least_measured_points) lines.long_lines.push_back(i);
  }
  return lines;
}

PathPointer driver_in(const std::optional<EdgePlane>& plane, const Polyline& line,
                      const Progress& progress) {
  if (!plane || line.size() < 4) return nullptr;
  Polyline placed(line.size());
  std::ranges::transform(line, placed.begin(), [&](Complex z) { return plane->from_frame(z); });
  if (placed.back().imag() <= 0) placed.pop_back();
  return unzipped({{{.slit = Slit::vertical}}, {}, progress}, placed);
}

/// Where a line from an edge runs along a level line, the former is taken.
std::optional<ChosenLine> line_nearest(const FieldResult& result, Complex z,
                                       const Progress& progress) {
  const ShownLines& lines = *result.lines;
  std::optional<ChosenLine> chosen;
  double least = HUGE_VAL;
  const auto is_nearer = [&](std::span<const Complex> line) {
    const double distance = std::abs(nearest_point(line, z) - z);
    if (distance > least - 1e-6) return false;
    least = distance;
    chosen = {{line.begin(), line.end()}};
    return true;
  };
  const Field& values = result.frame->values;
  std::optional<EdgePlane> plane;
  for (const EdgeLine& line : lines.from_edges) {
    if (is_nearer(line.in_frame())) plane = line.plane;
  }
  for (std::size_t i = 0; i < lines.all.size(); ++i) {
    if (is_nearer(lines.all[i]))
      plane = plane_of_edge_at(lines.all[i].front(), values.width, values.height);
  }
  if (plane) plane->cell = CellShape(values.aspect);
  if (chosen) chosen->driver = driver_in(plane, chosen->points, progress);
  return chosen;
}

}  // namespace

FieldRequest::FieldRequest(const Scene& scene) {
  const FieldSettings& all = scene.field;
  if (all.is_free_field()) {
    field = {.line = all.line, .side = all.side, .angles = all.angles};
    kappa = scene.curve.kappa;
    seed = scene.curve.seed;
  } else {
    field = {.line = all.line,
             .origin = all.origin,
             .values = all.values,
             .preparation = all.preparation,
             .frame = all.frame,
             .level = all.level,
             .edge = all.edge};
  }
}

Complex nearest_point(std::span<const Complex> line, Complex z) {
  return std::ranges::min(line, {}, [=](Complex point) { return squared_length(point - z); });
}

void prepare_field(Picture& picture, const PicturePointer& earlier, const Progress& progress) {
  const FieldResult* before =
      earlier && earlier->request.view == picture.request.view ? &field_of(*earlier) : nullptr;
  auto result =
      std::make_shared<FieldResult>(FieldResult{picture.request.details.as<FieldRequest>()});
  const FieldSettings& asked = result->request.field;
  if (before != nullptr) {
    FieldResult with_other_choice = *before;
    with_other_choice.request.field.line = asked.line;
    if (with_other_choice.request == result->request) *result = std::move(with_other_choice);
  }
  if (!result->lines) {
    (result->is_free_field() ? take_free_field : take_users_frame)(*result, before);
    result->lines = std::make_shared<ShownLines>(
        result->is_free_field() ? lines_of_free_field(*result, progress)
                                : lines_of_frame(result->frame->values, asked, progress));
  }
  if (before == nullptr || before->request != result->request)
    result->chosen =
        asked.line ? line_nearest(*result, *asked.line, progress.silent()) : std::nullopt;
  if (result->has_counterflow()) picture.notice = counterflow_notice;
  picture.details = std::shared_ptr<const FieldResult>(std::move(result));
}

}  // namespace isct
