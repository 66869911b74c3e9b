#include "core/analysis/field_tally.h"
#include "core/analysis/verdict.h"
#include "core/fields/matched_frames.h"
#include "tests/support/checks.h"
#include "tests/support/gaussian_fields.h"

namespace isct {
namespace {

std::shared_ptr<const Frames> changed(const std::shared_ptr<const Frames>& frames,
                                      const std::function<void(Field&)>& change) {
  return std::make_shared<MadeFrames>(frames->count(), [=](std::size_t i) {
    Field frame = frames->read(i);
    change(frame);
    return frame;
  });
}

/// The mean product of cells that are this far apart.
double mean_product(const Frames& frames, std::size_t across, std::size_t up) {
  RunningStatistics products;
  for (std::size_t i = 0; i < frames.count(); ++i) {
    const Field frame = frames.read(i);
    for (std::size_t y = 0; y + up < frame.height; ++y) {
      for (std::size_t x = 0; x + across < frame.width; ++x) {
        const double product = frame.at(x, y) * frame.at(x + across, y + up);
        if (!std::isnan(product)) products.add(product);
      }
    }
  }
  return products.mean();
}

Verdict verdict_on_frames(const std::shared_ptr<const Frames>& frames, LevelRule level = {}) {
  const TestedField field{frames, level};
  return judge(measure(field, field.runs()).lines);
}

TEST(MatchedControl, HasTheCovarianceOfTheScoresAndTheMissingCells) {
  const auto data = changed(gaussian_frames(smoothed_noise(2), 128, 20, 1), [](Field& frame) {
    for (double& value : frame.values) value = std::exp(3 * value);
    for (std::size_t i = 0; i < frame.values.size(); i += 7) frame.values[i] = std::nan("");
  });
  const auto control = matched_frames(data);
  // Smoothing over σ gives the covariance exp(−r²/4σ²).
  for (const auto& [x, y] : {std::pair(0, 0), {2, 0}, {0, 4}, {3, 4}, {30, 0}})
    EXPECT_NEAR(mean_product(*control, x, y), std::exp(-(x * x + y * y) / 16.0), 0.03) << x << y;
  const Field frame = control->read(25);
  for (std::size_t i = 0; i < 100; ++i) EXPECT_EQ(std::isnan(frame.values[i]), i % 7 == 0);
}

TEST(MatchedControl, OfAMaskIsAMaskThatIsAsSmooth) {
  const auto mask = changed(gaussian_frames(smoothed_noise(2), 128, 20, 2), [](Field& frame) {
    for (double& value : frame.values) value = value > 0 ? 1 : -1;
  });
  const auto control = matched_frames(mask);
  EXPECT_EQ(mean_product(*control, 0, 0), 1);
  EXPECT_NEAR(mean_product(*control, 3, 0), mean_product(*mask, 3, 0), 0.03);
}

TEST(MatchedControl, ExplainsTheWrongDimensionsOfTwoFieldsInPercolationsClass) {
  for (const Spectrum& spectrum : {exponential_covariance(5), laplacian_of(smoothed_noise(3))}) {
    const Verdict verdict = verdict_on_frames(gaussian_frames(spectrum, 256, 60, 3));
    const Reading dimension = *verdict.readings[Quantity::dimension];
    EXPECT_GT(std::abs(dimension.value - 6), 5 * dimension.statistical);
    EXPECT_LT(std::abs(dimension.value - 6), 2 * dimension.total_error());
    EXPECT_TRUE(verdict.control->agrees && !verdict.headline());
    EXPECT_EQ(verdict.outcome, Outcome::weakly_consistent);
    EXPECT_EQ(verdict.statement(), "cannot be told from κ = 6 at these scales");
  }
}

TEST(MatchedControl, DoesNotExplainADriftOrLongCorrelations) {
  const Verdict off_level = verdict_on_frames(gaussian_frames(smoothed_noise(2), 256, 40, 4),
                                              {LevelRule::Kind::number, 0.1});
  EXPECT_EQ(off_level.outcome, Outcome::not_consistent);
  EXPECT_THAT(off_level.reasons[0], testing::HasSubstr("drifts"));

  const auto logarithmic = [](double k) { return k > 0 ? 1 / (k * k) : 0; };
  const Verdict rough = verdict_on_frames(gaussian_frames(logarithmic, 256, 40, 4));
  EXPECT_FALSE(rough.control->agrees);
  EXPECT_EQ(rough.outcome, Outcome::shapes_only);
  EXPECT_NEAR(rough.headline()->value, 4, 2 * *rough.headline()->standard_error);
  EXPECT_TRUE(rough.tests[number_of(test_driver)].kappa);
}

TEST(MatchedControl, SmallSmoothFramesGetNumbersAndNoFalseHeadline) {
  const Verdict verdict = verdict_on_frames(gaussian_frames(smoothed_noise(4), 128, 40, 5));
  EXPECT_NE(verdict.consistent, false);
  EXPECT_FALSE(verdict.headline());
  for (const TestResult& test : verdict.tests) EXPECT_TRUE(test.kappa && test.is_rough);
  EXPECT_TRUE(verdict.tests[number_of(test_dimension)].unsettled);
}

}  // namespace
}  // namespace isct
