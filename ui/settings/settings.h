#pragma once

// The one list of a scene's settings. Files, lessons, flags and controls all reach a setting by its
// key here, so none of them can forget one or disagree about what is allowed.

#include "ui/kinds/setting.h"
#include "ui/settings/scene_queries.h"

namespace isct {

const std::vector<Setting>& all_settings();

/// Null if there is no such setting.
const Setting* find_setting(const QString& key);

/// Throws InputError if there is no such setting, so a mistyped key cannot go unnoticed.
const Setting& setting_named(const QString& key);

/// Sets the κ of each pane from a typed list of two to four. Throws InputError.
void set_kappas(Scene& scene, const QString& list);

/// Throws an InputError if settings that are each allowed do not go together.
void check_combination(const Scene& scene);

/// Throws InputError unless the scene is one that could be saved and opened again. Only the
/// settings that differ from those of `sound` are looked at one by one.
void check(const Scene& scene, const Scene& sound = {});

}  // namespace isct
