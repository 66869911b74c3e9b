#pragma once

#include <optional>

#include "core/paths/traced_path.h"

namespace isct {

/// How far a path has been played: a fraction of the run of a clock.
struct Playhead {
  double cursor;
  Clock clock;
};

/// The playhead this many whole steps further. A step on from the end goes to the first step.
Playhead stepped(const TracedPath& path, Playhead head, int by);

/// The part of a path that colours, playback and the driver's plot are spread over: all of it, or
/// in a deep zoom what is in view. The clock is counted from the stretch's start, since there it
/// may be far shorter than a double can tell from the whole time.
class Stretch {
 public:
  /// `clock` is what playback runs along. `zoomed` is what the pane shows, if it is zoomed.
  Stretch(const TracedPath& path, Clock clock, const std::optional<Box>& zoomed);

  /// Whether a view shows so little of a path that it needs bearings.
  static bool is_deep(const TracedPath& path, const std::optional<Box>& zoomed);

  bool is_whole() const { return marks_.empty(); }
  std::size_t first() const { return is_whole() ? 0 : marks_.front().step; }
  std::size_t last() const { return is_whole() ? path_.driver.size() : marks_.back().step; }
  /// The driver is plotted against time, whichever clock playback follows. Only a time that grows
  /// without bound gives way to the number of the step.
  Clock plot_clock() const { return path_.is_endless ? Clock::step : Clock::time; }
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

  /// The playhead at a share. It goes by steps where the time would be too brief to tell.
  Playhead playhead_at(double share) const;

  /// The step at which one of so many colours begins. The number `colours` gives the last step.
  std::size_t start_of_colour(std::size_t colour, std::size_t colours) const;

  /// The points in one of those colours, of the `rest` that is left when some steps are unzipped.
  std::span<const Complex> run_of_rest(std::span<const Complex> rest, std::size_t steps,
                                       std::size_t colour, std::size_t colours) const;

  /// Steps enough to plot the driver by.
  std::vector<std::size_t> plotted_steps() const;
  /// A box from the lowest plotted value of the driver up to the highest.
  Box driver_range() const;
  /// The driver's plot up to a step, as a line of places and values. Several curves have one each.
  std::vector<Polyline> graphs(std::size_t steps) const;
  /// The same in pieces, each with its colour's number.
  /// It leaves out the times at which the curve is out of view.
  std::vector<std::pair<Polyline, std::size_t>> coloured_graph(std::size_t steps,
                                                               std::size_t colours) const;

 private:
  struct Mark {
    std::size_t step;
    double elapsed;  ///< by the plot's clock
    double seen;     ///< by playback's clock
  };

  /// The steps that `graphs` goes through.
  std::vector<std::size_t> graphed_steps(std::size_t steps) const;

  bool are_shares_places() const { return is_whole() && clock_ == plot_clock(); }
  Clock clock_for(double Mark::*reading) const {
    return reading == &Mark::seen ? clock_ : plot_clock();
  }

  double fraction_at(std::size_t step, double Mark::*clock) const;
  std::size_t step_at(double fraction, double Mark::*clock) const;

  const TracedPath& path_;
  Clock clock_;
  std::vector<Mark> marks_;
};

}  // namespace isct
