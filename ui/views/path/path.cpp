#include "ui/views/path/path.h"
#include "core/support/error.h"
#include "ui/kinds/source.h"
#include "ui/results/data_files.h"
#include "ui/settings/domains.h"
#include "ui/settings/unused_settings.h"
#include "ui/views/path/followed.h"
#include "ui/views/path/outlines.h"
#include "ui/views/path/path_animations.h"
#include "ui/views/path/path_overlays.h"

namespace isct {
namespace {

const codec::Plain<Focus> focus_codec{
    [](const Focus& value) -> QJsonValue {
      return QJsonArray{codec::box.write(value.view), codec::point.write(value.pin)};
    },
    [](const QJsonValue& value) -> Focus {
      const QJsonArray items = codec::items_of(value, "a focus", 2, 2);
      return {codec::box.read(items[0]), codec::point.read(items[1])};
    }};

const codec::Plain<Polyline> followed_codec{
    [](const Polyline& points) {
      return codec::List{codec::point, "", 0}.write(points);
    },
    [](const QJsonValue& value) {
      // Commas part the x and y of a point, and semicolons the points.
      const QString typed = value.toString().trimmed();
      const QJsonValue items =
          typed.isEmpty() ? value : QJsonArray::fromStringList(typed.split(';'));
      Polyline points =
          codec::List{codec::point, "the followed points", allowed::followed_points.max}.read(
              items);
      for (Complex& z : points) {
        if (z.imag() < 0)
          codec::refuse("a followed point", "on the axis or above it", codec::point.write(z));
        z.imag(z.imag() + 0.0);
      }
      return points;
    }};

std::vector<Setting> settings_of_laws() {
  const SettingRows<&Scene::path> row{"path."};
  const UnusedRule unless_followable =
      unused_if(std::not_fn(can_follow), QString("except ") + where_points_follow);
  const auto lacks_martingale = [](const Scene& scene) {
    return !FollowRequest(scene).first_inside() ||
           source_of(scene.curve).driver_for_point == nullptr;
  };
  const auto lacks_outer = [](const Scene& scene) { return !offers_outer_boundary(scene.curve); };
  return {
      row("follow", &PathSettings::follow, followed_codec, {.unused = {unless_followable}}),
      row("show_mapped", &PathSettings::show_mapped,
          {.unused = {unused_without_figure, unless_followable}}),
      row("seeds", &PathSettings::seeds, codec::Count{allowed::overlaid_seeds},
          {.unused = {unused_if(lacks_martingale, "unless SLE follows a point above the axis")}}),
      row("show_outer", &PathSettings::show_outer,
          {.unused = {unused_if(lacks_outer, "except on one curve in the plain half-plane")}})};
}

std::vector<Setting> path_settings() {
  const SettingRows<&Scene::path> row{"path."};
  const SettingTraits only_if_plain{
      .unused = {unused_without_figure,
                 unused_if([](const Scene& scene) { return !is_plain(scene.curve); },
                           "outside the plain half-plane")}};
  SettingTraits if_unzipped = only_if_plain;
  if_unzipped.unused.push_back(
      unused_if([](const Scene& scene) { return !can_unzip(scene.curve); }, "on several curves"));
  const auto lacks_fill = [](const Scene& scene) {
    return !offers_fill(scene.curve, scene.path.fill);
  };
  std::vector<Setting> all = {
      row("viewport", &PathSettings::viewport, codec::viewport),
      row("foci", &PathSettings::foci, codec::List{focus_codec, "foci", 64}),
      row("cursor", &PathSettings::cursor, codec::cursor, play_cursor),
      row("clock", &PathSettings::clock, codec::Choice<Clock>{"clock", {"time", "step"}},
          figure_only),
      row("speed", &PathSettings::speed, codec::Real{allowed::speed}, window_only),
      row("colour_by_time", &PathSettings::colour_by_time, figure_only),
      row("show_driver", &PathSettings::show_driver, figure_only),
      row("show_coarser", &PathSettings::show_coarser, figure_only),
      row("show_overview", &PathSettings::show_overview, figure_only),
      row("unzip", &PathSettings::unzip, if_unzipped),
      row("show_flow", &PathSettings::show_flow, if_unzipped),
      row("driver_reach", &PathSettings::driver_reach, codec::Real{allowed::driver_reach},
          figure_only),
      row("show_grid", &PathSettings::show_grid, figure_only),
      row("show_hit", &PathSettings::show_hit, only_if_plain),
      row("show_obstacle", &PathSettings::show_obstacle, only_if_plain),
      row("fill", &PathSettings::fill, codec::Choice<Fill>{"fill", {"none", "sides", "hull"}},
          {.flag = {"--fill", "F", "none, sides or hull"},
           .unused = {unused_without_figure,
                      unused_if(lacks_fill, "on a curve that has no such fill")}}),
      row("box_level", &PathSettings::box_level,
          codec::Optional<codec::Count>{{{"the box level", 0, 8}}}, only_if_plain),
      row("show_half_plane", &PathSettings::show_half_plane,
          {.unused = {unused_without_figure,
                      unused_if(std::not_fn(can_show_half_plane),
                                "in the half-plane, or beside other values of kappa")}}),
  };
  std::ranges::move(settings_of_laws(), std::back_inserter(all));
  return all;
}

bool is_every_step_given(const Scene& scene) {
  const Curve& curve = scene.curve;
  return uses(curve, "edited_steps") && curve.walk.refine.value_or(0) == 0 &&
         curve.walk.edited_steps.size() >= curve.total_steps();
}

std::vector<BorrowedSetting> borrowed_by_path() {
  const auto unused_by_source = [](const QString& key) {
    return unused_if([=](const Scene& scene) { return !uses(scene.curve, key); }, "on this driver");
  };
  const SettingTraits for_hit{
      .unused = {unused_if([](const Scene& scene) { return !scene.path.show_hit; },
                           "unless a path shows its first hit")}};
  std::vector<BorrowedSetting> all = {
      {"kappa", {.unused = {unused_by_source("kappa")}}},
      {"seed",
       {.unused = {unused_by_source("seed"),
                   unused_if(is_every_step_given, "when every step is given")}}},
      {"cardy.x", for_hit},
      {"cardy.height", for_hit},
      {"cardy.epsilon", for_hit},
      {"restriction.ratio",
       {.unused = {unused_if([](const Scene& scene) { return !scene.path.show_obstacle; },
                             "unless a path shows the obstacle")}}}};
  for (const Setting& each : all_settings()) {
    if (each.scope == Setting::Scope::curve)
      all.push_back(
          {each.key, {each.traits.flag, {unused_by_source(each.key)}, each.traits.is_implied}});
  }
  return all;
}

void request_path(PictureRequest& picture, const Scene& scene, std::optional<QSize> export_size) {
  picture.paths = {
      {.curve = scene.curve, .keep_tree = any_overlay(scene, &PathOverlay::needs_tree)}};
  picture.details = ComparableAny(FollowRequest(scene));
  picture.paths.front().with_coarser = scene.path.show_coarser;
  picture.paths.front().with_half_plane = scene.path.show_half_plane && can_show_half_plane(scene);
  if (!source_of(scene.curve).refines_in_zoom) return;
  PathRequest& request = picture.paths.front();
  request.foci = scene.path.foci;
  if (const Viewport& view = scene.path.viewport; view && export_size) {
    // A viewport that was typed, not zoomed to, has no stages yet.
    if (request.foci.empty())
      request.foci = stages_towards({}, {*view, view->centre()}, time_for_zoom(scene.curve));
    constexpr double longest_in_pixels = 2.5;
    const double pixel =
        std::max(view->width() / export_size->width(), view->height() / export_size->height());
    const double zoom = magnification(*view, time_for_zoom(scene.curve));
    if (zoom > 1.5 && zoom <= deepest_magnification)
      request.sharpened = {*view, longest_in_pixels * pixel};
  }
}

/// A Brownian path is refined in stages towards the viewport.
void refine_towards_viewport(Scene& scene, Complex pin) {
  PathSettings& path = scene.path;
  if (!path.viewport || !source_of(scene.curve).refines_in_zoom) return path.foci.clear();
  // Stages that go deeper than is needed now do no harm, and make zooming back in instant.
  const std::vector<Focus> needed =
      stages_towards(path.foci, {*path.viewport, pin}, time_for_zoom(scene.curve));
  if (std::ranges::mismatch(needed, path.foci).in1 != needed.end()) path.foci = needed;
}

QJsonObject path_json(const Scene& scene, const Results& results) {
  const PathResult& result = *results.picture->paths.front();
  QJsonObject json =
      settings_json(scene, {"kappa", "seed", "steps", "time", "driver", "method", "unscaled"});
  const Points& points = result.path.points();
  if (const Domain* domain = result.plane.domain()) {
    json["geometry"] = geometry_name(domain->geometry());
    json["domain"] = domain->geometry() == Geometry::whole_plane
                         ? "plane"
                         : domain_name(domain_kind_of(scene.curve));
    json["from"] = codec::point.write(points.front());
    json["to"] = domain->is_target_in_sight() ? codec::point.write(domain->target()) : QJsonValue();
  }
  json["points"] = count_json(points.size());
  json["tip"] = codec::point.write(points.back());
  json["bounds"] = codec::box.write(result.path.bounds());
  json["longest_segment"] = longest_segment(points);
  source_of(scene.curve).describe(json, result);
  if (!followed_points(scene).empty() && !result.is_blank)
    json["followed"] = followed_json(*followed_in(*results.picture, 0));
  if (outer_overlay.is_shown(scene)) json["outer_boundary"] = outer_boundary_json(result);
  return json;
}

DataFile points_file(const char* ending, decltype(write_curve_csv)* write,
                     decltype(write_several_csv)* write_several) {
  return {ending, [=](const Scene&, const Results& results, auto& sink, auto& progress) {
            const PathResult& result = *results.picture->paths.front();
            if (result.is_blank) throw InputError("nothing has been drawn yet");
            if (result.several) {
              return write_several(
                  rows_by_curve(*result.several, result.driver, result.path.points()), sink,
                  progress);
            }
            write(result.driver, result.path.points(), result.numbers, sink, progress);
          }};
}

QStringList domain_words(const Scene& scene) {
  const auto& kind = scene.curve.domain.kind;
  return kind && is_drawn("domain", scene) ? QStringList{"--domain=" + domain_name(*kind)}
                                           : QStringList();
}

QString why_path_is_still(const Scene& scene) {
  const Source& source = source_of(scene.curve);
  const bool has_own_overlay = scene.path.show_flow || scene.path.box_level;
  const QString part =
      !source.runs_in_browser                    ? "the source '" + source.key + "' runs"
      : scene.curve.method != TraceMethod::fast  ? "the direct method runs"
      : has_own_overlay && is_plain(scene.curve) ? "boxes and flowing points are drawn"
      : geometry_of(scene.curve) != scene.curve.domain.geometry ? "a source overrules the geometry"
                                                                : "";
  return part.isEmpty() ? part : part + " only in the desktop program";
}

const char* path_manual_page(const Scene& scene) {
  return is_plain(scene.curve) ? source_of(scene.curve).manual_page : "domains.md";
}

}  // namespace

bool can_unzip(const Curve& curve) { return is_plain(curve) && !uses(curve, "curves"); }

bool unzips(const Scene& scene) {
  return (scene.path.unzip || scene.path.show_flow) && can_unzip(scene.curve);
}

std::optional<Box> zoomed_part(const Scene& scene, const Pane& pane) {
  return scene.path.viewport ? std::optional(pane.world) : std::nullopt;
}

Stretch stretch_in(const Scene& scene, const PathResult& result, const Pane& pane) {
  return {result, clock_of(scene), zoomed_part(scene, pane)};
}

void move_playhead(Scene& scene, const Playhead& head) {
  if (head.clock != clock_of(scene)) scene.path.clock = head.clock;
  scene.path.cursor = head.cursor;
}

bool offers_fill(const Curve& curve, Fill fill) {
  const Geometry geometry = geometry_of(curve);
  return fill == Fill::none ||
         (source_of(curve).is_one_curve &&
          (fill == Fill::hull || geometry == Geometry::chordal || geometry == Geometry::dipolar));
}

const ViewKind path_view = {
    .topic = {.key = "path",
              .title = "&Path",
              .settings = path_settings,
              .borrowed = borrowed_by_path,
              .data = {points_file("csv", write_curve_csv, write_several_csv),
                       points_file("npy", write_curve_npy, write_several_npy),
                       DataFile::json(path_json)},
              .why_still = why_path_is_still},
    .viewport = viewport_in<&Scene::path>,
    .follow_viewport = refine_towards_viewport,
    .can_compare = [](const Curve& curve) { return uses(curve, "kappa"); },
    .request = request_path,
    .derive = derive_followed,
    .ranges = path_ranges,
    .frame = frame_path,
    .paint = paint_path,
    .animations = path_animations(),
    .page = make_path_page,
    .command_words = domain_words,
    .manual_page = path_manual_page};

}  // namespace isct
