#pragma once

// The one list of a scene's settings. Files, lessons, flags and controls all reach a setting by its
// key here, so none of them can forget one or disagree about what is allowed.

#include <QJsonValue>
#include <QString>
#include <functional>
#include <vector>

#include "ui/kinds/codecs.h"
#include "ui/kinds/scene_queries.h"

namespace isct {

struct Setting {
  QString key;  ///< "kappa", "network.depth": the place in a scene file
  std::function<QJsonValue(const Scene&)> get;
  /// Takes what `get` gives, or a string as a person would type it. Throws InputError.
  std::function<void(Scene&, const QJsonValue&)> set;
  std::function<bool(const Scene&, const Scene&)> is_same;

  /// The value as a person would type it.
  QString text(const Scene& scene) const;
};

/// Makes the settings of one part of the scene.
template <class Part>
struct SettingRows {
  QString prefix;
  Part Scene::*part = nullptr;  ///< none for the scene's own members

  template <class SomeScene>
  auto& part_of(SomeScene& scene) const {
    if constexpr (std::is_same_v<Part, Scene>) {
      return scene;
    } else {
      return scene.*part;
    }
  }

  template <class Value, class Codec>
  Setting operator()(const char* name, Value Part::*member, Codec codec) const {
    const auto in = [member, rows = *this](auto& scene) -> decltype(auto) {
      return rows.part_of(scene).*member;
    };
    return {prefix + name, [=](const Scene& scene) { return codec.write(in(scene)); },
            [=](Scene& scene, const QJsonValue& value) { in(scene) = codec.read(value); },
            [=](const Scene& a, const Scene& b) { return in(a) == in(b); }};
  }
  Setting operator()(const char* name, bool Part::*member) const {
    return (*this)(name, member, codec::Flag{(prefix + name).toStdString()});
  }
};

/// The values of a setting, each with its name for people.
using Options = std::vector<std::pair<QJsonValue, QString>>;

const std::vector<Setting>& all_settings();

/// Throws InputError if there is no such setting.
const Setting& setting_named(const QString& key);

/// Sets the κ of each pane from a typed list of two to four. Throws InputError.
void set_kappas(Scene& scene, const QString& list);

/// Throws an InputError if settings that are each allowed do not go together.
void check_combination(const Scene& scene);

/// Throws InputError unless the scene is one that could be saved and opened again. Only the
/// settings that differ from those of `sound` are looked at one by one.
void check(const Scene& scene, const Scene& sound = {});

}  // namespace isct
