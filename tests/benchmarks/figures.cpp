#include "tests/benchmarks/figures.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <numeric>

#include "core/drivers/step.h"
#include "core/support/parallel.h"

namespace isct {

double seconds_of(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

double plain_map_seconds() {
  constexpr int count = 100'000;
  [[maybe_unused]] volatile double result = 0;  // keeps the loop from being dropped
  const std::array maps = {SlitMap({1, std::sqrt(6)}), SlitMap({1, -std::sqrt(6)})};
  return seconds_of([&] {
           Complex z = 0;
           for (unsigned i = 0; i < count; ++i) {
             const SlitMap& map = maps[i * 2'654'435'761U >> 31];
             z = std::exp((1 - map.alpha) * std::log(z + map.p) + map.alpha * std::log(z - map.q));
           }
           result = z.real();
         }) /
         count;
}

double usual_plain_map_seconds() {
  std::vector<double> timings(9);
  std::ranges::generate(timings, plain_map_seconds);
  return quantile(timings, 0.5);
}

double quantile(std::vector<double> values, double fraction) {
  std::ranges::sort(values);
  return values[std::lround(fraction * static_cast<double>(values.size() - 1))];
}

double plain_maps_of(const std::function<void()>& work, int runs) {
  std::vector<double> units = {plain_map_seconds()};
  std::vector<double> times;
  for (int run = 0; run < runs; ++run) {
    times.push_back(seconds_of(work));
    units.push_back(plain_map_seconds());
  }
  return quantile(times, 0.5) / (std::reduce(units.begin(), units.end()) / (runs + 1));
}

double on_one_thread(const std::function<double()>& measure) {
  const int threads = thread_count();
  set_thread_count(1);
  const double value = measure();
  set_thread_count(threads);
  return value;
}

RowFigures cost_of(const std::function<void()>& work, int runs, std::size_t count) {
  const auto cost = [&] { return plain_maps_of(work, 1) / static_cast<double>(count); };
  std::vector<double> threaded;
  std::vector<double> single;
  for (int run = 0; run < runs; ++run) {
    threaded.push_back(cost());
    single.push_back(on_one_thread(cost));
  }
  return {quantile(threaded, 0.5), quantile(single, 0.5)};
}

}  // namespace isct
