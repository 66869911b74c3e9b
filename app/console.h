// What Windows needs for a program that speaks UTF-8. Other systems need none of it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace isct {

/// The command line's arguments in UTF-8, without the program's name.
std::vector<std::string> utf8_arguments(int argc, char** argv);

/// While this lives, the console shows UTF-8, and standard output passes bytes on unchanged.
class Utf8Console {
 public:
  Utf8Console();
  Utf8Console(const Utf8Console&) = delete;
  Utf8Console& operator=(const Utf8Console&) = delete;
  ~Utf8Console();

 private:
  [[maybe_unused]] unsigned int earlier_code_page_ = 0;
};

/// Shows a last message in a box if the program has nowhere to write it, as after a double click.
void show_if_no_console(std::string_view message);

}  // namespace isct
