#include "ui/views/ensemble/ensemble.h"

#include "core/analysis/restriction.h"
#include "ui/results/data_files.h"
#include "ui/settings/domains.h"

namespace isct {
namespace {

const codec::Plain<Obstacle> obstacle_codec{
    [](const Obstacle& obstacle) -> QJsonValue {
      return QJsonArray{obstacle.x, obstacle.ratio};
    },
    [](const QJsonValue& value) -> Obstacle {
      const QJsonArray items = codec::items_of(value, "the obstacle", 2, 2);
      const double x = codec::Real{allowed::obstacle_place}.read(items[0]);
      check_obstacle_place(x);
      return {x, codec::Real{allowed::obstacle_ratio}.read(items[1])};
    }};

QString unused_without_map(const Usage& usage) {
  const EnsembleShow show = usage.scene.ensemble.show;
  if (usage.has_figure || show == EnsembleShow::left || show == EnsembleShow::density) return {};
  return "on data files: the CSV then has the map of left passage, and the JSON has every result";
}

std::vector<Setting> ensemble_settings() {
  const SettingRows<&Scene::ensemble> row{"ensemble."};
  return {row("viewport", &EnsembleSettings::viewport, codec::viewport, figure_only),
          row("show", &EnsembleSettings::show,
              codec::Choice<EnsembleShow>{"show", {"curves", "left", "density", "obstacle"}},
              {.flag = {"--show", "S", "curves, left (the default), density or obstacle"},
               .unused = {unused_without_map}}),
          row("samples", &EnsembleSettings::samples, codec::Count{allowed::ensemble_samples},
              {.flag = {"--samples", "M", "How many curves (1000)"}}),
          row("tolerance", &EnsembleSettings::tolerance,
              codec::Optional<codec::Real>{{allowed::tolerance}},
              {.flag = {"--tolerance", "E",
                        "The longest segment of a curve (3 % of the domain's radius)"}}),
          row("obstacle", &EnsembleSettings::obstacle, obstacle_codec),
          row("cursor", &EnsembleSettings::cursor, codec::cursor, {.is_play_cursor = true})};
}

std::vector<BorrowedSetting> borrowed_by_ensemble() {
  const UnusedRule unless_bounded =
      unused_if([](const Scene& scene) { return !scene.curve.domain.is_bounded(); },
                "unless the domain is bounded");
  const UnusedRule unless_chordal =
      unused_if([](const Scene& scene) { return scene.curve.domain.geometry != Geometry::chordal; },
                "unless the geometry is chordal");
  const auto end = [&](const char* key, const SettingFlag& flag) {
    return BorrowedSetting{key, {flag, {unless_bounded, unless_chordal}}};
  };
  return {{"domain"},
          {"polygon"},
          end("from", {"--from", "X,Y", "Where on the domain's boundary the curves start"}),
          end("to", {"--to", "X,Y", "The curves' target on the boundary"})};
}

void write_map_csv(const Scene& scene, const Results& results, const ByteSink& sink,
                   const Progress& /*progress*/) {
  const EnsembleResult& result = ensemble_of(*results.picture);
  const EnsembleMap& map = result.map_for(scene.ensemble.show);
  const DomainGrid& grid = *result.tally.grid;
  std::string text = "x,y,measured,exact\n";
  for (const DomainGrid::Cell& cell : grid.cells()) {
    const Complex z = grid.point(cell.number);
    const double exact = map.exact.values[cell.number];
    text += exact_text(z.real()) + ',' + exact_text(z.imag()) + ',' +
            exact_text(map.measured.values[cell.number]) + ',' +
            (std::isnan(exact) ? "" : exact_text(exact)) + '\n';
  }
  sink(text);
}

QJsonObject map_json(const EnsembleMap& map) {
  const auto& gaps = map.gaps;
  return {{"typical_gap", gaps ? gaps->typical : QJsonValue()},
          {"largest_gap", gaps ? gaps->largest : QJsonValue()},
          {"gap_by_chance", gaps ? gaps->by_chance : QJsonValue()},
          {"caveat", map.caveat.empty() ? QJsonValue() : QString::fromStdString(map.caveat)}};
}

QJsonObject ensemble_json(const Scene& scene, const Results& results) {
  const EnsembleResult& result = ensemble_of(*results.picture);
  const EnsembleTally& tally = result.tally;
  const Domain& domain = *tally.grid->domain();
  QJsonObject json = settings_json(scene, {"kappa", "seed"});
  json["samples"] = count_json(tally.samples());
  json["tolerance"] = tally.tolerance;
  json["domain"] = domain_name(tally.setup.domain.acting_kind());
  json["from"] = codec::point.write(domain.start());
  json["to"] = codec::point.write(domain.target());
  json["left"] = map_json(result.left);
  QJsonObject density = map_json(result.density);
  density["epsilon"] = tally.grid->near();
  density["fitted_constant"] = optional_json(result.density.fitted_constant);
  json["density"] = density;

  const Obstacle& obstacle = scene.ensemble.obstacle;
  const std::size_t avoiding = tally.avoiding(obstacle);
  const Interval interval = binomial_interval(avoiding, tally.samples());
  json["obstacle"] = QJsonObject{
      {"x", obstacle.x},
      {"ratio", obstacle.ratio},
      {"probability", static_cast<double>(avoiding) / static_cast<double>(tally.samples())},
      {"low", interval.low},
      {"high", interval.high},
      {"exact",
       has_restriction(scene.curve.kappa) ? exact_avoidance(obstacle.ratio) : QJsonValue()}};
  return json;
}

QStringList ensemble_words(const Scene& scene) {
  const DomainKind kind = ensemble_domain(scene).acting_kind();
  return kind == DomainKind::disc ? QStringList() : QStringList{"--domain=" + domain_name(kind)};
}

}  // namespace

const ViewKind ensemble_view = {
    .topic = {.key = "ensemble",
              .title = "&Ensemble",
              .settings = ensemble_settings,
              .borrowed = borrowed_by_ensemble,
              .data = {{"csv", write_map_csv}, DataFile::json(ensemble_json)}},
    .viewport = viewport_in<&Scene::ensemble>,
    .request = request_ensemble,
    .derive = derive_ensemble,
    .ranges = ensemble_ranges,
    .frame = frame_ensemble,
    .paint = paint_ensemble,
    .animations = {.grow = [](Scene& scene, double fraction) { scene.ensemble.cursor = fraction; }},
    .page = make_ensemble_page,
    .command_words = ensemble_words,
    .manual_page = [](const Scene&) { return "laws.md#many-curves"; }};

}  // namespace isct
