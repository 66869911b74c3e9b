#pragma once

#include <QJsonObject>

#include "core/tables/table_writer.h"
#include "ui/kinds/registry.h"
#include "ui/kinds/setting.h"

namespace isct {

struct Results;

/// A setting that a view or an experiment takes although it is not its own. The traits give its
/// flag in this subcommand, and the rules by which it is unused here.
struct BorrowedSetting {
  QString key;
  SettingTraits traits{};
};

/// The numbers behind a figure, in one format. docs/command-line.md lists their columns and keys.
struct DataFile {
  QString ending;
  std::function<void(const Scene&, const Results&, const ByteSink&, const Progress&)> write;

  static DataFile json(const std::function<QJsonObject(const Scene&, const Results&)>& summary);
};

/// A topic is a view or an experiment. This is what the two have in common: settings, a subcommand
/// and data.
struct Topic {
  QString key;    ///< of its settings, and its subcommand's name
  QString title;  ///< with the mnemonic for menus
  std::vector<Setting> (*settings)();
  /// Throws an InputError if its settings do not go together.
  void (*check)(const Scene&) = nullptr;
  /// It takes the common settings anyway, and lists them here only to add rules.
  std::vector<BorrowedSetting> (*borrowed)() = nullptr;
  std::vector<DataFile> data;
  /// The end of the sentence "The web page has a still picture, since …", or an empty text if the
  /// page can compute the scene's figure. It is null if the page never can.
  QString (*why_still)(const Scene&) = nullptr;

  /// The value of one of its own settings, by the last part of the key. Throws if there is none.
  QJsonValue value(const Scene& scene, const QString& name) const;
  /// How it uses one of its own or its borrowed settings. Null for any other.
  const SettingTraits* use_of(const Setting& setting) const;

  QString name() const { return QString(title).remove('&'); }
};

std::vector<const Topic*> topics();

/// What the scene's figure is about.
const Topic& topic_of(const Scene& scene);

}  // namespace isct
