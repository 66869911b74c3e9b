// What the subcommands that take a field have in common.
#pragma once

#include "app/subcommand.h"
#include "ui/document/opened_field.h"

namespace isct {

/// Adds the flags that say what the data are and how they are prepared, all but `--columns`.
void add_field_options(const Subcommand& command);
/// Says which of those flags were given in vain, since there is no file.
void note_unused_field_options(const Subcommand& command, const char* reason);

/// Opens files or folders, and prints what was interpreted.
OpenedField opened_field(const Subcommand& command, const QStringList& paths,
                         const FieldReading& reading, const Preparation& preparation);

/// The subcommand's scene in the Field view, with these files or folders. Without any, it has the
/// free field.
Scene field_scene(const Subcommand& command, const QStringList& paths);

}  // namespace isct
