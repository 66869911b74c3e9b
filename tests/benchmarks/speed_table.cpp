#include "tests/benchmarks/speed_table.h"

#include <QFile>
#include <QSaveFile>
#include <cmath>

#include "core/support/numbers.h"

namespace isct {
namespace {

QString speed_cell(double value) {
  if (value < 1000) return value == 0 ? "" : QString::number(value, 'g', 3);
  const double place = std::pow(10, std::floor(std::log10(value)) - 2);
  return QString::fromStdString(grouped_text(std::llround(place * std::round(value / place))));
}

double number_in(QString cell) {
  return cell.removeIf([](QChar c) { return c.isSpace(); }).toDouble();
}

}  // namespace

SpeedTable::SpeedTable(QString page) : page_(std::move(page)) {
  QFile file(page_);
  if (file.open(QFile::ReadOnly)) paragraphs_ = QString::fromUtf8(file.readAll()).split("\n\n");
  while (table_ < paragraphs_.size() && !paragraphs_[table_].startsWith(heading())) ++table_;
  if (table_ == paragraphs_.size())
    throw std::runtime_error("found no table of speeds in " + page_.toStdString());
  for (const QString& row : paragraphs_[table_].split('\n')) {
    const QStringList cells = row.split('|');
    targets_[cells.value(1).trimmed()] = {number_in(cells.value(3)), 0, number_in(cells.value(6))};
  }
}

bool SpeedTable::allows(const QString& name, const RowFigures& figures) const {
  const auto found = targets_.find(name);
  return found != targets_.end() && figures.value <= found->second.value &&
         figures.slow_frames <= found->second.slow_frames;
}

void SpeedTable::set_targets(const QString& name, const RowFigures& figures) {
  const auto target = [](double value) { return QString::number(1.4 * value, 'g', 2).toDouble(); };
  targets_[name] = {target(figures.value), 0, target(figures.slow_frames)};
}

QString SpeedTable::heading() {
  return "| work | measured | target | on one thread | 99th percentile | its target |\n"
         "|---|--:|--:|--:|--:|--:|";
}

QString SpeedTable::line(const QString& name, const RowFigures& figures) const {
  const RowFigures target = targets_.contains(name) ? targets_.at(name) : RowFigures();
  QString text = "| " + name + " |";
  for (const double value :
       {figures.value, target.value, figures.one_thread, figures.slow_frames, target.slow_frames})
    text += (value == 0 ? "" : ' ' + speed_cell(value)) + " |";
  return text;
}

void SpeedTable::write(const QStringList& lines) const {
  const QStringList all = paragraphs_.first(table_ - 1) + QStringList{lines.join('\n')} +
                          paragraphs_.sliced(table_ + 1);
  QSaveFile file(page_);
  if (!file.open(QFile::WriteOnly) ||
      file.write((all.join("\n\n").trimmed() + '\n').toUtf8()) < 0 || !file.commit())
    throw std::runtime_error("cannot write " + page_.toStdString());
}

}  // namespace isct
