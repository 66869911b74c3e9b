#include <gtest/gtest.h>

#include <QApplication>
#include <QTemporaryDir>

#include "tests/support/user.h"
#include "ui/document/files.h"

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  const QTemporaryDir home;
  isct::keep_settings_in(home.path());
  qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
  // The first screen is the offscreen platform's default one.
  isct::write_file(home.filePath("screens.json"), QByteArray(R"({"screens": [
      {"name": "desk", "x": 0, "y": 0, "width": 800, "height": 800},
      {"name": "projector", "x": 10000, "y": 0, "width": 1920, "height": 1080}]})"));
  qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" + home.filePath("screens.json").toUtf8());
  const QApplication application(argc, argv);
  // From here on, a warning of Qt's is about our own code.
  qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
    if (!message.startsWith("This plugin does not support")) ADD_FAILURE() << message.toStdString();
  });

  return RUN_ALL_TESTS();
}
