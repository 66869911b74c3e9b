#pragma once

#include <any>

#include "core/paths/traced_path.h"
#include "ui/kinds/source.h"

namespace isct {

/// All that decides a traced path.
struct PathRequest {
  Curve curve;
  std::vector<Focus> foci{};
  /// For an export of a zoomed Brownian path: the view, and how long a segment in it may be.
  std::optional<Sight> sharpened{};
  bool keep_tree = false;
  bool with_coarser = false;
  bool with_half_plane = false;

  bool operator==(const PathRequest&) const = default;
};

/// A traced path, with the request that it answers. It never changes once it is shared.
struct PathResult : TracedPath {
  PathResult(PathRequest asked, TracedPath traced)
      : TracedPath(std::move(traced)), request(std::move(asked)) {}
  PathResult(PathRequest asked, Driver traced, Points points)
      : PathResult(std::move(asked), TracedPath(std::move(traced), std::move(points))) {}

  PathRequest request;
  bool is_preview = false;
  bool is_blank = false;  ///< there is no curve yet, and its one step stands in for it
  /// The number that each point had in the user's curve. It is empty if they simply count from 0.
  std::vector<std::uint32_t> numbers;
  /// A path to draw faintly under this one, if the request asks for that.
  std::shared_ptr<const PathResult> coarser;
  /// For a path in a domain: the same in the half-plane, if the request asks for that.
  std::shared_ptr<const PathResult> in_half_plane;
  /// For SLE(κ, ρ): the image V of the force point at the start and after each step.
  std::vector<double> force_point;
  /// Says what was skipped, or what kept the path from being as fine as asked. Usually empty.
  std::string notice;

  /// What only the source knows about, in a type of its own. It reads that back for its caption,
  /// its JSON and its next path.
  std::any details;
};

/// A request on its way to a result.
struct PathWork {
  PathRequest request;
  PathPointer earlier{};  ///< to go on from, where that helps
  Progress progress{};
  bool is_quick = false;  ///< the result must come at once, and may be a coarser preview
  std::function<void(const PathPointer&)> on_preview{};  ///< sees the path sharpen
};

PathPointer compute_path(const PathWork& work);

/// The path of a driver, and how many steps are few enough for quick work. Tuned: about what a
/// drag's frame has time for.
std::shared_ptr<PathResult> traced(const PathWork& work, Driver driver,
                                   const std::vector<std::size_t>& jumps = {});
inline constexpr std::size_t quick_unequal_steps = 60'000;
inline constexpr std::size_t preview_steps = 25'000;

/// Gives a result that has its points and its plane whatever else its request asks for.
void complete(PathResult& result, const Progress& progress);

/// The details of an unzipped path: how many points were skipped, for each of the two reasons.
struct SkippedPoints {
  std::size_t repeated = 0;
  std::size_t swallowed = 0;

  std::size_t total() const { return repeated + swallowed; }
};
SkippedPoints skipped_points(const PathResult& result);

/// The path through these points, which start on the axis, with their driver. Throws InputError.
std::shared_ptr<PathResult> unzipped(const PathWork& work, std::span<const Complex> points);

/// What is in view before anything is drawn, and for as long as the drawing stays within it.
inline constexpr Box drawing_board{-1.5, 0, 1.5, 2};

/// For captions: " · 50 000 steps", and " · T = 2" if the time acts and is not 1.
QString length_label(const Curve& curve, std::optional<std::size_t> steps);

/// Puts the driver's own steps and time in place of the settings'.
void describe_length(QJsonObject& json, const PathResult& result);

/// The same two for an unzipped curve.
QString unzipped_label(const PathResult& result);
void describe_unzipped(QJsonObject& json, const PathResult& result);

}  // namespace isct
