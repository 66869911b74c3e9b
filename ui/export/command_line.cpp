#include "ui/scene/command_line.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/scene/fields.h"

namespace isct {
namespace {

QString for_shell(QString word) {
  static const QRegularExpression harmless(R"(\A[A-Za-z0-9_.,=+/-]+\z)");
  return harmless.match(word).hasMatch() ? word : "'" + word.replace("'", R"('\'')") + "'";
}

/// Whether a setting can change what a subcommand draws.
bool bears_on(const Scene& scene, const QString& subcommand, const QString& key) {
  static const QStringList never = {"view", "subject", "file", "path.speed"};
  static const QStringList of_hit = {"cardy.x", "cardy.height", "cardy.epsilon"};
  if (never.contains(key) || key.endsWith(".shown") || key.endsWith(".paused")) return false;
  if (key.endsWith(".visited")) {
    const bool all_are_drawn =
        subcommand == u"cardy"
            ? scene.cardy.overlay || scene.cardy.chart == CardyChart::by_kappa
            : scene.dimension.overlay || scene.dimension.chart == DimensionChart::by_kappa;
    if (!all_are_drawn) return false;
  }
  if (key == u"kappa" || key == u"seed" || key.startsWith("style.") ||
      key.startsWith(subcommand + '.')) {
    return true;
  }
  if (key == u"edited_steps" || key == u"compared") return scene.subject == Subject::view;
  if (subcommand != u"path") return false;
  if (key == u"formula") return scene.curve.driver == DriverKind::formula;
  if (key == u"driver") return scene.curve.driver != DriverKind::file;
  return !key.contains('.') || (scene.path.show_hit && of_hit.contains(key));
}

}  // namespace

std::vector<SettingFlag> flags_of(const QString& subcommand) {
  std::vector<SettingFlag> flags = {
      {"--kappa", "kappa", "K", "The driver's diffusion constant, 0 to 64"},
      {"--seed", "seed", "S", "Names the random walk or the samples"}};
  const auto add = [&](std::initializer_list<SettingFlag> more) {
    flags.insert(flags.end(), more);
  };
  if (subcommand == u"paper") {
    flags.erase(flags.begin());  // each figure has its own κ
  } else if (subcommand == u"path") {
    add({{"--steps", "steps", "N", "Steps per unit time"},
         {"--time", "time", "T", "How long the driver runs"},
         {"--method", "method", "M", "fast (the block tree) or direct (the plain iteration)"},
         {"--driver", "driver", "D", "walk or brownian"},
         {"--tolerance", "tolerance", "E", "The longest segment of a Brownian driver's path"},
         {"--driver-formula", "formula", "F", "Drives with a formula in t and kappa"}});
  } else if (subcommand == u"network") {
    add({{"--depth", "network.depth", "n", "The network's depth, 1 to 20"}});
  } else if (subcommand == u"construction") {
    add({{"--steps", "construction.steps", "n", "How many slits, up to 64"}});
  } else if (subcommand == u"dimension") {
    add({{"--method", "dimension.method", "M", "boxes (the paper's) or refinement"},
         {"--steps", "dimension.steps", "N,N,...", "For boxes: the values of N"},
         {"--finest", "dimension.finest_level", "k", "For refinement: the last tolerance is 2^-k"},
         {"--fit", "dimension.fit", "j,k", "Fits the scales 2^-j to 2^-k"},
         {"--chart", "dimension.chart", "C", "What a figure shows: counts, steps or kappa"}});
  } else if (subcommand == u"cardy") {
    add({{"--method", "cardy.method", "M", "path (the paper's) or flow"},
         {"--x", "cardy.x", "X", "A hit is the first point with Re >= x and Im < h"},
         {"--height", "cardy.height", "H", "The height h"},
         {"--steps", "cardy.steps", "N", "Steps per unit time"},
         {"--time", "cardy.time", "T", "How long each path runs"},
         {"--chart", "cardy.chart", "C", "What a figure shows: probability or kappa"}});
  }
  add({{"--size", "style.size", "WxH", "A figure's size in pixels"},
       {"--dpi", "style.dpi", "D", "Pixels per inch; without --size, keeps the size in inches"},
       {"--background", "style.background", "B", "white, dark or transparent"},
       {"--line-width", "style.line_width", "W", "The curve's width, which grows with the size"}});
  return flags;
}

void apply_assignment(Scene& scene, const QString& assignment) {
  if (!assignment.contains('=')) {
    throw InputError("--set takes key=value, not " + in_quotes(assignment.toStdString()));
  }
  const QString text = assignment.section('=', 1);
  const bool is_json = text.startsWith('[') || text == u"null";
  const QJsonArray json = QJsonDocument::fromJson(("[" + text + "]").toUtf8()).array();
  field(assignment.section('=', 0, 0))
      .set(scene, is_json && json.size() == 1 ? json[0] : QJsonValue(text));
}

QString subcommand_of(const Scene& scene) {
  return field(scene.subject == Subject::view ? "view" : "subject").text(scene);
}

Scene scene_of_subcommand(const QString& subcommand) {
  Scene scene;
  field(subcommand == u"dimension" || subcommand == u"cardy" ? "subject" : "view")
      .set(scene, subcommand);
  return scene;
}

QString command_for(const Scene& scene) {
  const QString subcommand = subcommand_of(scene);
  const std::vector<SettingFlag> flags = flags_of(subcommand);

  // These flags imply other settings, unless those are given too.
  const Scene start;
  const bool by_formula = scene.curve.driver == DriverKind::formula;
  const auto is_needed = [&](const Field& each) {
    return !each.is_same(scene, start) || (each.key == u"formula" && by_formula) ||
           (each.key == u"style.size" && scene.style.dpi != start.style.dpi) ||
           (each.key == u"driver" && scene.curve.tolerance != start.curve.tolerance) ||
           (subcommand == u"cardy" && (each.key == u"cardy.x" || each.key == u"cardy.height"));
  };

  QStringList words = {"isct", subcommand};
  for (const Field& each : fields()) {
    if (!is_needed(each) || !bears_on(scene, subcommand, each.key)) continue;
    const auto flag =
        std::ranges::find_if(flags, [&](const SettingFlag& f) { return each.key == f.key; });
    if (flag == flags.end()) {
      words << "--set" << for_shell(each.key + '=' + each.text(scene));
    } else {
      words << flag->flag + ('=' + for_shell(each.text(scene)));
    }
  }
  if (subcommand == u"path" && scene.curve.driver == DriverKind::file) {
    words << "--driver-file=" + for_shell(QString::fromStdString(scene.curve.file.name));
  }
  return words.join(' ') + " -o figure.png";
}

}  // namespace isct
