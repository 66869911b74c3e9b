#pragma once

#include <QStringList>
#include <map>

#include "tests/benchmarks/figures.h"

namespace isct {

/// The manual's table of speeds, which is also where the targets are kept.
class SpeedTable {
 public:
  /// Throws if the page cannot be read.
  explicit SpeedTable(QString page);

  /// Whether a row has targets, and is within them.
  bool allows(const QString& name, const RowFigures& figures) const;
  /// Sets a row's targets to about 1.4 times these figures.
  void set_targets(const QString& name, const RowFigures& figures);

  static QString heading();
  QString line(const QString& name, const RowFigures& figures) const;

  /// Replaces the page's table, and the paragraph before it.
  void write(const QStringList& lines) const;

 private:
  QString page_;
  QStringList paragraphs_;
  qsizetype table_ = 0;  // among the paragraphs
  std::map<QString, RowFigures> targets_;
};

}  // namespace isct
