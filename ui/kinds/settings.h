#pragma once

// The one list of a scene's settings. Files, lessons, flags and controls all reach a setting by its
// key here, so none of them can forget one or disagree about what is allowed.

#include <QJsonValue>
#include <QString>
#include <functional>
#include <vector>

#include "ui/kinds/codecs.h"
#include "ui/kinds/scene_queries.h"
#include "ui/kinds/setting_traits.h"

namespace isct {

struct Topic;

/// One row of the table.
struct Setting {
  QString key;  ///< "kappa", "network.depth": the place in a scene file
  std::function<QJsonValue(const Scene&)> get;
  /// Takes what `get` gives, or a string as a person would type it. Throws InputError.
  std::function<void(Scene&, const QJsonValue&)> set;
  std::function<bool(const Scene&, const Scene&)> is_same;
  SettingTraits traits{};

  /// Who takes the setting. The table fills these in from where it finds the row.
  enum class Scope {
    common,  ///< every view and experiment
    curve,   ///< those that borrow it; it helps to decide the path
    topic,   ///< its own view or experiment, and those that borrow it
  };
  Scope scope = Scope::common;
  const Topic* topic = nullptr;    ///< the view or experiment that it belongs to, if any
  const Source* source = nullptr;  ///< the source that it belongs to, if any

  /// The value as a person would type it.
  QString text(const Scene& scene) const;
};

/// Makes the rows for one part of the scene, such as `&Scene::path`. Without a part, they are for
/// the scene's own members.
template <auto... Part>
struct SettingRows {
  QString prefix{};

  static auto& part_of(auto& scene) { return (scene.*....*Part); }

  template <class Member, class Codec>
  Setting operator()(const char* name, Member member, Codec codec, SettingTraits traits = {}) const
      requires(!std::is_same_v<Codec, SettingTraits>) {
    const auto in = [member](auto& scene) -> auto& { return part_of(scene).*member; };
    return {prefix + name, [=](const Scene& scene) { return codec.write(in(scene)); },
            [=](Scene& scene, const QJsonValue& value) { in(scene) = codec.read(value); },
            [=](const Scene& a, const Scene& b) { return in(a) == in(b); }, std::move(traits)};
  }
  template <class Struct>
  Setting operator()(const char* name, bool Struct::*member, SettingTraits traits = {}) const {
    return (*this)(name, member, codec::Flag{(prefix + name).toStdString()}, std::move(traits));
  }
};

/// The values of a setting, each with its name for people.
using Options = std::vector<std::pair<QJsonValue, QString>>;

const std::vector<Setting>& all_settings();

/// Null if there is no such setting.
const Setting* find_setting(const QString& key);

/// Throws InputError if there is no such setting, so a mistyped key cannot go unnoticed.
const Setting& setting_named(const QString& key);

/// Sets the κ of each pane from a typed list of two to four. Throws InputError.
void set_kappas(Scene& scene, const QString& list);

/// Throws an InputError if settings that are each allowed do not go together.
void check_combination(const Scene& scene);

/// Throws InputError unless the scene is one that could be saved and opened again. Only the
/// settings that differ from those of `sound` are looked at one by one.
void check(const Scene& scene, const Scene& sound = {});

}  // namespace isct
