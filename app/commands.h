#pragma once

// Each of these adds a command, which runs when the command line has been parsed.

namespace CLI {
class App;
}

namespace isct {

void add_window(CLI::App& app);
void add_path(CLI::App& app);
void add_network(CLI::App& app);
void add_construction(CLI::App& app);
void add_lattice(CLI::App& app);
void add_field(CLI::App& app);
void add_ensemble(CLI::App& app);
void add_dimension(CLI::App& app);
void add_cardy(CLI::App& app);
void add_restriction(CLI::App& app);
void add_unzip(CLI::App& app);
void add_estimate(CLI::App& app);
void add_paper(CLI::App& app);
void add_course(CLI::App& app);
void add_render(CLI::App& app);

}  // namespace isct
