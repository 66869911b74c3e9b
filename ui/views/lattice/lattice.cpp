#include <set>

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

std::vector<Setting> lattice_settings() {
  const SettingRows<&Scene::lattice> row{"lattice."};
  QStringList models;
  for (std::size_t i = 0; i < model_count; ++i) models << facts_of(static_cast<Model>(i)).key;
  return {
      row("viewport", &LatticeSettings::viewport, codec::viewport, figure_only),
      row("model", &LatticeSettings::model, codec::Choice<Model>{"model", models},
          {.flag = {"--model", "M",
                    "loop-erased, self-avoiding, ising, harmonic, fk-ising, percolation or "
                    "spanning-tree"}}),
      row("radius", &LatticeSettings::radius, codec::radius,
          {.flag = {"--radius", "R", "How far the curve is followed, in lattice spacings"}}),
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
      row("show_driver", &LatticeSettings::show_driver, figure_only),
      row("show_sle", &LatticeSettings::show_sle, figure_only),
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
  request.details = ComparableAny(lattice_setup(scene));
  if (!scene.lattice.show_sle) return;
  // A path of time 1 reaches about 2, so its segments come out about as long as the lattice's.
  const double tolerance = std::max(0.008, 1.5 / static_cast<double>(scene.lattice.radius));
  const Curve sle{
      .seed = scene.curve.seed, .driver = DriverKind::brownian, .brownian = {tolerance}};
  request.paths = {{sle}};
}

void prepare_lattice(Picture& picture, const PicturePointer& earlier, const Progress& progress) {
  const auto& setup = picture.request.details.as<LatticeSetup>();
  if (earlier && earlier->request.details == picture.request.details) {
    picture.details = earlier->details;
    return;
  }
  LatticeSample sample = sampler_of(setup, 0)(true, progress.stage(0, 0.8));
  const PathPointer driver = unzipped({{}, {}, progress.stage(0.8, 1)}, sample.in_half_plane);
  picture.details = std::make_shared<const LatticeResult>(
      LatticeResult{setup, std::move(sample.scenery),
                    IndexedPath(Points(sample.curve.begin(), sample.curve.end())), driver});
}

QJsonObject lattice_json(const Scene& scene, const Results& results) {
  const PathResult& result = *lattice_of(*results.picture).unzipped;
  QJsonObject json = settings_json(scene, {"seed", "lattice.model", "lattice.radius"});
  if (scene.lattice.model == Model::percolation) json["p"] = scene.lattice.p;
  if (has_temperature(scene.lattice.model)) json["temperature"] = scene.lattice.temperature;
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
  return {ending, [=](const Scene&, const Results& results, auto& sink, auto& progress) {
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
