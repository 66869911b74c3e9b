// One row of the settings table, and how a piece makes its rows.
#pragma once

#include "ui/codecs/codecs.h"
#include "ui/kinds/setting_traits.h"

namespace isct {

struct Source;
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

}  // namespace isct
