#include "ui/export/command_line.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/document/files.h"
#include "ui/kinds/experiment.h"
#include "ui/kinds/source.h"
#include "ui/kinds/unused_settings.h"
#include "ui/kinds/view.h"

namespace isct {

std::vector<SettingFlag> flags_of(const QString& subcommand) {
  std::vector<SettingFlag> flags = {
      {"--kappa", "kappa", "K", "The driver's diffusion constant, 0 to 64"},
      {"--seed", "seed", "S", "Names the random walk or the samples"}};
  const auto add = [&](const std::vector<SettingFlag>& more) {
    flags.insert(flags.end(), more.begin(), more.end());
  };
  if (subcommand == u"paper") flags.erase(flags.begin());  // each figure has its own κ
  if (subcommand == u"unzip")
    add({{"--slit", "slit", "S", "tilted (the exact inverse of our map) or vertical"},
         {"--method", "method", "M", "fast (the tree) or direct (the plain method)"},
         {"--fill", "path.fill", "F", "none, sides or hull"}});
  for (const Topic* topic : topics()) {
    if (topic->key == subcommand) add(topic->flags);
  }
  add({{"--size", "style.size", "WxH",
        "In pixels, or on paper: 8.6x6cm, 3.4x2.4in, or a width alone, 8.6cm"},
       {"--dpi", "style.dpi", "D", "Pixels per inch; without --size, keeps the size in inches"},
       {"--type-size", "style.type_size", "POINTS", "Without it, type grows with the figure"},
       {"--caption", "style.text", "TEXT", "A caption of your own"},
       {"--background", "style.background", "B", "white, dark, transparent or transparent-dark"},
       {"--line-width", "style.line_width", "W",
        "The curve's width, in twelfths of the type size"}});
  return flags;
}

void apply_assignment(Scene& scene, const QString& assignment) {
  if (!assignment.contains('=')) {
    throw InputError("--set takes key=value, not " + in_quotes(assignment.toStdString()));
  }
  const QString text = assignment.section('=', 1);
  const bool is_json = text.startsWith('[') || text == u"null";
  const QJsonArray json = QJsonDocument::fromJson(("[" + text + "]").toUtf8()).array();
  setting_named(assignment.section('=', 0, 0))
      .set(scene, is_json && json.size() == 1 ? json[0] : QJsonValue(text));
}

Scene scene_of_subcommand(const QString& subcommand) {
  const auto is_named = [&](const ViewKind* view) { return view->topic.key == subcommand; };
  Scene scene;
  setting_named(std::ranges::any_of(views, is_named) ? "view" : "subject").set(scene, subcommand);
  return scene;
}

QString command_for(const Scene& scene) {
  QStringList words = !scene.is_chart() && is_drawn("driver", scene)
                          ? source_of(scene.curve).command(scene.curve)
                          : QStringList{topic_of(scene).key};
  const std::vector<SettingFlag> flags = flags_of(words.front());
  for (QString& word : words) word = for_shell(word);
  if (scene.is_chart() && kind_of(scene.subject).measures_own_curves(scene))
    words << kind_of(scene.subject).curve_words(scene);
  words.prepend("isct");

  static const QStringList said = {"view", "subject",    "driver",           "formula",
                                   "file", "curve_file", "estimate.ensemble"};
  const Scene start;
  for (const Setting& each : all_settings()) {
    // Left out, these would follow from other flags.
    const bool is_implied = (each.key == u"style.size" && scene.style.dpi != start.style.dpi) ||
                            (each.key == u"style.dpi" && scene.style.printed) ||
                            (each.key == u"kappa" && topic_of(scene).key == u"lattice") ||
                            (scene.is_chart() && kind_of(scene.subject).implied.contains(each.key));
    if ((each.is_same(scene, start) && !is_implied) || said.contains(each.key) ||
        !is_drawn(each.key, scene))
      continue;
    const auto flag =
        std::ranges::find_if(flags, [&](const SettingFlag& f) { return each.key == f.key; });
    if (flag == flags.end()) {
      words << "--set" << for_shell(each.key + '=' + each.text(scene));
    } else {
      words << flag->flag + ('=' + for_shell(each.text(scene)));
    }
  }
  return words.join(' ') + " -o figure.png";
}

}  // namespace isct
