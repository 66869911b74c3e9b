#include "app/terminal.h"

#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>

#include "ui/scene/files.h"

namespace isct {
namespace {

std::atomic<bool> stop_requested = false;
std::atomic<int> shown_percent = -1;

void request_stop(int signal) {
  stop_requested = true;
  std::signal(signal, SIG_DFL);  // a second one ends the program at once
}

}  // namespace

void say(std::string_view message) {
  clear_progress();
  std::string line(message);
  std::ranges::replace(line, '\n', ' ');
  std::fprintf(stderr, "isct: %s\n", line.c_str());
}

void print(std::string_view bytes) {
  clear_progress();
  if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != bytes.size() ||
      std::fflush(stdout) != 0) {
    throw Failure(std::string("cannot write to standard output: ") + std::strerror(errno));
  }
}

Progress terminal_progress() {
  std::signal(SIGINT, request_stop);
  std::signal(SIGTERM, request_stop);
  std::signal(SIGXFSZ, SIG_IGN);  // a limit on file size then fails the write like a full disk
  Progress progress{[] { return stop_requested.load(); }};
  if (isatty(STDERR_FILENO) == 0) return progress;
  progress.on_advance = [](double fraction) {
    const auto percent = static_cast<int>(100 * fraction);
    if (shown_percent.exchange(percent) != percent) std::fprintf(stderr, "\r%3d %%", percent);
  };
  return progress;
}

void clear_progress() {
  if (shown_percent.exchange(-1) >= 0) std::fputs("\r     \r", stderr);
}

std::unique_ptr<QApplication> make_application() {
  static int argc = 1;
  static std::string name = "isct";
  static std::array<char*, 2> argv = {name.data(), nullptr};
  QApplication::setOrganizationName("isct");
  QApplication::setApplicationName("isct");
  QApplication::setDesktopFileName("isct");
  return std::make_unique<QApplication>(argc, argv.data());
}

std::unique_ptr<QApplication> headless_application() {
  qputenv("QT_QPA_PLATFORM", "offscreen");
  for (const char* name :
       {"QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS", "QT_FONT_DPI", "QT_QPA_PLATFORMTHEME"}) {
    qunsetenv(name);
  }
  qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
    if (type == QtFatalMsg) say(message.toStdString());
  });
  return make_application();
}

}  // namespace isct
