#pragma once

// The flags of the subcommands, and the way back from a scene to a command.

#include <QStringList>
#include <vector>

#include "ui/scene/scene.h"

namespace isct {

/// A flag that sets one setting.
struct SettingFlag {
  const char* flag;
  const char* key;
  const char* value_name;
  const char* help;
};

std::vector<SettingFlag> flags_of(const QString& subcommand);

/// Applies `--set key=value`, where the value is text or JSON. Throws InputError.
void apply_assignment(Scene& scene, const QString& assignment);

/// The subcommand that draws the scene's figure, and the scene which that subcommand starts from.
QString subcommand_of(const Scene& scene);
Scene scene_of_subcommand(const QString& subcommand);

/// A line for a POSIX shell that writes the scene's figure to figure.png.
QString command_for(const Scene& scene);

}  // namespace isct
