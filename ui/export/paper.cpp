#include "ui/export/paper.h"

#include <QDir>
#include <QTextStream>
#include <filesystem>

#include "core/support/error.h"
#include "ui/document/files.h"
#include "ui/experiments/cardy/cardy.h"
#include "ui/experiments/dimension/dimension.h"
#include "ui/experiments/visits.h"
#include "ui/export/output.h"
#include "ui/export/sheet.h"

namespace isct {
namespace {

/// Shows a path up to its first hit: that of the scene's seed, or of the next one that has a hit.
void show_first_hit(Scene& scene) {
  for (int tried = 0; tried < 100; ++tried, ++scene.curve.seed) {
    const PathPointer result = compute_path({{scene.curve}});
    const std::span points(result->path.points());
    if (const auto hit = first_hit(points, scene.cardy.x, scene.cardy.height)) {
      Box view = Box::around(points.first(*hit + 1));
      view.include(scene.cardy.x + 1.5 * scene.cardy.epsilon);
      view.bottom = -0.05 * view.width();  // for the labels under the axis
      scene.path.cursor = result->fraction_at(*hit, Clock::time);
      scene.path.viewport = view.grown(0.05);
      return;
    }
  }
}

std::vector<PaperFigure> paper_figures(const Scene& base) {
  std::vector<PaperFigure> figures;
  const auto add = [&](const QString& title, double kappa, const std::function<void(Scene&)>& set) {
    Scene scene = base;
    scene.curve.kappa = kappa;
    set(scene);
    figures.push_back({QString("fig%1").arg(figures.size() + 1, 2, 10, QChar('0')), title, scene});
  };
  const auto network = [](Scene& scene, std::size_t depth, std::size_t steps, NetworkPanes panes) {
    scene.view = View::network;
    scene.network = {.depth = depth, .walk_steps = steps, .panes = panes};
    if (steps == 4) scene.curve.walk.edited_steps = Walk::parse("++-+");
  };
  const auto dimension = [](Scene& scene, DimensionChart chart, const std::vector<double>& kappas) {
    scene.subject = Subject::dimension;
    scene.dimension.chart = chart;
    scene.dimension.overlay = true;
    for (const double kappa : kappas) remember(scene.dimension.visited, DimensionKappa{kappa});
  };
  const auto cardy = [](Scene& scene, CardyChart chart) {
    scene.subject = Subject::cardy;
    scene.cardy.chart = chart;
    scene.cardy.overlay = true;
    for (const CardyExperiment& e : paper_cardy_experiments)
      remember(scene.cardy.visited, CardyKappa{e.kappa, e.method, e.x, e.height});
  };

  add("One slit", 2, [](Scene& s) {
    s.view = View::construction;
    s.curve.walk.edited_steps = Walk::parse("+");
  });
  add("One walk's path at κ = 2 and 6", 2, [](Scene& s) { s.compared = {6}; });
  add("The map, iterated", 2, [](Scene& s) {
    s.view = View::construction;
    s.construction.steps = 4;
    s.curve.walk.edited_steps = Walk::parse("++-+");
  });
  add("The lattice and a walk", 2, [&](Scene& s) { network(s, 4, 4, NetworkPanes::lattice); });
  add("The networks of depth 4", 2, [&](Scene& s) {
    network(s, 4, 4, NetworkPanes::network);
    s.compared = {4, 6, 8};
  });
  add("20 steps over the networks of depth 10", 2, [&](Scene& s) {
    network(s, 10, 20, NetworkPanes::both);
    s.compared = {8};
  });
  add("Box counts at κ = 4", 4, [&](Scene& s) {
    dimension(s, DimensionChart::counts, {});
    s.dimension.steps = {s.curve.steps};
  });
  add("The dimension against 1/N", 6, [&](Scene& s) {
    dimension(s, DimensionChart::by_steps, {2, 4, 6, 8});
  });
  add("The dimension against κ", 6, [&](Scene& s) {
    dimension(s, DimensionChart::by_kappa, {1, 2, 3, 4, 5, 6, 7, 8});
  });
  add("The first hit beyond x", 6, [](Scene& s) {
    s.path.show_hit = true;
    s.path.show_driver = s.path.show_overview = false;
  });
  add("The probability of a hit near x", 6, [&](Scene& s) { cardy(s, CardyChart::probability); });
  add("The exponent δ against κ", 6, [&](Scene& s) { cardy(s, CardyChart::by_kappa); });
  return figures;
}

void report_dimensions(QTextStream& report, const PaperFigure& counts,
                       const PaperFigure& by_kappa) {
  const Scene& scene = by_kappa.scene;
  const Levels fit = fit_levels(scene, DimensionMethod::boxes);
  report << "\n## Dimension by box counting\n\n"
         << count_label(scene.dimension.box_samples) << " samples, box sides "
         << power_label(2, -static_cast<int>(fit.coarsest)) << " to "
         << power_label(2, -static_cast<int>(fit.finest)) << ", N up to "
         << count_label(scene.dimension.steps.back())
         << ", extrapolated in 1/N; ± one standard error.\n"
         << "Equal time steps leave long straight segments, so the method reads low at large κ.\n\n"
         << "| κ | measured d | exact |\n|---|---|---|\n";
  const auto row = [&](const PaperFigure& figure, const DimensionKappa& visit,
                       const QString& note) {
    report << "| " << kappa_label(visit.kappa) << note << " | "
           << estimate_label(figure.results.measurements.find(figure.scene, visit)->estimate(fit))
           << " | " << short_label(exact_dimension(visit.kappa)) << " |\n";
  };
  for (const DimensionKappa& visit : scene.dimension.visited) row(by_kappa, visit, "");
  row(counts, present_dimension(counts.scene),
      " (N = " + count_label(counts.scene.curve.steps) + " alone)");
}

void report_cardy(QTextStream& report, const PaperFigure& figure) {
  const Scene& scene = figure.scene;
  report << "\n## Cardy's exponent\n\n"
         << count_label(scene.cardy.path_samples) << " paths of " << count_label(scene.cardy.steps)
         << " steps. Paths with no hit by T = 1 count as misses, which biases δ.\n\n"
         << "| κ | x | h | hits | measured δ | exact |\n|---|---|---|---|---|---|\n";
  for (const CardyKappa& visit : scene.cardy.visited) {
    const CardyTally& tally = *figure.results.measurements.find(scene, visit);
    const auto law = fit_power_law(tally, fit_range(visit.method));
    report << "| " << kappa_label(visit.kappa) << " | " << visit.x << " | " << visit.height << " | "
           << tally.hits() << " | " << (law ? estimate_label(law->exponent) : "too few hits")
           << " | " << fixed_label(exact_hit_exponent(visit.kappa), 3) << " |\n";
  }
}

QByteArray paper_report(const std::vector<PaperFigure>& figures) {
  QString text;
  QTextStream report(&text);
  report << "# The figures of Sato and Katori (2010), recomputed\n\nSeed "
         << figures[0].scene.curve.seed << ".\n\n| figure | shows |\n|---|---|\n";
  for (const PaperFigure& figure : figures)
    report << "| " << figure.name << " | " << figure.title << " |\n";
  report_dimensions(report, figures[6], figures[8]);
  report_cardy(report, figures[11]);
  return text.toUtf8();
}

constexpr const char* report_name = "report.md";

struct PaperFile {
  QString name;
  Scene scene;
};

/// A figure and its data, of which each compared κ has a file of its own.
std::vector<PaperFile> files_of(const PaperFigure& figure, const QString& ending) {
  const Scene& scene = figure.scene;
  std::vector<PaperFile> files = {{figure.name + '.' + ending, scene}};
  if (scene.is_chart()) files.push_back({figure.name + ".json", scene});
  for (const double kappa : kappas_of(scene)) {
    Scene one = scene;
    one.curve.kappa = kappa;
    one.compared.clear();
    const QString which = scene.compared.empty() ? "" : "-kappa" + kappa_label(kappa);
    files.push_back({figure.name + which + ".csv", one});
  }
  return files;
}

}  // namespace

std::vector<PaperFigure> compute_paper(const Scene& base, bool quick, const Progress& progress) {
  Scene start{.curve = {.seed = base.curve.seed}, .style = base.style};
  if (quick) {
    start.curve.steps = 5000;
    start.dimension.steps = {1000, 2000, 5000};
    start.dimension.box_samples = 4;

    start.cardy.path_samples = 200;
  }
  std::vector<PaperFigure> figures = paper_figures(start);
  for (PaperFigure& figure : figures) {
    if (figure.scene.path.show_hit) show_first_hit(figure.scene);
  }
  Results known;
  // The time goes into the experiments, of which a view has none.
  std::vector<double> done = {0};
  for (const PaperFigure& figure : figures) {
    const Plan plan(figure.scene, figure.scene.subject);
    done.push_back(done.back() + 0.1 + static_cast<double>(plan.goals.size()));
  }
  const auto share = [&](std::size_t count) { return done[count] / done.back(); };
  for (std::size_t i = 0; i < figures.size(); ++i) {
    figures[i].results =
        compute_results(figures[i].scene, known, progress.stage(share(i), share(i + 1)));
    for (const auto& run : figures[i].results.measurements.runs()) known.measurements.put(run);
  }
  return figures;
}

QStringList paper_files(const QString& folder, const QString& ending) {
  QStringList paths;
  for (const PaperFigure& figure : paper_figures({})) {
    for (const PaperFile& file : files_of(figure, ending))
      paths << QDir(folder).filePath(file.name);
  }
  return paths << QDir(folder).filePath(report_name);
}

void prepare_paper_folder(const QString& folder, const QString& ending) {
  const QFileInfo info(QDir::cleanPath(folder));
  if (folder.isEmpty() || (info.exists() && !info.isDir()))
    throw InputError("cannot write into " + quoted_path(folder) + ": it is not a folder");
  std::error_code error;
  std::filesystem::create_directories(info.filesystemFilePath(), error);
  if (error) {
    throw Failure("cannot make the folder " + quoted_path(folder) + ": " + error.message() +
                  "; choose a place inside a folder that you can write to");
  }
  for (const QString& path : paper_files(folder, ending)) check_writable(path);
}

void write_paper(const std::vector<PaperFigure>& figures, const QString& folder,
                 const QString& ending, const Progress& progress) {
  for (const PaperFigure& figure : figures) {
    try {
      sheet_for(figure.scene, figure.results);
    } catch (const InputError& error) {
      throw InputError(figure.name.toStdString() + ": " + error.what());
    }
  }
  for (const PaperFigure& figure : figures) {
    for (const auto& [name, scene] : files_of(figure, ending)) {
      progress.throw_if_cancelled();
      write_output(scene, compute_results(scene, figure.results, progress.silent()),
                   QDir(folder).filePath(name), progress.silent());
    }
  }
  write_file(QDir(folder).filePath(report_name), paper_report(figures));
}

}  // namespace isct
