#pragma once

#include <QApplication>
#include <memory>
#include <string_view>

#include "core/support/message.h"
#include "core/support/progress.h"

namespace isct {

/// Writes one line to standard error.
void say(std::string_view message);

/// A message of the library, with flags for its remedies.
std::string terminal_text(const Message& message);

/// Writes to standard output. Throws Failure if that is full or closed.
void print(std::string_view bytes);

/// Shows a percentage if standard error is a terminal. From the first call on, Ctrl+C, `kill` and
/// a closed terminal cancel the work, so that no half-written file stays behind.
Progress terminal_progress();
void clear_progress();

std::unique_ptr<QApplication> make_application();

/// Qt's fonts and charts, with no display and none of its scaling.
std::unique_ptr<QApplication> headless_application();

}  // namespace isct
