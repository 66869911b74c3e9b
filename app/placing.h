// The flags that say how a file's curves are read and placed.
#pragma once

#include "app/subcommand.h"

namespace isct {

/// `domain_flags` are the names of the option --in-domain.
void add_placing(const Subcommand& command, const char* domain_flags = "--in-domain");

/// Throws InputError.
CurveReading curve_reading_of(const Subcommand& command);

/// The option --domain, which takes a name or a file.
void add_domain_option(const Subcommand& command);
void take_domain_option(const Subcommand& command, Scene& scene);

}  // namespace isct
