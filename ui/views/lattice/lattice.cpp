#include <set>

#include "core/fields/level_lines.h"
#include "core/lattice/two_targets.h"
#include "core/support/error.h"
#include "ui/kinds/source.h"
#include "ui/results/data_files.h"
#include "ui/views/lattice/lattice.h"
#include "ui/views/lattice/lattice_result.h"
#include "ui/views/lattice/model_curves.h"

namespace isct {
namespace {

const codec::Plain<std::vector<Hexagon>> hexagons_codec{
    [](const std::vector<Hexagon>& cells) -> QJsonValue {
      QJsonArray array;
      for (const Hexagon cell : cells)
        array.append(QJsonArray{static_cast<qint64>(cell.column), static_cast<qint64>(cell.row)});
      return array;
    },
    [](const QJsonValue& value) -> std::vector<Hexagon> {
      std::set<Hexagon> cells;
      for (const auto item : codec::items_of(value, "the flipped hexagons", 0, 10'000)) {
        const Complex cell = codec::point.read(item);
        if (cell != Complex(std::round(cell.real()), std::round(cell.imag())) || cell.imag() < 1)
          codec::refuse("a hexagon", "[column, row] in whole numbers, above row 0", item);
        cells.insert({std::llround(cell.real()), std::llround(cell.imag())});
      }
      return {cells.begin(), cells.end()};
    }};

using Targets = std::array<double, 2>;

const codec::Plain<Targets> targets_codec{
    [](const Targets& angles) -> QJsonValue {
      return QJsonArray{angles[0], angles[1]};
    },
    [](const QJsonValue& value) {
      const QJsonArray items = codec::items_of(value, "the targets' angles", 2, 2);
      const codec::Real angle{allowed::target_angle};
      const Targets angles = {angle.read(items[0]), angle.read(items[1])};
      check_targets(angles);
      return angles;
    }};

struct LatticeRequest {
  LatticeSetup setup;
  std::optional<Targets> targets;

  bool operator==(const LatticeRequest&) const = default;
};

std::vector<Setting> lattice_settings() {
  const SettingRows<&Scene::lattice> row{"lattice."};
  const SettingTraits for_one_target{
      .unused = {unused_without_figure, unused_if(has_two_targets, "with two targets")}};
  QStringList models;
  for (std::size_t i = 0; i < model_count; ++i) models << facts_of(static_cast<Model>(i)).key;
  return {
      row("viewport", &LatticeSettings::viewport, codec::viewport, figure_only),
      row("model", &LatticeSettings::model, codec::Choice<Model>{"model", models},
          {.flag = {"--model", "M",
                    "loop-erased, self-avoiding, ising, harmonic, fk-ising, percolation (the "
                    "default) or spanning-tree"}}),
      row("radius", &LatticeSettings::radius, codec::radius,
          {.flag = {"--radius", "R", "How far the curve is followed, in lattice spacings (200)"}}),
      row("p", &LatticeSettings::p, codec::Real{allowed::p},
          {.flag = {"--p", "P",
                    "For percolation, the chance that a hexagon has the colour of the curve's left "
                    "side"},
           .unused = {unused_without_percolation}}),
      row("temperature", &LatticeSettings::temperature, codec::Real{allowed::temperature},
          {.flag = {"--temperature", "T",
                    "The temperature of the Ising models, where 1 is the critical temperature"},
           .unused = {unused_without_temperature}}),
      row("flipped", &LatticeSettings::flipped, hexagons_codec,
          {.unused = {unused_without_percolation}}),
      row("cursor", &LatticeSettings::cursor, codec::cursor, play_cursor),
      row("show_driver", &LatticeSettings::show_driver, for_one_target),
      row("show_sle", &LatticeSettings::show_sle, for_one_target),
      row("two_targets", &LatticeSettings::two_targets, {.unused = {unused_without_percolation}}),
      row("targets", &LatticeSettings::targets, targets_codec,
          {.unused = {unused_if(std::not_fn(has_two_targets),
                                "unless lattice.two_targets is set for percolation")}}),
  };
}

bool has_temperature(Model model) { return model == Model::ising || model == Model::fk_ising; }

void check_lattice(const Scene& scene) { check_radius(scene.lattice.model, scene.lattice.radius); }

std::vector<BorrowedSetting> borrowed_by_lattice() {
  const auto hides_sle = [](const Scene& scene) { return !scene.lattice.show_sle; };
  // The subcommand takes κ from the model unless it is given.
  return {
      {"kappa",
       {.unused = {unused_without_figure,
                   unused_if(hides_sle, "unless lattice.show_sle puts its curve beside the model")},
        .is_implied = always}}};
}

void request_lattice(PictureRequest& request, const Scene& scene, std::optional<QSize> /*size*/) {
  request.details = ComparableAny(
      LatticeRequest{lattice_setup(scene),
                     has_two_targets(scene) ? std::optional(scene.lattice.targets) : std::nullopt});
  if (!scene.lattice.show_sle || has_two_targets(scene)) return;
  // A path of time 1 reaches about 2, so its segments come out about as long as the lattice's.
  const double tolerance = std::max(0.008, 1.5 / static_cast<double>(scene.lattice.radius));
  const Curve sle{
      .seed = scene.curve.seed, .driver = DriverKind::brownian, .brownian = {tolerance}};
  request.paths = {{sle}};
}

LatticeResult explored_twice(const LatticeSetup& setup, Targets targets, const Progress& progress) {
  TwoExplorations both(setup, targets, progress);
  if (both.curves[0].size() < both.curves[1].size()) {
    std::swap(both.curves[0], both.curves[1]);
    std::swap(targets[0], targets[1]);
  }
  const auto indexed = [](const Polyline& curve) {
    return IndexedPath(Points(curve.begin(), curve.end()));
  };
  return {setup, std::move(both.scenery), indexed(both.curves[0]), nullptr,
          SecondExploration{indexed(both.curves[1]), both.shared_steps, targets}};
}

/// The two curves in the order of the scene's targets.
Lines both_curves(const Scene& scene, const LatticeResult& result,
                  const SecondExploration& second) {
  Lines lines;
  for (const double target : scene.lattice.targets)
    lines.add((target == second.targets[0] ? result.curve : second.curve).points());
  return lines;
}

void prepare_lattice(Picture& picture, const PicturePointer& earlier, const Progress& progress) {
  const auto& [setup, targets] = picture.request.details.as<LatticeRequest>();
  if (earlier && earlier->request.details == picture.request.details) {
    picture.details = earlier->details;
    return;
  }
  if (targets) {
    picture.details =
        std::make_shared<const LatticeResult>(explored_twice(setup, *targets, progress));
    return;
  }
  LatticeSample sample = sampler_of(setup, 0)(true, progress.stage(0, 0.8));
  const PathPointer driver = unzipped({{}, {}, progress.stage(0.8, 1)}, sample.in_half_plane);
  picture.details = std::make_shared<const LatticeResult>(
      LatticeResult{setup, std::move(sample.scenery),
                    IndexedPath(Points(sample.curve.begin(), sample.curve.end())), driver});
}

QJsonObject lattice_json(const Scene& scene, const Results& results) {
  QJsonObject json = settings_json(scene, {"seed", "lattice.model", "lattice.radius"});
  if (scene.lattice.model == Model::percolation) json["p"] = scene.lattice.p;
  if (has_temperature(scene.lattice.model)) json["temperature"] = scene.lattice.temperature;
  if (const auto& second = lattice_of(*results.picture).second) {
    const Lines both = both_curves(scene, lattice_of(*results.picture), *second);
    json["targets"] = targets_codec.write(scene.lattice.targets);
    json["steps_to_targets"] =
        QJsonArray{count_json(both[0].size() - 1), count_json(both[1].size() - 1)};
    json["shared_steps"] = count_json(second->shared_steps);
    json["parting_point"] = codec::point.write(both[0][second->shared_steps]);
    return json;
  }
  const PathResult& result = *lattice_of(*results.picture).unzipped;
  json["mapped_from_half_disc"] = lives_in_half_disc(scene.lattice.model);
  json["lattice_steps"] = count_json(lattice_of(*results.picture).steps());
  json["unzipped_steps"] = count_json(lattice_of(*results.picture).unzipped_steps());
  json["points"] = count_json(result.path.points().size());
  json["skipped"] = count_json(skipped_points(result).total());
  json["time"] = result.driver.time(result.driver.size());
  json["tip"] = codec::point.write(result.path.points().back());
  json["bounds"] = codec::box.write(result.path.bounds());
  return json;
}

DataFile interface_file(const char* ending, decltype(write_curve_csv)* write) {
  return {ending, [=](const Scene& scene, const Results& results, auto& sink, auto& progress) {
            if (const auto& second = lattice_of(*results.picture).second) {
              if (write != write_curve_csv)
                throw InputError("the curves towards two targets are written as CSV or JSON only");
              return write_lines_csv(both_curves(scene, lattice_of(*results.picture), *second),
                                     sink, progress);
            }
            const PathResult& result = *lattice_of(*results.picture).unzipped;
            write(result.driver, result.path.points(), result.numbers, sink, progress);
          }};
}

const ModelChoice lattice_models = {
    .chosen = [](const Scene& scene) { return scene.lattice.model; },
    .choose = take_model,
    .name = [](Model model) { return words_of(model).name; },
    .other_kappa_notice = other_kappa_notice};

}  // namespace

LatticeSetup lattice_setup(const Scene& scene) {
  const LatticeSettings& own = scene.lattice;
  if (own.model == Model::percolation)
    return {own.model, own.radius, scene.curve.seed, own.p, 1, own.flipped};
  return {own.model, own.radius, scene.curve.seed, 0.5,
          has_temperature(own.model) ? own.temperature : 1};
}

bool has_two_targets(const Scene& scene) {
  return scene.lattice.two_targets && scene.lattice.model == Model::percolation;
}

QString unused_without_percolation(const Usage& usage) {
  return usage.scene.lattice.model == Model::percolation ? "" : "on any model but percolation";
}

QString unused_without_temperature(const Usage& usage) {
  return has_temperature(usage.scene.lattice.model) ? "" : "on any model but ising and fk-ising";
}

void take_model(Scene& scene, Model model) {
  scene.lattice.model = model;
  scene.lattice.radius = std::min(scene.lattice.radius, facts_of(model).most_radius);
  if (auto& radius = scene.estimate.radius) radius = std::min(*radius, facts_of(model).most_radius);
  scene.curve.kappa = facts_of(model).kappa;
}

const ViewKind lattice_view = {
    .topic = {.key = "lattice",
              .title = "&Lattice",
              .settings = lattice_settings,
              .check = check_lattice,
              .borrowed = borrowed_by_lattice,
              .data = {interface_file("csv", write_curve_csv),
                       interface_file("npy", write_curve_npy), DataFile::json(lattice_json)}},
    .viewport = viewport_in<&Scene::lattice>,
    .request = request_lattice,
    .prepare = prepare_lattice,
    .ranges = lattice_ranges,
    .frame = frame_model,
    .paint = paint_model,
    .animations = {.grow = [](Scene& scene, double fraction) { scene.lattice.cursor = fraction; }},
    .page = make_lattice_page,
    .models = &lattice_models,
    .studied = [](const Scene&) { return &model_curves(); },
    .manual_page = [](const Scene&) { return "lattice.md"; }};

}  // namespace isct
