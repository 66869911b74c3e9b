// Says why a curve cannot be placed. A remedy is offered only after it has been tried.
#pragma once

#include "core/curves/placing_attempt.h"

namespace isct {

/// The cause of a failed attempt, and the choices that would mend it if there are any.
Message explain_fault(const Polyline& points, const Placing& placing,
                      const PlacingAttempt& attempt);

/// Something that shows a list of points not to be one curve in its order.
struct OrderProblem {
  std::size_t point;  ///< in the file's order
  Message message;
  bool is_certain;  ///< so the curve is refused; otherwise the user is warned
};

std::optional<OrderProblem> find_order_problem(const Polyline& points, const Placing& placing);

/// A value rounded down to one significant digit.
double rounded_down(double value);

}  // namespace isct
