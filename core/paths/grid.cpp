#include "core/paths/grid.h"

#include <cmath>

#include "core/support/parallel.h"

namespace isct {
namespace {

/// A point of the segment, its image, and whether the piece that ends here is yet to be tested.
struct Knot {
  Complex source;
  Complex image;
  bool open;
};

/// Whether the arc from a through `middle` to b may show more than its two chords do.
bool needs_halving(Complex a, Complex middle, Complex b, const Sight& sight) {
  const double length =
      std::sqrt(squared_length(middle - a)) + std::sqrt(squared_length(b - middle));
  if (sight.window.squared_distance(middle) > 4 * length * length) return false;
  const double bulge = std::sqrt(squared_length(middle - (a + b) / 2.0));
  return length > 40 * sight.pixel || bulge > 0.3 * sight.pixel;
}

double coarse_enough(double spacing, const Box& region) {
  // Lines closer than this would have equal coordinates, and counting them would never end.
  const double reach = std::max({std::abs(region.left), std::abs(region.right), region.top});
  if (!(spacing > 1e-15 * reach)) spacing = std::exp2(std::ceil(std::log2(1e-15 * reach)));
  while (std::max(region.width(), region.top - std::max(0.0, region.bottom)) > 128 * spacing)
    spacing *= 2;
  return spacing;
}

Polyline outline(const Box& box) {
  return {{box.left, box.bottom},
          {box.right, box.bottom},
          {box.right, box.top},
          {box.left, box.top},
          {box.left, box.bottom}};
}

}  // namespace

Polyline image_of_segment(Complex from, Complex to, const LoewnerMap& map, const Sight& sight) {
  return image_under(std::cref(map), from, to, sight);
}

Polyline image_under(const PointMap& map, Complex from, Complex to, const Sight& sight) {
  constexpr int even_rounds = 4;
  constexpr int last_round = 52;  // a double has no more midpoints
  constexpr std::size_t most_knots = 20'000;

  std::vector<Knot> knots = {{from, from, false}, {to, to, true}};
  for (Knot& knot : knots) map({&knot.image, 1});
  for (int round = 0; round < last_round && knots.size() < most_knots; ++round) {
    Polyline middles;
    for (std::size_t i = 1; i < knots.size(); ++i) {
      if (knots[i].open) middles.push_back((knots[i - 1].source + knots[i].source) / 2.0);
    }
    if (middles.empty()) break;
    Polyline images = middles;
    map(images);

    std::vector<Knot> finer;
    finer.reserve(knots.size() + middles.size());
    std::size_t next = 0;
    for (Knot knot : knots) {
      if (knot.open) {
        knot.open = round < even_rounds ||
                    needs_halving(finer.back().image, images[next], knot.image, sight);
        finer.push_back({middles[next], images[next], knot.open});
        ++next;
      }
      finer.push_back(knot);
    }
    knots = std::move(finer);
  }

  Polyline image;
  for (const Knot& knot : knots) image.push_back(knot.image);
  return image;
}

Grid straight_grid(const Box& region, double spacing) {
  Grid grid;
  if (region.top <= 0) return grid;
  spacing = coarse_enough(spacing, region);
  const auto multiples = [&](double low, double high) {
    std::vector<double> values;
    const double first = std::ceil(low / spacing);
    for (int i = 0; (first + i) * spacing <= high; ++i) values.push_back((first + i) * spacing);
    return values;
  };
  for (const double x : multiples(region.left, region.right)) {
    grid.verticals.push_back({{x, 0}, {x, region.top}});
  }
  for (const double y : multiples(std::max(spacing, region.bottom), region.top)) {
    grid.horizontals.push_back({{region.left, y}, {region.right, y}});
  }
  return grid;
}

Grid image_of_grid(const Grid& grid, const LoewnerMap& map, const Sight& sight,
                   const Progress& progress) {
  Grid image = grid;
  const std::size_t verticals = grid.verticals.size();
  const auto map_line = [&](std::size_t i) {
    Polyline& line = i < verticals ? image.verticals[i] : image.horizontals[i - verticals];
    line = image_of_segment(line.front(), line.back(), map, sight);
  };
  parallel_for(verticals + grid.horizontals.size(), map_line, progress);
  return image;
}

std::vector<Polyline> checkerboard(const Box& region, double spacing) {
  std::vector<Polyline> strips;
  if (region.top <= 0) return strips;
  spacing = coarse_enough(spacing, region);
  const double bottom = std::max(0.0, region.bottom);
  const auto add_within_region = [&](const Box& strip) {
    const Box part{std::max(strip.left, region.left), std::max(strip.bottom, bottom),
                   std::min(strip.right, region.right), std::min(strip.top, region.top)};
    if (part.left < part.right && part.bottom < part.top) strips.push_back(outline(part));
  };
  const double first = 2 * std::floor(region.left / spacing / 2);
  for (int i = 0; (first + i) * spacing < region.right; i += 2)
    add_within_region({(first + i) * spacing, bottom, (first + i + 1) * spacing, region.top});
  const double lowest = 2 * std::floor(bottom / spacing / 2);
  for (int i = 1; (lowest + i) * spacing < region.top; i += 2)
    add_within_region(
        {region.left, (lowest + i) * spacing, region.right, (lowest + i + 1) * spacing});
  return strips;
}

std::vector<Polyline> image_of_polygons(std::vector<Polyline> polygons, const LoewnerMap& map,
                                        const Sight& sight, const Progress& progress) {
  const auto map_polygon = [&](std::size_t i) {
    Polyline image;
    for (std::size_t corner = 1; corner < polygons[i].size(); ++corner) {
      const Polyline side =
          image_of_segment(polygons[i][corner - 1], polygons[i][corner], map, sight);
      image.insert(image.end(), side.begin(), side.end());
    }
    polygons[i] = std::move(image);
  };
  parallel_for(polygons.size(), map_polygon, progress);
  return polygons;
}

Box region_behind(const Box& window, const Box& curve_bounds) {
  // The map raises every point, and moves none sideways by more than the curve's own size allows.
  Box region = window;
  region.include(curve_bounds);
  const double margin = 2 * curve_bounds.top;
  return {region.left - margin, 0, region.right + margin, window.top};
}

}  // namespace isct
