#pragma once

#include <CLI/CLI.hpp>
#include <QStringList>
#include <functional>
#include <optional>

#include "ui/export/animation.h"
#include "ui/scene/scene.h"
#include "ui/settings/unused_settings.h"

namespace isct {

/// What all subcommands share: flags that set a scene's settings, and files to write it to. It is a
/// handle to CLI11's own record, so the copies in callbacks see what was parsed.
class Subcommand {
 public:
  Subcommand(CLI::App& app, const char* name, const char* help);

  void add_option(const char* flag, const char* value_name, const char* help) const;
  void add_repeatable(const char* flag, const char* value_name, const char* help) const;
  void add_flag(const char* flag, const char* help) const;
  /// An option, or the positional argument FILE, that takes any number of values.
  void add_list(const char* name, const char* help) const;
  void add_comparison() const;
  void on_run(std::function<void()> run) const;

  bool has(const std::string& flag) const;
  /// Whether a flag or `--set` gives this setting.
  bool sets(const QString& key) const;
  /// The value of an option, if it was given.
  std::optional<QString> value(const std::string& flag) const;
  /// All values of an option that may be repeated.
  QStringList values(const std::string& flag) const;
  QStringList outputs() const { return values("--output"); }
  QStringList output_endings() const;

  /// The subcommand's default scene, or another, with the flags applied. Throws InputError.
  Scene scene() const;
  Scene applied_to(Scene scene) const;

  /// Throws InputError if both flags were given.
  void refuse_both(const std::string& first, const std::string& second) const;

  /// Throws InputError if an output is one of these files.
  void refuse_writing_over(const QStringList& inputs) const;

  /// Throws InputError or Failure if the scene could not be written to one of the outputs. `write`
  /// checks that too, so call it only ahead of other long work.
  void check_outputs(const Scene& scene) const;

  /// Says which of the given flags have no effect, in a line for each reason. `why` gives the
  /// reason for a setting's key, as `why_unused` does.
  void note_unused(const std::function<QString(const QString& key)>& why) const;
  void note_unused(const Scene& scene, std::optional<Animation::Kind> animation = {}) const;

  /// Writes the scene to each output, or prints its data if there is none.
  void write(const Scene& scene) const { write(scene, scene); }
  /// The same with another scene for the figures. Both must need the same results.
  void write(const Scene& scene, const Scene& for_figures) const;

 private:
  /// Each flag that was given for a setting, with the setting's key.
  std::vector<std::pair<QString, QString>> given_settings() const;
  QString name() const { return QString::fromStdString(command_->get_name()); }

  CLI::App* command_;
};

/// The steps of `--walk`. Throws InputError if there are none.
Walk typed_walk(const QString& text);

void use_threads(const std::string& count);

}  // namespace isct
