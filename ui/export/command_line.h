#pragma once

// The flags of the subcommands, and the way back from a scene to a command.

#include <QStringList>
#include <vector>

#include "ui/kinds/topic.h"

namespace isct {

/// A flag, and the key of the setting that it sets.
struct SubcommandFlag : SettingFlag {
  QString key;
};

std::vector<SubcommandFlag> flags_of(const QString& subcommand);

/// Applies `--set key=value`, where the value is text or JSON. Throws InputError.
void apply_assignment(Scene& scene, const QString& assignment);

/// The scene which a view's or an experiment's subcommand starts from.
Scene scene_of_subcommand(const QString& subcommand);

/// A line for a POSIX shell that writes the scene's figure to figure.png.
QString command_for(const Scene& scene);

}  // namespace isct
