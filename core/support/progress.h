#pragma once

#include <exception>
#include <functional>
#include <string>

namespace isct {

/// Thrown out of a computation whose `Progress` says that it is no longer wanted.
struct Cancelled : std::exception {
  const char* what() const noexcept override { return "cancelled"; }
};

/// A computation's link to whoever waits for it. All members are optional, and all may be called
/// from several threads at once.
struct Progress {
  std::function<bool()> cancelled{};
  std::function<void(double fraction)> on_advance{};
  /// Hears what the user should know before the work ends, such as that it will take long.
  std::function<void(const std::string& notice)> on_notice{};

  void throw_if_cancelled() const {
    if (cancelled && cancelled()) throw Cancelled();
  }

  /// Reports that this fraction of the work is done, unless the work is cancelled.
  void advance(double fraction) const {
    throw_if_cancelled();
    if (on_advance) on_advance(fraction);
  }

  void notify(const std::string& notice) const {
    if (on_notice) on_notice(notice);
  }

  /// The progress of a stage that takes this work from one fraction to another.
  Progress stage(double from, double to) const {
    if (!on_advance) return *this;
    return {cancelled, [=, report = on_advance](double f) { report(from + f * (to - from)); },
            on_notice};
  }

  /// Can be cancelled like this one, and passes notices on, but reports no fractions.
  Progress silent() const { return {cancelled, {}, on_notice}; }
};

}  // namespace isct
