#include "app/subcommand.h"

#include <QFileInfo>
#include <map>

#include "app/terminal.h"
#include "core/support/error.h"
#include "core/support/parallel.h"
#include "core/support/text.h"
#include "ui/document/files.h"
#include "ui/export/command_line.h"
#include "ui/export/output.h"
#include "ui/export/sheet.h"
#include "ui/export/web_figures.h"
#include "ui/figures/math_text.h"
#include "ui/kinds/experiment.h"
#include "ui/sampling/studied_curves.h"
#include "ui/settings/label_settings.h"
#include "ui/settings/style_settings.h"

namespace isct {
namespace {

QString printed_ending(const Scene& scene) { return scene.is_chart() ? "json" : "csv"; }

void refuse_empty_chart(const Scene& scene) {
  if (!scene.is_chart() || !kind_of(scene.subject).takes_studied_curves) return;
  const StudiedCurves& curves = studied_curves(scene);
  if (!curves.may_chart_absence() && Plan(scene, scene.subject).goals.empty() &&
      curves.tally(scene, {}) == nullptr)
    throw InputError("there is nothing to chart: " + curves.absence(scene).toStdString());
}

void note_flawed_labels(const Scene& scene, const Results& results) {
  for (const Label& label : labels_on(scene, topic_of(scene).key)) {
    const QString name = QString("the label at %1,%2 ").arg(label.at.real()).arg(label.at.imag());
    const QString mistake = inline_formula_error(QString::fromStdString(label.text));
    if (!mistake.isEmpty()) say((name + "shows a formula as typed: " + mistake).toStdString());
    const Box seen = scene.is_chart() ? Box{0, 0, 1, 1} : panes_on(scene, results).front().world;
    if (seen.squared_distance(label.at) + seen.squared_distance(label.arrow_to.value_or(label.at)) >
        0) {
      const QString extent = QString("is not all within the figure, from %1,%2 to %3,%4")
                                 .arg(seen.left, 0, 'g', 3)
                                 .arg(seen.bottom, 0, 'g', 3)
                                 .arg(seen.right, 0, 'g', 3)
                                 .arg(seen.top, 0, 'g', 3);
      say((name + extent).toStdString());
    }
  }
}

}  // namespace

Subcommand::Subcommand(CLI::App& app, const char* name, const char* help)
    : command_(app.add_subcommand(name, help)) {
  command_->set_version_flag("--version", "isct " ISCT_VERSION);
  add_repeatable("-o,--output", "FILE", "Where to write; the ending picks the format. Repeatable");
  for (const SubcommandFlag& flag : flags_of(name))
    add_option(flag.name, flag.value_name, flag.help);
  add_option("--preset", "P",
             "column (8.6 cm), page (17.8 cm) or slide: a size, with type to suit");
  add_flag("--crop", "The figure takes the shape of its content");
  add_flag("--no-crop", "The figure keeps its size");
  add_flag("--one-colour", "Black and grey, for greyscale print");
  add_repeatable("--label", "X,Y,TEXT", "Writes a text at a point of the figure. Repeatable");
  add_repeatable("--arrow", "X,Y,X,Y[,TEXT]",
                 "Draws an arrow from one point, and any text there, to another. Repeatable");
  add_repeatable("--set", "KEY=VALUE", "Sets any setting of a scene file. Repeatable");
  add_option("--threads", "n", "How many threads to use; no result depends on it");
}

void Subcommand::add_option(const char* flag, const char* value_name, const char* help) const {
  command_->add_option(flag)->description(help)->type_name(value_name);
}

void Subcommand::add_repeatable(const char* flag, const char* value_name, const char* help) const {
  command_->add_option(flag)->description(help)->type_name(value_name)->take_all();
}

void Subcommand::add_flag(const char* flag, const char* help) const {
  command_->add_flag(flag)->description(help)->disable_flag_override();
}

void Subcommand::add_list(const char* name, const char* help) const {
  const bool is_option = name[0] == '-';
  command_->add_option(name)
      ->description(help)
      ->type_name(is_option ? "FILE" : "")
      ->expected(is_option ? 1 : 0, -1)
      ->allow_extra_args()
      ->take_all();
}

void Subcommand::add_comparison() const {
  add_option("--compare", "K,K,...", "Draws two to four values of kappa side by side");
}

void Subcommand::on_run(std::function<void()> run) const {
  command_->callback([self = *this, run = std::move(run)] {
    if (const CLI::Option* file = self.command_->get_parent()->get_option("FILE"); !file->empty()) {
      throw InputError(in_quotes(file->results().front()) + " is not expected before a subcommand");
    }
    if (const auto threads = self.value("--threads")) use_threads(threads->toStdString());
    run();
    clear_progress();
  });
}

QStringList Subcommand::values(const std::string& flag) const {
  QStringList all;
  if (const CLI::Option* option = command_->get_option_no_throw(flag)) {
    for (const std::string& result : option->results()) all << QString::fromStdString(result);
  }
  return all;
}

bool Subcommand::has(const std::string& flag) const { return !values(flag).empty(); }

bool Subcommand::sets(const QString& key) const {
  return std::ranges::any_of(given_settings(),
                             [&](const auto& given) { return given.second == key; });
}

std::optional<QString> Subcommand::value(const std::string& flag) const {
  return has(flag) ? std::optional(values(flag).back()) : std::nullopt;
}

QStringList Subcommand::output_endings() const {
  QStringList endings;
  for (const QString& path : outputs()) endings << ending_of(path);
  return endings;
}

void Subcommand::refuse_both(const std::string& first, const std::string& second) const {
  if (has(first) && has(second))
    throw InputError(first + " and " + second + " cannot be used together");
}

void Subcommand::refuse_writing_over(const QStringList& inputs) const {
  for (const QString& output : outputs()) {
    const QFileInfo file(output);
    const auto is_same = [&](const QString& input) { return QFileInfo(input) == file; };
    if (file.exists() && std::ranges::any_of(inputs, is_same))
      throw InputError("cannot write " + quoted_path(output) +
                       ": it is an input; choose another name");
  }
}

void Subcommand::check_outputs(const Scene& scene) const {
  for (const QString& path : outputs()) check_output(path, scene);
}

Scene Subcommand::scene() const { return applied_to(scene_of_subcommand(name())); }

Scene Subcommand::applied_to(Scene scene) const {
  Style& style = scene.style;
  if (const auto preset = value("--preset")) style = with_preset(style, *preset);
  if (has("--dpi") && !has("--size")) set_dpi_keeping_inches(style, *value("--dpi"));
  for (const SubcommandFlag& flag : flags_of(name())) {
    if (const auto text = value(flag.name)) setting_named(flag.key).set(scene, *text);
  }

  constexpr double dpi_for_print = 300;
  if (has("--size") && !has("--dpi") && style.printed && style.dpi == Style().dpi)
    style.dpi = dpi_for_print;
  refuse_both("--crop", "--no-crop");
  style.crop = has("--crop") || (style.crop && !has("--no-crop"));
  style.one_colour = style.one_colour || has("--one-colour");
  refuse_both("--kappa", "--compare");
  if (const auto list = value("--compare")) set_kappas(scene, *list);
  for (const QString& assignment : values("--set")) apply_assignment(scene, assignment);
  for (const char* flag : {"--label", "--arrow"}) {
    for (const QString& typed : values(flag)) {
      if (scene.labels.size() == most_labels)
        throw InputError("a scene may have at most " + std::to_string(most_labels) + " labels");
      scene.labels.push_back(typed_label(typed, flag == std::string_view("--arrow")));
      scene.labels.back().figure = topic_of(scene).key.toStdString();
    }
  }
  return scene;
}

std::vector<std::pair<QString, QString>> Subcommand::given_settings() const {
  std::vector<std::pair<QString, QString>> given;
  for (const SubcommandFlag& flag : flags_of(name())) {
    const bool sets_size = flag.name == std::string_view("--dpi") && !has("--size");
    if (has(flag.name)) given.emplace_back(flag.name, sets_size ? "style.size" : flag.key);
  }
  for (const auto& [flag, key] : {std::pair("--compare", "compared"),
                                  {"--walk", "edited_steps"},
                                  {"--preset", "style.size"},
                                  {"--edge-lines", "field.edge_lines"},
                                  {"--missing", "field.missing"},
                                  {"--flatten", "field.flatten"},
                                  {"--fill-holes", "field.fill_holes"},
                                  {"--label", "labels"},
                                  {"--arrow", "labels"},
                                  {"--crop", "style.crop"},
                                  {"--no-crop", "style.crop"},
                                  {"--one-colour", "style.one_colour"}}) {
    if (has(flag)) given.emplace_back(flag, key);
  }
  for (const QString& assignment : values("--set")) {
    const QString key = assignment.section('=', 0, 0);
    given.emplace_back("--set " + key, key);
  }
  return given;
}

void Subcommand::note_unused(const std::function<QString(const QString& key)>& why) const {
  std::map<QString, QStringList> by_reason;
  for (const auto& [flag, key] : given_settings()) {
    if (const QString reason = why(key); !reason.isEmpty()) by_reason[reason] << flag;
  }
  for (const auto& [reason, flags] : by_reason) {
    const QString verb = flags.size() == 1 ? " has" : " have";
    say((flags.join(", ") + verb + " no effect " + reason).toStdString());
  }
}

void Subcommand::note_unused(const Scene& scene, std::optional<Animation::Kind> animation) const {
  Products products{output_endings(), animation};
  if (outputs().empty()) products.endings << printed_ending(scene);
  note_unused([&](const QString& key) { return why_unused(key, scene, products); });
}

void Subcommand::write(const Scene& scene, const Scene& for_figures) const {
  check_combination(scene);
  check_outputs(scene);
  const bool has_figure = std::ranges::any_of(
      outputs(), [](const QString& path) { return is_figure_ending(ending_of(path)); });
  const Progress progress = terminal_progress();
  const Results results = compute_results(scene, {}, progress);
  if (has_figure) refuse_empty_chart(scene);
  if (results.picture && !results.picture->paths.empty()) {
    const std::string& notice = results.picture->paths.front()->notice;
    if (!notice.empty()) say(notice);
  }
  if (results.picture && !results.picture->notice.empty()) say(results.picture->notice);

  if (outputs().empty())
    write_data(scene, results, printed_ending(scene), print, progress.silent());
  const auto application = has_figure ? headless_application() : nullptr;
  const bool has_page = output_endings().contains(page_ending);
  // This refuses a figure that does not fit, before any writing. A web page has sizes of its own.
  if (has_figure && output_endings().count(page_ending) < outputs().size()) {
    sheet_for(for_figures, results);
    note_flawed_labels(for_figures, results);
  }
  for (const QString& path : outputs()) {
    const bool is_figure = is_figure_ending(ending_of(path));
    write_output(is_figure ? for_figures : scene, results, path, progress);
  }
  if (has_figure && scene.style.caption) {
    const QString flaw = caption_flaw(QString::fromStdString(scene.style.text));
    if (!flaw.isEmpty()) say(flaw.toStdString());
  }
  if (const QString notice = still_page_notice(for_figures); has_page && !notice.isEmpty())
    say(notice.toStdString());
  note_unused(scene);
}

Walk typed_walk(const QString& text) {
  Walk walk = Walk::parse(text.toStdString());
  if (walk.size() == 0) throw InputError("--walk needs at least one step: + and -, or R and L");
  return walk;
}

void use_threads(const std::string& count) {
  set_thread_count(static_cast<int>(allowed::threads.parse(count)));
}

}  // namespace isct
