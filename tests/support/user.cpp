#include "tests/support/user.h"

#include <QtTest/qtest_widgets.h>
#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QMimeData>
#include <QWindow>

#include "ui/workspace/kappa_slider.h"

namespace isct {
namespace {

void send_mouse(QTest::MouseAction action, QWidget& target, QPointF place) {
  QTest::mouseEvent(action, target.window()->windowHandle(),
                    action == QTest::MouseMove ? Qt::NoButton : Qt::LeftButton, {},
                    target.mapTo(target.window(), place).toPoint());
}

void type_into(QWidget& field, const QString& text) {
  field.setFocus();
  QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
  QTest::keyClick(&field, Qt::Key_Backspace);
  QTest::keyClicks(&field, text);
  QTest::keyClick(&field, Qt::Key_Return);
}

}  // namespace

void keep_settings_in(const QString& folder) {
  qputenv("XDG_CONFIG_HOME", folder.toUtf8());
  qputenv("XDG_DATA_HOME", folder.toUtf8());
  QApplication::setOrganizationName("isct");
  QApplication::setApplicationName("isct");
}

void wait_until(const std::function<bool()>& holds) {
  const QDeadlineTimer deadline(300'000);
  QTimer heartbeat;
  heartbeat.start(20);
  QCoreApplication::processEvents();
  while (!holds()) {
    if (deadline.hasExpired()) throw std::runtime_error("waited in vain");
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
  }
}

User::User(const Scene& scene) : window(scene) {
  window.resize(1280, 720);
  window.show();
  window.activateWindow();
  wait_until([this] {
    return window.isActiveWindow() &&
           (view().source().frame() || !view().source().failure().isEmpty());
  });
}

void User::settle() const {
  // A row of controls that wraps takes a few rounds of layout, and each asks for another frame.
  for (int round = 0; round < 3; ++round) {
    wait_until([this] { return window.is_settled(); });
    QCoreApplication::processEvents();
  }
}

QWidget& User::widget(const QString& name, const QWidget* within) const {
  for (QWidget* found : (within != nullptr ? within : &window)->findChildren<QWidget*>(name)) {
    if (found->isVisible()) return *found;
  }
  throw std::runtime_error("no widget is called " + name.toStdString());
}

bool User::shows(const QString& name) const {
  return std::ranges::any_of(window.findChildren<QWidget*>(name), &QWidget::isVisible);
}

QPointF User::place_of(Complex z, Pane::Role role) const {
  return view().place_of(*std::ranges::find(frame().layout, role, &Pane::role), z);
}

QPointF User::place_of_kappa(double kappa) const {
  return dynamic_cast<KappaSlider&>(widget("kappa.slider")).place_of(kappa);
}

void User::press(QWidget& target, QPointF place) { send_mouse(QTest::MousePress, target, place); }
void User::move(QWidget& target, QPointF place) { send_mouse(QTest::MouseMove, target, place); }
void User::release(QWidget& target, QPointF place) {
  send_mouse(QTest::MouseRelease, target, place);
}
void User::click(QWidget& target, QPointF place) { send_mouse(QTest::MouseClick, target, place); }

void User::drag(QWidget& target, QPointF from, QPointF to) {
  press(target, from);
  for (int i = 1; i <= 8; ++i) move(target, from + (to - from) * i / 8);
  release(target, to);
}

void User::wheel(QWidget& target, QPointF place, int notches) {
  QWheelEvent event(place, target.mapToGlobal(place), {}, {0, 120 * notches}, Qt::NoButton, {},
                    Qt::NoScrollPhase, false);
  QApplication::sendEvent(&target, &event);
}

void User::click(const QString& name, const QWidget* within) const {
  QCoreApplication::processEvents();  // lets the layout catch up
  QWidget& target = widget(name, within);
  click(target, {8, target.height() / 2.0});
}

void User::keys(const char* combination) const {
  QTest::keySequence(window.windowHandle(), QKeySequence(combination));
}

void User::type(const QString& name, const QString& text) const { type_into(widget(name), text); }

void User::choose(const QString& name, int index, const QWidget* within) const {
  auto& box = dynamic_cast<QComboBox&>(widget(name, within));
  if (name == u"driver") index = box.findData(index);  // past separators
  for (int left = box.count(); left > 0 && box.currentIndex() != index; --left) {
    QTest::keyClick(&box, box.currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
  }
}

void User::menu(const QString& mnemonics) const {
  QTest::keyClick(window.windowHandle(), mnemonics[0].toLatin1(), Qt::AltModifier);
  for (const QChar letter : mnemonics.mid(1)) {
    wait_until([] { return QApplication::activePopupWidget() != nullptr; });
    QTest::keyClick(QApplication::activePopupWidget(), letter.toLatin1());
  }
}

void User::drop(const QString& path) {
  QMimeData data;
  data.setUrls({QUrl::fromLocalFile(path)});
  QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QDropEvent dropped({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(window.windowHandle(), &enter);
  QApplication::sendEvent(window.windowHandle(), &dropped);
  settle();
}

void User::expect(bool (*is_wanted)(QWidget*), const std::function<void(QDialog&)>& action) {
  auto* timer = new QTimer(&window);
  QObject::connect(timer, &QTimer::timeout, [=] {
    if (!is_wanted(QApplication::activeModalWidget())) return;
    timer->stop();
    action(dynamic_cast<QDialog&>(*QApplication::activeModalWidget()));
  });
  timer->start(10);
}

void User::answer_question(QMessageBox::StandardButton answer) {
  expect<QMessageBox>([answer](QDialog& dialog) {
    click(*dynamic_cast<QMessageBox&>(dialog).button(answer), {8, 8});
  });
}

void User::answer_with(const QString& path) {
  expect<QFileDialog>([=, this](QDialog& dialog) {
    QWidget& name = widget("fileNameEdit", &dialog);
    name.setProperty("text", path);  // typing it would open the list of completions
    QTest::keyClick(&name, Qt::Key_Return);
  });
}

}  // namespace isct
