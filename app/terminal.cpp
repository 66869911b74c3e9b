#include "app/terminal.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

#include "ui/document/files.h"

namespace isct {
namespace {

std::atomic<bool> stop_requested = false;
std::atomic<int> shown_percent = -1;

void request_stop(int signal) {
  stop_requested = true;
  std::signal(signal, SIG_DFL);  // a second one ends the program at once
}

void stop_on_signals() {
  std::signal(SIGINT, request_stop);
  std::signal(SIGTERM, request_stop);
#ifdef Q_OS_UNIX
  // A closing terminal and its shell may each send a hang-up, so a second one is no more urgent.
  struct sigaction inherited = {};
  sigaction(SIGHUP, nullptr, &inherited);
  const bool under_nohup = inherited.sa_handler == SIG_IGN;
  if (!under_nohup) std::signal(SIGHUP, [](int) { stop_requested = true; });
#endif
}

bool errors_go_to_terminal() {
#ifdef Q_OS_WIN
  return _isatty(_fileno(stderr)) != 0;
#else
  return isatty(STDERR_FILENO) != 0;
#endif
}

}  // namespace

void say(std::string_view message) {
  clear_progress();
  std::string line(message);
  std::ranges::replace(line, '\n', ' ');
  std::fprintf(stderr, "isct: %s\n", line.c_str());
}

std::string terminal_text(const Message& message) {
  return message.text([](const Remedy& remedy) {
    // In isct unzip, --domain only says how a curve is shown.
    if (remedy.option == "domain") return remedy.worded("--in-domain");
    return remedy.option == "field" ? "isct field, or isct estimate --field" : remedy.as_flag();
  });
}

void print(std::string_view bytes) {
  clear_progress();
  if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != bytes.size() ||
      std::fflush(stdout) != 0) {
    throw Failure(std::string("cannot write to standard output: ") + std::strerror(errno));
  }
}

Progress terminal_progress() {
  stop_on_signals();
  Progress progress{[] { return stop_requested.load(); }};
  progress.on_notice = say;
  if (!errors_go_to_terminal()) return progress;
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
#ifdef Q_OS_WIN
  // The offscreen platform finds no fonts there, and the usual one works without showing a window.
  qputenv("QT_QPA_PLATFORM", "windows");
  qputenv("QT_ENABLE_HIGHDPI_SCALING", "0");
#else
  qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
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
