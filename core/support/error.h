#pragma once

#include <memory>
#include <stdexcept>

#include "core/support/message.h"

namespace isct {

/// Something a user gave is not allowed. The message is one line that names the value and the rule.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  explicit InputError(const Message& message)
      : std::runtime_error(message.text()), message_(std::make_shared<Message>(message)) {}

  /// The same as `what()`, as data.
  Message message() const { return message_ ? *message_ : what(); }

 private:
  std::shared_ptr<const Message> message_;  // copying an exception must not throw
};

}  // namespace isct
