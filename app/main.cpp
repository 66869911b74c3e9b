#include <CLI/CLI.hpp>
#include <algorithm>
#include <csignal>
#include <iostream>
#include <new>

#include "app/arguments.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/terminal.h"
#include "core/support/error.h"

namespace isct {
namespace {

constexpr int failure = 1;
constexpr int bad_input = 2;
constexpr int interrupted = 130;

void report(std::string_view cause) {
  say(cause);
  show_if_no_console(cause);
}

int run(int argc, char** argv) {
  CLI::App app(
      "ISCT Explorer: Schramm-Loewner evolution from a coin-toss walk and one conformal map.\n"
      "With no subcommand it opens the window. Subcommands need no display.",
      "isct");
  app.set_version_flag("--version", "isct " ISCT_VERSION);
  app.require_subcommand(0, 1);
  app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  for (const auto add : {add_window, add_path, add_network, add_construction, add_lattice,
                         add_field, add_ensemble, add_dimension, add_cardy, add_restriction,
                         add_unzip, add_estimate, add_paper, add_course, add_render}) {
    add(app);
  }
  try {
    std::vector<std::string> words = normalised_arguments(app, utf8_arguments(argc, argv));
    std::ranges::reverse(words);  // as CLI11 takes them
    app.parse(words);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    throw InputError(std::string(error.what()) + " (see --help)");
  }
  return 0;
}

}  // namespace
}  // namespace isct

int main(int argc, char** argv) {
  using namespace isct;
  const Utf8Console console;
#ifdef SIGXFSZ
  std::signal(SIGXFSZ, SIG_IGN);  // a limit on file size then fails the write like a full disk
#endif
  try {
    return run(argc, argv);
  } catch (const InputError& error) {
    report(terminal_text(error.message()));
    return bad_input;
  } catch (const Cancelled&) {
    say("interrupted");
    return interrupted;
  } catch (const std::bad_alloc&) {
    report("there is not enough memory for this");
  } catch (const std::exception& error) {
    report(error.what());
  }
  return failure;
}
