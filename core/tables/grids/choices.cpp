// The choices that say what a file's data are, as users type them.
#include "core/support/allowed.h"
#include "core/support/numbers.h"
#include "core/support/text.h"
#include "core/tables/column_names.h"
#include "core/tables/grids/grid_file.h"

namespace isct {

std::vector<std::string> parts_of_choice(const std::string& text, const char* option,
                                         std::size_t least, std::size_t most) {
  std::vector<std::string> parts;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(',', start), text.size());
    parts.emplace_back(trimmed(std::string_view(text).substr(start, end - start)));
    start = end + 1;
  }
  if (parts.size() < least || parts.size() > most || std::ranges::count(parts, "") > 0) {
    throw InputError(Remedy{option} + " takes " + (most == 2 ? "two" : "two or three") +
                     " names or numbers with commas between them, not " + in_quotes(text));
  }
  return parts;
}

std::size_t index_of_choice(const std::string& choice, const std::vector<std::string>& names,
                            const char* noun) {
  if (const auto number = read_count(choice); number && *number >= 1 && *number <= names.size())
    return *number - 1;
  for (const std::string& wanted : {in_lower_case(choice), column_name(choice)}) {
    const auto is_wanted = [&](const std::string& name) { return in_lower_case(name) == wanted; };
    if (std::ranges::count_if(names, is_wanted) == 1)
      return std::ranges::find_if(names, is_wanted) - names.begin();
  }
  throw InputError(std::string("it has no ") + noun + " " + in_quotes(choice) + "; choose among " +
                   listed_names(names) + ", which are counted from 1");
}

std::vector<std::string> numbered_names(std::size_t count) {
  constexpr std::size_t most = 10'000;
  std::vector<std::string> names;
  while (names.size() < std::min(count, most)) names.push_back(std::to_string(names.size() + 1));
  return names;
}

std::string listed_names(const std::vector<std::string>& names) {
  constexpr std::size_t most = 8;
  std::string text;
  for (std::size_t i = 0; i < std::min(most, names.size()); ++i)
    text += (i == 0 ? "" : ", ") + in_quotes(names[i]);
  return text +
         (names.size() > most ? " and " + std::to_string(names.size() - most) + " more" : "");
}

double noted_aspect(double aspect, std::vector<Message>& notes) {
  if (!std::isfinite(aspect) || aspect <= 0 || std::abs(aspect - 1) < 1e-3) return 1;
  const std::string shape = "its cells are 1:" + text_with_digits(aspect, 3);
  if (aspect < allowed::aspect.min || aspect > allowed::aspect.max) {
    notes.push_back(shape +
                    ", so x and y probably have different units; took them as square, and " +
                    Remedy{"aspect"} + " gives another shape");
    return 1;
  }
  notes.push_back(shape + ", width to height; that shape is used unless " + Remedy{"aspect"} +
                  " gives another");
  return aspect;
}

}  // namespace isct
