// The library's messages in the window's words, which name its controls and not flags.
#pragma once

#include <QString>
#include <exception>

#include "core/support/message.h"

namespace isct {

QString window_text(const Message& message);
/// Why some work has failed.
QString window_text(const std::exception& error);

}  // namespace isct
