#include "app/console.h"

#include <QString>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#include <shellapi.h>

#include <cstdio>
#endif

namespace isct {

#ifdef Q_OS_WIN

std::vector<std::string> utf8_arguments(int /*argc*/, char** /*argv*/) {
  int count = 0;
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> words;
  for (int i = 1; i < count; ++i) words.push_back(QString::fromWCharArray(wide[i]).toStdString());
  LocalFree(wide);
  return words;
}

Utf8Console::Utf8Console() : earlier_code_page_(GetConsoleOutputCP()) {
  SetConsoleOutputCP(CP_UTF8);
  if (_fileno(stdout) >= 0) _setmode(_fileno(stdout), _O_BINARY);
}

Utf8Console::~Utf8Console() { SetConsoleOutputCP(earlier_code_page_); }

void show_if_no_console(std::string_view message) {
  if (GetStdHandle(STD_ERROR_HANDLE) != nullptr) return;
  const std::wstring wide = QString::fromStdString(std::string(message)).toStdWString();
  MessageBoxW(nullptr, wide.c_str(), L"ISCT Explorer", MB_ICONERROR);
}

#else

std::vector<std::string> utf8_arguments(int argc, char** argv) { return {argv + 1, argv + argc}; }
Utf8Console::Utf8Console() = default;
Utf8Console::~Utf8Console() {}  // NOLINT(performance-trivially-destructible): it is not on Windows
void show_if_no_console(std::string_view /*message*/) {}

#endif

}  // namespace isct
