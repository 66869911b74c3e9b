#pragma once

#include <QJsonObject>

#include "core/tables/table_writer.h"
#include "ui/kinds/settings.h"

namespace isct {

struct Results;

/// A flag that sets one setting.
struct SettingFlag {
  const char* flag;
  const char* key;
  const char* value_name;
  const char* help;
};

/// A rule by which some settings make no difference to what is written.
struct Idle {
  QString keys;  ///< a regular expression
  bool holds;
  QString reason;  ///< the end of the sentence "It has no effect …"
};
inline constexpr char without_figure[] = "when no figure is written";

/// The numbers behind a figure, in one format. docs/command-line.md lists their columns and keys.
struct DataFile {
  QString ending;
  std::function<void(const Scene&, const Results&, const ByteSink&, const Progress&)> write;

  static DataFile json(const std::function<QJsonObject(const Scene&, const Results&)>& summary);
};

/// What a view and an experiment have in common: settings, a subcommand and data.
struct Topic {
  QString key;    ///< of its settings, and its subcommand's name
  QString title;  ///< with the mnemonic for menus
  std::vector<Setting> (*settings)();
  /// Throws an InputError if its settings do not go together.
  void (*check)(const Scene&) = nullptr;
  std::vector<SettingFlag> flags;
  /// A regular expression for the settings that it takes besides its own, κ, the seed and the
  /// style.
  QString borrowed{};
  std::vector<Idle> (*idle)(const Scene&, bool has_figure);
  std::vector<DataFile> data;

  QString name() const { return QString(title).remove('&'); }
};

std::vector<const Topic*> topics();

/// What the scene's figure is about.
const Topic& topic_of(const Scene& scene);

}  // namespace isct
