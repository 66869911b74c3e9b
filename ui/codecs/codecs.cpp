#include "ui/codecs/codecs.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <algorithm>

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace isct::codec {
namespace {

const Real coordinate{allowed::coordinate};
const Choice<DriverTable::Kind> table_kind{"a driver file's kind", {"timed", "untimed", "walk"}};

QString string_of(const QJsonValue& value, std::string_view name) {
  if (!value.isString()) refuse(name, "text", value);
  return value.toString();
}

std::vector<Step> unpacked_steps(const QJsonValue& value) {
  std::vector<Step> steps = unpacked<Step>(value);
  const auto is_sound = [](Step step) {
    return step.dt >= limits::shortest_step && step.dt <= 2 * limits::driver_value &&
           std::abs(step.du) <= 2 * limits::driver_value;
  };
  if (steps.empty()) throw InputError("the steps of its driver file are damaged");
  if (steps.size() >= limits::driver_file_rows) {
    throw InputError("its driver file has " + grouped_text(steps.size()) + " steps, and at most " +
                     grouped_text(limits::driver_file_rows - 1) + " are allowed");
  }
  if (!std::ranges::all_of(steps, is_sound))
    throw InputError("a step of its driver file does not go forward in time, or is beyond 2e12");
  return steps;
}

}  // namespace

std::string text_of(const QJsonValue& value) {
  if (value.isString()) return value.toString().toStdString();
  if (value.isDouble()) {
    const qint64 whole = value.toInteger();
    return whole != 0 && std::abs(value.toDouble()) < 1e19 ? std::to_string(whole)
                                                           : exact_text(value.toDouble());
  }
  const QByteArray list = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
  return list.sliced(1, list.size() - 2).toStdString();
}

void refuse(std::string_view name, std::string_view allowed, const QJsonValue& value) {
  throw InputError(std::string(name) + " must be " + std::string(allowed) + ", not " +
                   in_quotes(text_of(value)));
}

QJsonArray items_of(const QJsonValue& value, std::string_view name, std::size_t least,
                    std::size_t most) {
  QJsonArray items = value.toArray();
  if (const QString typed = value.toString().trimmed(); !typed.isEmpty()) {
    items = QJsonArray::fromStringList(typed.split(typed.contains(';') ? ';' : ','));
  }
  const auto count = static_cast<std::size_t>(items.size());
  if ((!value.isArray() && !value.isString()) || count < least || count > most) {
    const std::string from = least == most ? "" : std::to_string(least) + " to ";
    refuse(name, "a list of " + from + std::to_string(most) + " values", value);
  }
  return items;
}

QJsonValue Count::write(std::uint64_t value) {
  // Other programs read JSON's numbers as doubles.
  return value <= 1ULL << 53 ? QJsonValue(static_cast<qint64>(value)) : QString::number(value);
}

bool Flag::read(const QJsonValue& value) const {
  const std::string word = text_of(value);
  if (word != "true" && word != "false") refuse(name, "true or false", value);
  return word == "true";
}

const Plain<std::string> text{
    [](const std::string& value) -> QJsonValue { return QString::fromStdString(value); },
    [](const QJsonValue& value) -> std::string {
      if (string_of(value, "a formula, name or caption").size() > 4000) {
        refuse("a formula, name or caption", "at most 4000 characters long", value);
      }
      return value.toString().toStdString();
    }};

const Plain<std::size_t> radius{[](const std::size_t& value) { return Count::write(value); },
                                [](const QJsonValue& value) -> std::size_t {
                                  try {
                                    return Count{allowed::radius}.read(value);
                                  } catch (const InputError&) {
                                    refuse("radius",
                                           "a whole number, from 2 up to the model's limit", value);
                                  }
                                }};

const Plain<Walk> walk{
    [](const Walk& value) -> QJsonValue { return QString::fromStdString(value.spelled()); },
    [](const QJsonValue& value) -> Walk {
      return Walk::parse(string_of(value, "a walk").toStdString());
    }};

const Plain<Complex> point{[](const Complex& value) -> QJsonValue {
                             return QJsonArray{value.real(), value.imag()};
                           },
                           [](const QJsonValue& value) -> Complex {
                             const QJsonArray items = items_of(value, "a point", 2, 2);
                             return {coordinate.read(items[0]), coordinate.read(items[1])};
                           }};

const Plain<Box> box{[](const Box& value) -> QJsonValue {
                       return QJsonArray{value.left, value.bottom, value.right, value.top};
                     },
                     [](const QJsonValue& value) -> Box {
                       const QJsonArray items = items_of(value, "a viewport", 4, 4);
                       const Box read{coordinate.read(items[0]), coordinate.read(items[1]),
                                      coordinate.read(items[2]), coordinate.read(items[3])};
                       const double least = std::max(1e-14, 1e-14 * std::abs(read.centre()));
                       if (read.width() < least || read.height() < least) {
                         refuse("a viewport", "[left, bottom, right, top] of a visible rectangle",
                                value);
                       }
                       return read;
                     }};

const Optional<Plain<Box>> viewport{box};

const Plain<DriverFile> driver_file{
    [](const DriverFile& value) -> QJsonValue {
      if (!value.table) return {};
      return QJsonObject{
          {"name", QString::fromStdString(value.name)},
          {"kind", table_kind.write(value.table->kind)},
          {"start", QJsonArray{value.table->start_time, value.table->start_position}},
          {"steps", packed(value.table->steps)}};
    },
    [](const QJsonValue& value) -> DriverFile {
      if (value.isNull()) return {};
      const Complex start = point.read(value["start"]);
      return {text.read(value["name"]), std::make_shared<DriverTable>(DriverTable{
                                            table_kind.read(value["kind"]), start.real(),
                                            start.imag(), unpacked_steps(value["steps"])})};
    }};

}  // namespace isct::codec
