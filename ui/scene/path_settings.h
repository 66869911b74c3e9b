// The settings of the Path view.
#pragma once

#include "core/paths/deep_zoom.h"
#include "core/paths/traced_path.h"
#include "ui/scene/kind_ids.h"

namespace isct {

enum class Fill { none, sides, hull };

struct PathSettings {
  Viewport viewport{};
  std::vector<Focus> foci{};  ///< where a Brownian path has been refined by zooming
  double cursor = 1;          ///< the fraction of the path that has been played
  Clock clock = Clock::time;  ///< what the play cursor and the colours run along
  double speed = 1;
  bool colour_by_time = true;
  bool show_driver = true;
  bool show_grid = false;
  bool show_hit = false;
  std::optional<std::size_t> box_level{};  ///< shows the boxes of side 2^−level
  bool show_coarser = false;               ///< the level before a refined walk's
  bool show_overview = true;               ///< in a deep zoom
  Fill fill = Fill::none;
  bool unzip = false;            ///< playback takes the curve away from its start
  bool show_flow = false;        ///< it does so too, and points flow with it
  double driver_reach = 0;       ///< the driver's plot shows at least the values within this of 0
  bool show_half_plane = false;  ///< beside a domain
  bool show_obstacle = false;    ///< that of the restriction experiment
  bool show_outer = false;       ///< the hull's outer boundary
  bool show_mapped = false;      ///< the plane after g_t, which followed points bring anyway
  Polyline follow{};             ///< the points whose flow is shown
  std::size_t seeds = 1;         ///< how many seeds' martingales are overlaid

  bool operator==(const PathSettings&) const = default;
};

}  // namespace isct
