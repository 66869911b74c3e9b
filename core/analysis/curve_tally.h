// What the four tests of SLE need to know of some curves, as sums. Scales are absolute, so a curve
// can be summed and forgotten before the next is seen, and the sums do not grow with their number.
#pragma once

#include <map>

#include "core/analysis/increments.h"
#include "core/curves/cut.h"
#include "core/curves/placing.h"
#include "core/support/progress.h"

namespace isct {

/// Sums over stretches of curve that all have the same number of steps. Each stretch is compared
/// with its two halves, so the sums say how the curve changes from one scale to the next.
struct ScaleSums {
  double stretches = 0;
  double log_distance = 0;   ///< Σ ln(distance between the ends of a half)
  double log_growth = 0;     ///< Σ of what that gains from a half to the whole stretch
  double angle_squares = 0;  ///< Σ (angle through which a half turns)²
  double angle_growth = 0;   ///< Σ of what that gains

  bool operator==(const ScaleSums&) const = default;
};

/// Sums for the points of one half-circle round the curves' start.
struct PassageSums {
  /// Point i is at the angle (i + 1)·15° from the positive axis.
  static constexpr std::size_t angles = 11;

  double curves = 0;
  double side_lengths = 0;  ///< Σ over curves of the mean length of their sides that cross it
  std::array<double, angles> passed_left{};

  bool operator==(const PassageSums&) const = default;
};

/// Sums over the directions φ from the starts of stretches to their ends. Both are 0 on average if
/// no direction is special.
struct DirectionSums {
  double stretches = 0;
  double cosines = 0;  ///< Σ cos 2φ
  double sines = 0;    ///< Σ sin 2φ

  bool operator==(const DirectionSums&) const = default;
};

/// Sums for each scale 2^level. Samples are dealt into groups as in DriverTally, and errors come
/// from the groups' spread.
template <class Sums>
using SumsByLevel = std::vector<std::map<int, Sums>>;

/// What decides the scales of the tests, and whether they apply.
struct CurveTraits {
  double curves = 0;
  double log_sizes = 0;       ///< Σ log₂ of the curves' greatest distances from their starts
  double log_yardsticks = 0;  ///< Σ log₂ of twice their median sides
  double uneven = 0;          ///< curves in which some sides are far longer than most
  double crossing = 0;        ///< other curves that cross themselves, or turn straight back
  double ending_on_axis = 0;

  bool operator==(const CurveTraits&) const = default;
};

/// The same for the level lines of a field. All are 0 for curves from any other source.
struct FieldTraits {
  double frames = 0;
  double log_sides = 0;        ///< Σ log₂ of the frames' typical side lengths
  double lines = 0;            ///< that are long enough for the dimension and the winding
  double forced = 0;           ///< frames whose edges were forced
  double with_one_change = 0;  ///< frames in which some edge changes sign exactly once
  double shares_above = 0;     ///< Σ of the fractions of cells that are above the level
  double constant = 0;  ///< further frames, which were left out since all their values are equal
  double repeated = 0;  ///< and those that were left out for nearly repeating an earlier one

  bool operator==(const FieldTraits&) const = default;
};

/// The sums of the three tests that look at the curves themselves, and not at their drivers.
struct ShapeTally {
  CurveTraits traits{};
  SumsByLevel<ScaleSums> dimension{};
  SumsByLevel<ScaleSums> winding{};
  SumsByLevel<PassageSums> left_passage{};
  /// In a field, `dimension` and `winding` come from all long lines, while `traits` and
  /// `left_passage` come from those that start at an edge.
  FieldTraits field{};
  SumsByLevel<DirectionSums> directions{};
  /// Those of a field's frames whose lines were not measured, because ties decide them.
  std::size_t tied_frames = 0;

  bool is_of_field() const { return field.frames > 0; }

  /// As plain numbers, for a file, and back. `from_numbers` throws InputError.
  std::vector<double> numbers() const;
  static ShapeTally from_numbers(std::span<const double> numbers);

  bool operator==(const ShapeTally&) const = default;
};

/// One curve, as the tests take it.
struct TestedCurve {
  /// In the upper half-plane, from the axis on. The driver and left passage are taken from this.
  Polyline placed;
  /// The same curve before it was mapped or subdivided, which would spoil the even spacing that the
  /// dimension and the winding need. It is empty if `placed` will do.
  Polyline original{};
  bool is_bound_for_axis = false;  ///< its end was sent to infinity
  Geometry geometry =
      Geometry::chordal;   ///< if it is another, `placed` is in that one's own domain
  bool is_mapped = false;  ///< it lay in another domain, or had another target
};

/// The user's `points`, which `placed` has made into `curve`.
TestedCurve tested_curve(Polyline curve, const Polyline& points, const Placing& placing);

ShapeTally shape_tally_of(const TestedCurve& curve);

/// The sums for the dimension and the winding of an outline, such as an island's. A long one gives
/// several samples, one for each arc of it, and a very short one gives none.
std::vector<ShapeTally> samples_of_outline(const Polyline& points);

/// All that is known of some independent samples. A sample is one curve, all the curves of one
/// Markov chain, or the lines in a part of a field.
struct CurveTally {
  std::size_t samples = 0;
  DriverTally driver{};
  ShapeTally shapes{};  ///< it has no curves if the sums were stored by version 1.0
  /// Curves that were left out for being far smaller than the rest, and the size that they are
  /// below.
  std::size_t too_small = 0;
  double least_size = 0;
  double cell = 0;  ///< the size of a cell if the curves are lines of a field, and otherwise 0
  bool is_chordal = true;  ///< and were not mapped from another domain
  std::size_t copies = 0;  ///< curves that are point for point the same as an earlier one
  /// For a field, the one tally of its matched control. It is empty for any other curves.
  std::vector<CurveTally> control{};
  std::size_t filled_cells = 0;  ///< in the holes of a field's frames
  double aspect = 1;             ///< of a field's cells

  /// Whether the curves are closed outlines, which have shapes but no drivers.
  bool is_of_outlines() const {
    return driver.curves == 0 && shapes.traits.curves > 0 && !shapes.is_of_field();
  }
  bool is_empty() const { return driver.curves == 0 && !is_of_outlines() && !shapes.is_of_field(); }

  /// One curve as one sample, or no sample if none of its points is above the axis.
  static CurveTally of(const TestedCurve& curve, Slit slit, const Progress& progress);

  /// Adds all the curves of another tally as one sample.
  void add_sample(const CurveTally& sample);
  /// Adds the samples of another tally, each as a sample of its own.
  void merge(const CurveTally& other);

  bool operator==(const CurveTally&) const = default;
};

}  // namespace isct
