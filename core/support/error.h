#pragma once

#include <stdexcept>

namespace isct {

/// Something a user gave is not allowed. The message is one line that names the value and the rule.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace isct
