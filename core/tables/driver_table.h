#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/drivers/driver.h"

namespace isct {

/// A user's driver, as read from a file.
struct DriverTable {
  enum class Kind {
    timed,    ///< columns t and u
    untimed,  ///< a column of u: equal steps over the time T
    walk,     ///< a list of ± steps: a walk of the paper's kind, on which κ acts
  };

  Kind kind = Kind::timed;
  double start_time = 0;
  double start_position = 0;
  std::vector<Step> steps{};  ///< dt is 1 unless timed; du is ±1 for a walk

  Driver driver(double kappa, double time) const;

  bool operator==(const DriverTable&) const = default;
};

struct DriverReading {
  DriverTable table;
  std::vector<std::string> notes{};  ///< what was skipped, ignored or interpreted, for the user
};

/// Reads the bytes of a file that `read_table` can read. `columns` may choose "T,U" or "U", by name
/// or by number from 1. Throws an InputError, which names the line where there is one.
DriverReading read_driver(std::string_view bytes, std::string_view columns = {});

/// The same without the notes.
DriverTable read_driver_table(std::string_view bytes);

}  // namespace isct
