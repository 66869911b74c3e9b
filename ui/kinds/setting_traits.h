// What a row of the settings table says about its setting, besides how it is read and written.
#pragma once

#include <functional>
#include <vector>

#include "ui/kinds/products.h"
#include "ui/scene/scene.h"

namespace isct {

/// A scene, and what is being made of it.
struct Usage {
  Usage(const Scene& used, const Products& products);

  const Scene& scene;
  std::optional<AnimationKind> animation;
  bool has_still_figure;  ///< PNG, SVG or PDF
  bool has_figure;        ///< that, or an animation
  bool has_chart_data;    ///< a chart's CSV, which holds what the chart draws
};

/// Says why a setting makes no difference to what is made, as the end of the sentence "It has no
/// effect …". It returns an empty text if it sees no such reason.
using UnusedRule = std::function<QString(const Usage&)>;

UnusedRule unused_if(std::function<bool(const Scene&)> holds, const QString& reason);
QString unused_without_figure(const Usage& usage);

/// A command-line option that sets one setting.
struct SettingFlag {
  const char* name = nullptr;  ///< null if there is only `--set`
  const char* value_name = nullptr;
  const char* help = nullptr;
};

/// Which of the settings that sources share act on a curve.
struct SourceInputs {
  bool kappa = false;
  bool seed = false;
  bool steps = false;
  bool time = false;
  bool slit = false;
};

struct SettingTraits {
  SettingFlag flag{};
  /// The first rule that gives a reason decides.
  std::vector<UnusedRule> unused{};
  /// Whether a command must give the value even if it is the default, since it would otherwise
  /// follow from other flags.
  bool (*is_implied)(const Scene&) = nullptr;
  /// For a setting that sources share: its member of what each source says that it takes.
  bool SourceInputs::*source_input = nullptr;
  /// For an experiment's setting that only one of its methods uses: that method's number.
  std::optional<std::size_t> method{};
  /// How many digits of a number its control shows.
  int shown_digits = 10;

  /// It may be large or private, so an export carries it only if the figure draws it.
  bool is_bulky = false;
  /// It holds a file's content, which was checked when that was read.
  bool holds_file = false;
  /// A command says it by the subcommand or by its source's words, and never by `--set`.
  bool is_named_by_command = false;
  bool is_window_only = false;
  /// Animations that play a view move it themselves.
  bool is_play_cursor = false;
};

/// The traits that most of a view's settings have.
inline const SettingTraits figure_only{.unused = {unused_without_figure}};
inline const SettingTraits window_only{.is_window_only = true};
inline const SettingTraits play_cursor{.unused = {unused_without_figure}, .is_play_cursor = true};

inline bool always(const Scene& /*scene*/) { return true; }

}  // namespace isct
