#include "ui/export/paper.h"

#include "app/commands.h"
#include "app/subcommand.h"
#include "app/terminal.h"
#include "core/support/error.h"
#include "ui/codecs/codecs.h"
#include "ui/export/output.h"
#include "ui/settings/settings.h"

namespace isct {

void add_paper(CLI::App& app) {
  const Subcommand command(
      app, "paper",
      "Writes the paper's twelve figures, their data and a report into the folder -o");
  command.add_option("--format", "F", "png, svg or pdf");
  command.add_flag("--quick", "Small sizes in place of the paper's");
  command.on_run([=] {
    const QString ending = command.value("--format").value_or("png").toLower();
    if (!figure_endings.contains(ending)) codec::refuse("format", "png, svg or pdf", ending);
    if (command.outputs().size() != 1)
      throw InputError("paper needs one folder to write into: -o DIR");
    const Scene base = command.applied_to({.style = {.crop = true}});
    check_combination(base);
    const QString folder = command.outputs().front();
    prepare_paper_folder(folder, ending);

    const Progress progress = terminal_progress();
    const auto figures = compute_paper(base, command.has("--quick"), progress);
    const auto application = headless_application();
    write_paper(figures, folder, ending, progress);
    command.note_unused([](const QString& key) -> QString {
      const bool is_taken = key == u"seed" || key.startsWith("style.");
      return is_taken ? "" : "on the paper's figures, which take only the seed and the style";
    });
  });
}

}  // namespace isct
