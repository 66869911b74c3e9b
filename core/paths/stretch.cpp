#include "core/paths/stretch.h"

#include <cmath>
#include <utility>

namespace isct {

Playhead stepped(const TracedPath& path, Playhead head, int by) {
  const auto now = static_cast<std::int64_t>(path.steps_at(head.cursor, head.clock));
  const auto size = static_cast<std::int64_t>(path.driver.size());
  const auto target = static_cast<std::size_t>(
      now == size && by > 0 ? 1 : std::clamp<std::int64_t>(now + by, 0, size));
  // A Brownian step can be too short for the time to tell its ends apart.
  if (path.steps_at(path.fraction_at(target, head.clock), head.clock) != target)
    head.clock = Clock::step;
  return {path.fraction_at(target, head.clock), head.clock};
}

bool Stretch::is_deep(const TracedPath& path, const std::optional<Box>& zoomed) {
  constexpr double deep = 3;
  const Box whole = path.bounds();
  return zoomed &&
         (whole.width() > deep * zoomed->width() || whole.height() > deep * zoomed->height());
}

Stretch::Stretch(const TracedPath& path, Clock clock, const std::optional<Box>& zoomed)
    : path_(path), clock_(clock) {
  if (!is_deep(path, zoomed)) return;
  const auto runs = path.path.runs_within(path.plane.to_path(*zoomed));
  if (runs.empty()) return;

  const Driver& driver = path.driver;
  const auto run_of_clock = [&](Clock read, std::size_t from, std::size_t to) {
    if (read == Clock::step || driver.walk())
      return static_cast<double>(to - from) * (read == Clock::step ? 1 : driver.step(0).dt);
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
                                     : path_.driver.time(last()) - path_.driver.time(0);
}

double Stretch::fraction_at(std::size_t step, double Mark::*clock) const {
  if (is_whole()) return path_.fraction_at(step, clock_for(clock));
  if (step <= first() || step >= last()) return step <= first() ? 0 : 1;
  const auto after = std::ranges::upper_bound(marks_, step, {}, &Mark::step);
  const Mark& before = after[-1];
  const double part =
      static_cast<double>(step - before.step) / static_cast<double>(after->step - before.step);
  return std::lerp(before.*clock, (*after).*clock, part) / marks_.back().*clock;
}

std::size_t Stretch::step_at(double fraction, double Mark::*clock) const {
  if (is_whole()) return path_.steps_at(fraction, clock_for(clock));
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
  if (is_whole()) return path_.turning_points;
  std::vector<std::size_t> steps(marks_.size());
  std::ranges::transform(marks_, steps.begin(), &Mark::step);
  return steps;
}

Box Stretch::driver_range() const {
  Box range;
  for (const std::size_t n : plotted_steps()) range.include(Complex(0, path_.plotted_driver(n)));
  return range;
}

std::vector<std::size_t> Stretch::graphed_steps(std::size_t steps) const {
  steps = std::clamp(steps, first(), last());
  std::vector<std::size_t> marks = path_.several ? path_.several->marks : plotted_steps();
  std::erase_if(marks, [&](std::size_t n) { return n < first() || n > steps; });
  if (!path_.several && marks.back() != steps) marks.push_back(steps);
  return marks;
}

std::vector<Polyline> Stretch::graphs(std::size_t steps) const {
  const SeveralCurves* several = path_.several.get();
  std::vector<Polyline> lines(several != nullptr ? several->count() : 1);
  for (const std::size_t n : graphed_steps(steps)) {
    const double place = place_of(n);
    if (several == nullptr) {
      lines[0].emplace_back(place, path_.plotted_driver(n));
      continue;
    }
    const auto mark = std::ranges::lower_bound(several->marks, n) - several->marks.begin();
    for (std::size_t i = 0; i < lines.size(); ++i)
      lines[i].emplace_back(place, several->drivers[i][mark]);
  }
  return lines;
}

std::vector<std::pair<Polyline, std::size_t>> Stretch::coloured_graph(std::size_t steps,
                                                                      std::size_t colours) const {
  std::vector<double> shares;
  for (const std::size_t n : graphed_steps(steps)) shares.push_back(share_at(n));
  std::vector<std::pair<Polyline, std::size_t>> lines;
  for (const Polyline& graph : graphs(steps)) {
    bool goes_on = false;
    for (std::size_t i = 1; i < graph.size(); ++i) {
      const bool went_on = std::exchange(goes_on, shares[i - 1] < shares[i] || is_whole());
      if (!goes_on) continue;
      const double middle = (shares[i - 1] + shares[i]) / 2;
      const auto colour =
          std::min(colours - 1, static_cast<std::size_t>(middle * static_cast<double>(colours)));
      if (!went_on || lines.back().second != colour)
        lines.emplace_back(Polyline{graph[i - 1]}, colour);
      lines.back().first.push_back(graph[i]);
    }
  }
  return lines;
}

Playhead Stretch::playhead_at(double share) const {
  if (is_whole() || share >= 1) return {share, clock_};
  // The cursor is a fraction of the whole run, in which so brief a time would be lost.
  const Driver& driver = path_.driver;
  const bool is_brief = marks_.back().seen < 1e-12 * (driver.time(driver.size()) - driver.time(0));
  const Clock clock = is_brief ? Clock::step : clock_;
  return {path_.fraction_at(step_at_share(share), clock), clock};
}

std::size_t Stretch::start_of_colour(std::size_t colour, std::size_t colours) const {
  if (colour == 0) return first();
  return step_at_share(static_cast<double>(colour) / static_cast<double>(colours));
}

std::span<const Complex> Stretch::run_of_rest(std::span<const Complex> rest, std::size_t steps,
                                              std::size_t colour, std::size_t colours) const {
  const std::uint64_t size = path_.driver.size();
  const auto start_of = [&](std::size_t each) -> std::size_t {
    const std::uint64_t step = each == 0         ? 0
                               : each == colours ? size
                                                 : start_of_colour(each, colours);
    return step <= steps ? 0 : (step - steps) * (rest.size() - 1) / (size - steps);
  };
  return rest.subspan(start_of(colour), start_of(colour + 1) - start_of(colour) + 1);
}

}  // namespace isct
