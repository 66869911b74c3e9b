#include <QApplication>
#include <QFileInfo>
#include <QFileOpenEvent>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTimer>
#include <algorithm>
#include <array>
#include <cstdlib>

#include "app/commands.h"
#include "app/subcommand.h"
#include "app/terminal.h"
#include "core/support/error.h"
#include "ui/document/files.h"
#include "ui/document/opened_file.h"
#include "ui/window/main_window.h"

namespace isct {
namespace {

const std::string other_ways =
    "the subcommands path, unzip, render and all the others need no display (see --help)";

bool may_have_display() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
  return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                             [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
#else
  return true;
#endif
}

/// Qt gives its reasons in warnings, and then aborts. This ends the program with them in one line.
/// If Qt does start, they were about plugins that it passed over.
void report_failure_to_start(QtMsgType type, const QMessageLogContext&, const QString& message) {
  static QStringList reasons;
  if (type == QtDebugMsg) return;
  const QRegularExpression generalities(R"(This application failed.*fix this problem\. ?|\.$)");
  const QString reason = message.simplified().remove(generalities);
  if (!reason.isEmpty()) reasons << reason;
  if (type != QtFatalMsg) return;
  say("Qt cannot open the window: " + reasons.join("; ").toStdString() + "; " + other_ways);
  std::_Exit(1);
}

/// On macOS a file that is opened in the Finder arrives as an event, and not as an argument.
class FinderListener : public QObject {
 public:
  explicit FinderListener(Opener& opener) : opener_(opener) { qApp->installEventFilter(this); }

  bool eventFilter(QObject* /*watched*/, QEvent* event) override {
    if (event->type() != QEvent::FileOpen) return false;
    opener_.open(static_cast<QFileOpenEvent*>(event)->file());
    return true;
  }

 private:
  Opener& opener_;
};

void show_window(const std::optional<QString>& path) {
  const bool is_folder = path && QFileInfo(*path).isDir();
  const auto opened = path && !is_folder ? std::optional(open_any(*path)) : std::nullopt;
  if (!may_have_display()) {
    throw Failure("there is no display to open the window on; " + other_ways);
  }
  qInstallMessageHandler(report_failure_to_start);
  const auto application = make_application();
  qInstallMessageHandler(nullptr);

  MainWindow window(first_launch_scene());
  Opener& opener = window.opener();
  FinderListener listener(opener);
  window.restore_last_state();
  window.start_autosave(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
  // A table or a field may bring questions, and those need a window behind them.
  const bool asks = opened && (std::holds_alternative<OpenedTable>(opened->content) ||
                               std::holds_alternative<FieldFile>(opened->content));
  if (opened && !asks) opener.take(*opened);
  window.show();
  if (asks) QTimer::singleShot(100, &window, [&] { opener.take(*opened); });
  if (is_folder) opener.open_many({QFileInfo(*path).absoluteFilePath()});
  QApplication::exec();
}

}  // namespace

void add_window(CLI::App& app) {
  const CLI::Option* file = app.add_option("FILE",
                                           "A scene, an exported PNG or SVG, a lesson, a driver, "
                                           "or a file or folder of curves or fields")
                                ->type_name("");
  app.add_option_function<std::string>("--threads", use_threads, "How many threads to use")
      ->type_name("n");
  app.final_callback([&app, file] {
    if (!app.get_subcommands().empty()) return;
    show_window(file->empty() ? std::nullopt
                              : std::optional(QString::fromStdString(file->results().back())));
  });
}

}  // namespace isct
