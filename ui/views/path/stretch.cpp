#include "ui/views/path/stretch.h"

#include "ui/settings/domains.h"

namespace isct {

bool Stretch::is_deep(const Scene& scene, const PathResult& result, const Pane& pane) {
  constexpr double deep = 3;
  const Box whole = result.bounds();
  return scene.path.viewport &&
         (whole.width() > deep * pane.world.width() || whole.height() > deep * pane.world.height());
}

Stretch::Stretch(const Scene& scene, const PathResult& result, const Pane& pane)
    : result_(result), clock_(clock_of(scene)) {
  if (!is_deep(scene, result, pane)) return;
  const auto runs = result.path.runs_within(result.plane.to_path(pane.world));
  if (runs.empty()) return;

  const Driver& driver = result.driver;
  const auto run_of_clock = [&](Clock clock, std::size_t from, std::size_t to) {
    if (clock == Clock::step || driver.walk())
      return static_cast<double>(to - from) * (clock == Clock::step ? 1 : driver.step(0).dt);
    double sum = 0;
    for (std::size_t n = from; n < to; ++n) sum += driver.step(n).dt;
    return sum;
  };
  constexpr std::size_t enough_marks = 3000;
  const std::size_t stride = 1 + (runs.back().second - runs.front().first) / enough_marks;
  marks_ = {{runs.front().first, 0, 0}};
  const auto mark_until = [&](std::size_t end, bool is_seen) {
    for (Mark mark = marks_.back(); mark.step < end; marks_.push_back(mark)) {
      const std::size_t next = std::min(end, mark.step + stride);
      const double run = run_of_clock(plot_clock(), mark.step, next);
      const double played = clock_ == plot_clock() ? run : run_of_clock(clock_, mark.step, next);
      mark = {next, mark.elapsed + run, mark.seen + (is_seen ? played : 0)};
    }
  };
  for (const auto& [begin, end] : runs) {
    mark_until(begin, false);
    mark_until(end, true);
  }
}

double Stretch::length() const {
  if (!is_whole()) return marks_.back().elapsed;
  return plot_clock() == Clock::step ? static_cast<double>(last())
                                     : result_.driver.time(last()) - result_.driver.time(0);
}

double Stretch::fraction_at(std::size_t step, double Mark::*clock) const {
  if (is_whole()) return result_.fraction_at(step, clock_for(clock));
  if (step <= first() || step >= last()) return step <= first() ? 0 : 1;
  const auto after = std::ranges::upper_bound(marks_, step, {}, &Mark::step);
  const Mark& before = after[-1];
  const double part =
      static_cast<double>(step - before.step) / static_cast<double>(after->step - before.step);
  return std::lerp(before.*clock, (*after).*clock, part) / marks_.back().*clock;
}

std::size_t Stretch::step_at(double fraction, double Mark::*clock) const {
  if (is_whole()) return result_.steps_at(fraction, clock_for(clock));
  const double reading = std::max(0.0, fraction) * marks_.back().*clock;
  const auto after = std::ranges::upper_bound(marks_, reading, {}, clock);
  if (after == marks_.end()) return last();
  const Mark& before = after[-1];
  const double part = (reading - before.*clock) / ((*after).*clock - before.*clock);
  return before.step +
         static_cast<std::size_t>(part * static_cast<double>(after->step - before.step));
}

double Stretch::share_at(std::size_t step) const { return fraction_at(step, &Mark::seen); }
std::size_t Stretch::step_at_share(double share) const { return step_at(share, &Mark::seen); }
double Stretch::place_of(std::size_t step) const { return fraction_at(step, &Mark::elapsed); }
std::size_t Stretch::step_at_place(double place) const { return step_at(place, &Mark::elapsed); }

double Stretch::place_of_share(double share) const {
  return are_shares_places() ? share : place_of(step_at_share(share));
}

double Stretch::share_at_place(double place) const {
  return are_shares_places() ? place : share_at(step_at_place(place));
}

std::vector<std::size_t> Stretch::plotted_steps() const {
  if (is_whole()) return result_.turning_points;
  std::vector<std::size_t> steps(marks_.size());
  std::ranges::transform(marks_, steps.begin(), &Mark::step);
  return steps;
}

void Stretch::move_cursor(PathSettings& settings, double share) const {
  settings.cursor = share;
  if (is_whole() || share >= 1) return;
  // The cursor is a fraction of the whole run, in which so brief a time would be lost.
  const Driver& driver = result_.driver;
  if (clock_ == Clock::time &&
      marks_.back().seen < 1e-12 * (driver.time(driver.size()) - driver.time(0)))
    settings.clock = Clock::step;
  settings.cursor =
      result_.fraction_at(step_at_share(share), clock_ == Clock::step ? clock_ : settings.clock);
}

}  // namespace isct
