#pragma once

#include "core/analysis/statistics.h"
#include "ui/figures/pane.h"
#include "ui/results/path_result.h"

namespace isct {

/// The part of a path that colours, playback and the driver's plot are spread over: all of it, or
/// in a deep zoom what is in view. The clock is counted from the stretch's start, since there it
/// may be far shorter than a double can tell from the whole time.
class Stretch {
 public:
  Stretch(const Scene& scene, const PathResult& result, const Pane& pane);

  /// Whether a pane shows so little of a path that it needs bearings.
  static bool is_deep(const Scene& scene, const PathResult& result, const Pane& pane);

  bool is_whole() const { return marks_.empty(); }
  std::size_t first() const { return is_whole() ? 0 : marks_.front().step; }
  std::size_t last() const { return is_whole() ? result_.driver.size() : marks_.back().step; }
  /// The driver is plotted against time, whichever clock playback follows. Only a time that grows
  /// without bound gives way to the number of the step.
  Clock plot_clock() const { return result_.is_endless ? Clock::step : Clock::time; }
  /// By the plot's clock.
  double length() const;

  /// A share is a fraction of playback's run that leaves out what is out of view.
  double share_at(std::size_t step) const;
  std::size_t step_at_share(double share) const;

  /// A place is a fraction of the plot's width, from the first step to the last.
  double place_of(std::size_t step) const;
  std::size_t step_at_place(double place) const;

  double place_of_share(double share) const;
  double share_at_place(double place) const;

  /// Puts the play cursor at a share.
  void move_cursor(PathSettings& settings, double share) const;

  /// Steps enough to plot the driver by.
  std::vector<std::size_t> plotted_steps() const;

 private:
  struct Mark {
    std::size_t step;
    double elapsed;  ///< by the plot's clock
    double seen;     ///< by playback's clock
  };

  bool are_shares_places() const { return is_whole() && clock_ == plot_clock(); }
  Clock clock_for(double Mark::*reading) const {
    return reading == &Mark::seen ? clock_ : plot_clock();
  }

  double fraction_at(std::size_t step, double Mark::*clock) const;
  std::size_t step_at(double fraction, double Mark::*clock) const;

  const PathResult& result_;
  Clock clock_;
  std::vector<Mark> marks_;
};

}  // namespace isct
