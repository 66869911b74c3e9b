#pragma once

#include <QJsonObject>

#include "ui/kinds/registry.h"
#include "ui/kinds/setting.h"

class QWidget;

namespace isct {

class Document;
class StudiedCurves;
struct PathResult;
struct PathWork;
using PathPointer = std::shared_ptr<const PathResult>;

/// Where the Path view's curve comes from.
struct Source {
  /// The parts of the list of sources, in its order.
  enum class Group { sle, users_own, other_random };

  QString key;
  QString name;
  Group group = Group::users_own;
  /// What a caption calls the curve. It is empty if `caption` already says what is drawn.
  QString curve_name{};
  const char* manual_page = "guide.md#the-views";
  bool refines_in_zoom = false;
  bool runs_in_browser = false;
  bool widens_steadily = true;  ///< as κ rises, so a few values of κ give a sweep's frame
  bool is_unzipped = false;     ///< it starts from points
  bool has_domains = true;      ///< its curve can be shown in any domain
  bool is_one_curve = true;     ///< and not a tree, so it has two sides and a hull
  bool leaves_gaps = false;     ///< where it should touch itself, so it closes little of its hull
  QString past_detail{};        ///< what to say in a zoom that has nothing more to show
  /// What an offer to recover it calls a scene that has this source and no file.
  QString unsaved_name = "your scene";
  /// The flags of `isct path` that choose it by being there.
  std::vector<const char*> choosing_flags{};
  /// The curves that it puts under study. It is null if those are the random control.
  const StudiedCurves* studied = nullptr;
  /// For a source of plain SLE: a driver that is fine enough for the flow of the point z. It must
  /// be quicker than the path.
  Driver (*driver_for_point)(const Curve&, Complex z) = nullptr;

  Source(const char* own_key, const char* own_name) : key(own_key), name(own_name) {}
  virtual ~Source() = default;

  /// The rows of its own settings, which act whenever it is the source.
  virtual std::vector<Setting> settings() const = 0;
  /// Which of the shared settings act on this curve.
  virtual SourceInputs inputs(const Curve& curve) const = 0;
  /// Its geometry, if that cannot be chosen.
  virtual std::optional<Geometry> own_geometry(const Curve& /*curve*/) const { return {}; }
  /// Throws an InputError if its settings do not go together.
  virtual void check(const Curve& /*curve*/) const {}
  /// Whether choosing it must ask for a file first.
  virtual bool lacks_file(const Curve& /*curve*/) const { return false; }

  /// A source hands its driver to `traced`, or its points to `unzipped`.
  virtual PathPointer path(const PathWork& work) const = 0;

  virtual QString caption(const Scene& scene, const PathResult& result) const = 0;
  /// The subcommand and the words that choose it.
  virtual QStringList command(const Curve& /*curve*/) const { return {"path", "--driver=" + key}; }
  /// Adds to the path's JSON.
  virtual void describe(QJsonObject& json, const PathResult& result) const = 0;

  /// A control of its own and its caption, if it has one. `open` asks the user for a file.
  using Control = std::pair<QString, QWidget*>;
  virtual Control control(Document& /*document*/, const std::function<void()>& /*open*/) const {
    return {};
  }
};

}  // namespace isct
