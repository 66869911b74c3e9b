// What the subcommands that take a field have in common.
#pragma once

#include "app/subcommand.h"

namespace isct {

void add_array_option(const Subcommand& command);

/// The subcommand's scene in the Field view, with these files or folders. Without any, it has the
/// free field.
Scene field_scene(const Subcommand& command, const QStringList& paths);

}  // namespace isct
