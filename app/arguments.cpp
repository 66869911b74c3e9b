#include "app/arguments.h"

#include "app/wildcards.h"
#include "core/support/error.h"

namespace isct {
namespace {

const CLI::App* subcommand_named(const CLI::App& app, const std::string& name) {
  const auto found =
      app.get_subcommands([&](const CLI::App* each) { return each->check_name(name); });
  return found.empty() ? nullptr : found.front();
}

/// The option that a word such as "-o", "--seed" or "--seed=2" names, or null.
const CLI::Option* option_named(const CLI::App& command, const std::string& word) {
  return word.starts_with('-') ? command.get_option_no_throw(word.substr(0, word.find('=')))
                               : nullptr;
}

InputError missing_value(const std::string& flag, const CLI::Option& option,
                         const std::string& next) {
  return InputError(flag + " needs a value, but " + next + " follows; write " + option.get_name() +
                    "=" + next + " if that is the value");
}

}  // namespace

std::vector<std::string> normalised_arguments(const CLI::App& app, std::vector<std::string> given) {
  std::vector<std::string> words;
  const CLI::App* command = &app;
  bool are_files = false;
  const auto add_files = [&](const std::string& name) {
    std::ranges::move(files_matching(name), std::back_inserter(words));
  };
  for (auto word = given.begin(); word != given.end(); ++word) {
    const CLI::App* subcommand = command == &app ? subcommand_named(app, *word) : nullptr;
    if (are_files) {
      const bool could_be_misread = word->starts_with('-') || subcommand != nullptr;
      add_files(could_be_misread ? "./" + *word : *word);
      continue;
    }
    if (*word == "--") {
      are_files = true;
      continue;
    }
    if (subcommand != nullptr) command = subcommand;
    if (!word->starts_with('-')) {
      add_files(*word);
      continue;
    }
    words.push_back(*word);
    const CLI::Option* option = option_named(*command, *word);
    if (option == nullptr || option->get_items_expected_max() == 0) continue;

    const std::size_t equals = word->find('=');
    if (equals == word->size() - 1) {
      words.back().pop_back();
      words.emplace_back();
    } else if (equals == std::string::npos && word + 1 != given.end()) {
      const std::string& value = *++word;
      if (option_named(*command, value) != nullptr) {
        throw missing_value(words.back(), *option, value);
      }
      const bool takes_files = option->get_items_expected_max() > 1;
      takes_files ? add_files(value) : words.push_back(value);
    }
  }
  return words;
}

}  // namespace isct
