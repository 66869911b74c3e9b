#pragma once

// How each kind of setting is written to JSON and read back. `read` also takes what a person would
// type, as a JSON string, and throws an InputError that names the value and what is allowed.

#include <QJsonArray>
#include <QJsonValue>
#include <QStringList>
#include <QtEndian>
#include <span>

#include "core/support/allowed.h"
#include "ui/scene/scene.h"

namespace isct::codec {

/// A value as text, for a parser or a message.
std::string text_of(const QJsonValue& value);

[[noreturn]] void refuse(std::string_view name, std::string_view allowed, const QJsonValue& value);

/// An array's items, or those of a typed list. Commas part those, unless there are semicolons.
QJsonArray items_of(const QJsonValue& value, std::string_view name, std::size_t least,
                    std::size_t most);

/// Values that consist of doubles travel little-endian in base 64, which is exact and a third of
/// the size of decimals.
QString packed(const auto& values) {
  QByteArray bytes(static_cast<qsizetype>(std::span(values).size_bytes()), 0);
  qToLittleEndian<quint64>(values.data(), bytes.size() / 8, bytes.data());
  return QString::fromLatin1(bytes.toBase64());
}

/// It is empty if the text is damaged.
template <class T>
std::vector<T> unpacked(const QJsonValue& value) {
  const auto bytes = QByteArray::fromBase64Encoding(value.toString().toLatin1(),
                                                    QByteArray::AbortOnBase64DecodingErrors);
  if (!bytes || bytes.decoded.isEmpty() || bytes.decoded.size() % sizeof(T) != 0) return {};
  std::vector<T> values(static_cast<std::size_t>(bytes.decoded.size()) / sizeof(T));
  qFromLittleEndian<quint64>(bytes.decoded.data(), bytes.decoded.size() / 8, values.data());
  return values;
}

struct Real {
  RealRange range;
  static QJsonValue write(double value) { return value; }
  double read(const QJsonValue& value) const { return range.parse(text_of(value)); }
};

struct Count {
  CountRange range;
  static QJsonValue write(std::uint64_t value);
  std::uint64_t read(const QJsonValue& value) const { return range.parse(text_of(value)); }
};

struct Flag {
  std::string name;
  static QJsonValue write(bool value) { return value; }
  bool read(const QJsonValue& value) const;
};

/// An enumeration, by the names of its values in their order.
template <class Enum>
struct Choice {
  std::string_view name;
  QStringList names;

  QJsonValue write(Enum value) const { return names[static_cast<int>(value)]; }
  Enum read(const QJsonValue& value) const {
    const qsizetype index = names.indexOf(value.toString().trimmed().toLower());
    if (index < 0) refuse(name, names.join(" or ").toStdString(), value);
    return static_cast<Enum>(index);
  }
};

template <class Item>
struct Optional {
  Item item;

  QJsonValue write(const auto& value) const { return value ? item.write(*value) : QJsonValue(); }
  auto read(const QJsonValue& value) const {
    return value.isNull() || value == "" ? std::nullopt : std::optional(item.read(value));
  }
};

template <class Item>
struct List {
  Item item;
  std::string_view name;
  std::size_t most;

  QJsonValue write(const auto& values) const {
    QJsonArray array;
    for (const auto& value : values) array.append(item.write(value));
    return array;
  }
  auto read(const QJsonValue& value) const {
    std::vector<decltype(item.read(value))> values;
    for (const auto each : items_of(value, name, 0, most)) values.push_back(item.read(each));
    return values;
  }
};

template <class Item>
Optional(Item) -> Optional<Item>;
template <class Item>
List(Item, std::string_view, std::size_t) -> List<Item>;

/// A codec for a type that has only one way of being written.
template <class T>
struct Plain {
  QJsonValue (*write)(const T& value);
  T (*read)(const QJsonValue& value);
};
extern const Plain<std::string> text;
extern const Plain<Walk> walk;
extern const Plain<std::size_t> radius;  ///< its limits are the model's, and are checked with that
extern const Plain<Complex> point;
extern const Plain<Box> box;
extern const Optional<Plain<Box>> viewport;
extern const Plain<DriverFile> driver_file;

// Shared by settings that appear in more than one place.
inline constexpr Real kappa{allowed::kappa};
inline constexpr Count steps{allowed::steps};
inline constexpr Real duration{allowed::time};
inline constexpr Count samples{allowed::samples};
inline constexpr Real cursor{allowed::cursor};
inline const Choice<Slit> slit{"slit", {"tilted", "vertical"}};

}  // namespace isct::codec

namespace isct {

inline QJsonValue count_json(std::size_t count) { return codec::Count::write(count); }
inline QJsonValue optional_json(std::optional<double> value) {
  return value ? QJsonValue(*value) : QJsonValue();
}

}  // namespace isct
