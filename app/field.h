// What the subcommands that take a field have in common.
#pragma once

#include "app/subcommand.h"
#include "ui/document/opened_field.h"

namespace isct {

void add_array_option(const Subcommand& command);

/// Opens files or folders, and prints what was interpreted.
OpenedField opened_field(const Subcommand& command, const QStringList& paths, const QString& array);

/// The subcommand's scene in the Field view, with these files or folders. Without any, it has the
/// free field.
Scene field_scene(const Subcommand& command, const QStringList& paths);

}  // namespace isct
