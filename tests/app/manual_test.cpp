// The manual's tables of flags and of settings are made from the program. These tests fail if one
// is out of date, and `./run manual` has them write it anew.

#include <gmock/gmock.h>

#include <QJsonArray>
#include <QJsonDocument>

#include "tests/support/program.h"
#include "ui/document/files.h"
#include "ui/settings/settings.h"

namespace isct {
namespace {

/// The table that starts with a given row, in a page of the manual.
class ManualTable {
 public:
  ManualTable(const QString& page, const QString& header)
      : path_(ISCT_TEST_DATA "/../../docs/" + page),
        lines_(QString::fromUtf8(read_file(path_, 1 << 20)).split('\n')),
        first_(lines_.indexOf(header) + 2) {
    if (first_ < 2) throw std::runtime_error("the page lacks the row " + header.toStdString());
  }

  QStringList rows() const {
    return lines_.mid(first_, lines_.indexOf(QString(), first_) - first_);
  }

  void must_have(const QStringList& wanted) const {
    if (qEnvironmentVariableIsSet("ISCT_WRITE_MANUAL")) {
      const QStringList page = lines_.mid(0, first_) + wanted + lines_.mid(first_ + rows().size());
      write_file(path_, page.join('\n').toUtf8());
    } else {
      EXPECT_EQ(rows().join('\n').toStdString(), wanted.join('\n').toStdString())
          << "run ./run manual";
    }
  }

 private:
  QString path_;
  QStringList lines_;
  qsizetype first_;
};

/// The indented entries of a help text, each with its explanation. Newer versions of CLI11 wrap the
/// explanations, and put spaces between the names of a flag.
std::vector<std::pair<QString, QString>> entries_of(const QString& help) {
  constexpr int column = 30;
  std::vector<std::pair<QString, QString>> entries;
  for (const QString& line : help.split('\n')) {
    if (!line.startsWith("  ")) continue;
    const bool has_words = line.size() > column && line[column - 1] == ' ';
    QString name = (has_words ? line.left(column) : line).simplified();
    if (!name.isEmpty()) entries.emplace_back(name.replace(", --", ",--").replace(" =", "="), "");
    QString& words = entries.back().second;
    if (has_words) words = (words + ' ' + line.mid(column)).simplified();
  }
  return entries;
}

QString heading_of(const QStringList& group, QStringList all) {
  all.removeIf([&](const QString& name) { return group.contains(name); });
  if (all.empty()) return "all subcommands";
  return all.size() < group.size() ? "all but " + all.join(", ") : group.join(", ");
}

TEST(Manual, ListsEveryFlagWithItsHelp) {
  const Sandbox sandbox;
  const auto subcommands =
      entries_of(sandbox.run("isct --help")
                     .output.section("subcommands:", 1, -1, QString::SectionCaseInsensitiveSeps));
  ASSERT_GE(subcommands.size(), 14);
  QStringList names;
  QStringList rows;
  QMap<QString, QStringList> takers;
  for (const auto& subcommand : subcommands) {
    const QString& name = subcommand.first;
    names << name;
    for (const auto& [flag, help] : entries_of(sandbox.run("isct " + name + " --help").output)) {
      const QString row = QString("| `%1` | %2 |").arg(flag, help);
      if (!takers.contains(row)) rows << row;
      takers[row] << name;
    }
  }
  QStringList table;
  std::vector<QStringList> groups;
  for (const QString& first : std::as_const(rows)) {
    const QStringList group = takers[first];
    if (std::ranges::count(groups, group) > 0) continue;
    groups.push_back(group);
    table << QString("| **%1** | |").arg(heading_of(group, names));
    std::ranges::copy_if(rows, std::back_inserter(table),
                         [&](const QString& row) { return takers[row] == group; });
  }
  ManualTable("command-line.md", "| flag | meaning |").must_have(table);
}

TEST(Manual, ListsEverySettingWithItsDefaultAndItsMeaning) {
  const ManualTable table("scenes.md", "| key | default | meaning |");
  const QStringList written = table.rows();
  QStringList rows;
  for (const Setting& setting : all_settings()) {
    const QString key = "| `" + setting.key + "` | ";
    const QString meaning = setting.traits.flag.name != nullptr
                                ? QString("`%1` |").arg(setting.traits.flag.name)
                                : written.filter(key).value(0).section(" | ", 2);
    EXPECT_GT(meaning.size(), 4) << "docs/scenes.md must explain " << setting.key.toStdString();
    const QByteArray list =
        QJsonDocument(QJsonArray{setting.get(Scene{})}).toJson(QJsonDocument::Compact);
    rows << key + '`' + QString::fromUtf8(list.mid(1).chopped(1)) + "` | " + meaning;
  }
  table.must_have(rows);
}

}  // namespace
}  // namespace isct
