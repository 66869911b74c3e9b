#include "ui/export/command_line.h"

#include <QJsonArray>
#include <QJsonDocument>

#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/document/files.h"
#include "ui/kinds/experiment.h"
#include "ui/kinds/source.h"
#include "ui/kinds/view.h"
#include "ui/sampling/studied_curves.h"
#include "ui/settings/settings.h"
#include "ui/settings/unused_settings.h"

namespace isct {

std::vector<SubcommandFlag> flags_of(const QString& subcommand) {
  const std::vector<const Topic*> all = topics();
  const auto topic = std::ranges::find(all, subcommand, &Topic::key);
  std::vector<SubcommandFlag> flags;
  if (subcommand == u"unzip") {
    flags = {{{"--slit", "S", "tilted (the exact inverse of our map) or vertical"}, "slit"},
             {{"--method", "M", "fast (the tree) or direct (the plain method)"}, "method"},
             {setting_named("path.fill").traits.flag, "path.fill"},
             {setting_named("from").traits.flag, "from"},
             {setting_named("to").traits.flag, "to"}};
  }
  for (const Setting& each : all_settings()) {
    if (subcommand == u"paper" && each.key == u"kappa") continue;  // each figure has its own κ
    const SettingTraits* use = each.scope == Setting::Scope::common ? &each.traits
                               : topic != all.end()                 ? (*topic)->use_of(each)
                                                                    : nullptr;
    if (use != nullptr && use->flag.name != nullptr) flags.push_back({use->flag, each.key});
  }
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
  const std::vector<SubcommandFlag> flags = flags_of(words.front());
  for (QString& word : words) word = for_shell(word);
  if (scene.is_chart() && kind_of(scene.subject).takes_studied_curves)
    words << studied_curves(scene).command_words(scene);
  if (const auto of_view = kind_of(scene.view).command_words;
      of_view != nullptr && !scene.is_chart())
    words << of_view(scene);
  words.prepend("isct");

  const Scene start;
  for (const Setting& each : all_settings()) {
    const SettingTraits* use = topic_of(scene).use_of(each);
    const auto is_implied = (use != nullptr ? *use : each.traits).is_implied;
    const bool is_needed =
        !each.is_same(scene, start) || (is_implied != nullptr && is_implied(scene));
    if (!is_needed || each.traits.is_named_by_command || !is_drawn(each.key, scene)) continue;
    const auto flag = std::ranges::find(flags, each.key, &SubcommandFlag::key);
    if (flag == flags.end()) {
      words << "--set" << for_shell(each.key + '=' + each.text(scene));
    } else {
      words << flag->name + ('=' + for_shell(each.text(scene)));
    }
  }
  return words.join(' ') + " -o figure.png";
}

}  // namespace isct
