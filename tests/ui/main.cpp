#include <gtest/gtest.h>

#include <QApplication>
#include <QTemporaryDir>

#include "tests/support/user.h"

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  const QTemporaryDir home;
  isct::keep_settings_in(home.path());
  qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
  qputenv("QT_QPA_PLATFORM", "offscreen");
  const QApplication application(argc, argv);
  // From here on, a warning of Qt's is about our own code.
  qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
    if (!message.startsWith("This plugin does not support")) ADD_FAILURE() << message.toStdString();
  });

  return RUN_ALL_TESTS();
}
