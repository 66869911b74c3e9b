// The rows of the settings table for a figure's style, and its presets.
#pragma once

#include "ui/settings/settings.h"

namespace isct {

inline const QStringList preset_names = {"screen", "column", "page", "slide"};

/// The style with a preset's size, resolution, type, line width and cropping. Throws InputError.
Style with_preset(Style style, const QString& name);

/// Sets the resolution, and the pixels so that the printed size stays. Throws InputError.
void set_dpi_keeping_inches(Style& style, const QString& dpi);

std::vector<Setting> style_settings();

/// The scene on a white page of this many pixels, as slides and web pages have it.
Scene on_white_page(Scene scene, QSize size, double type_pixels);
bool is_set_by_white_page(const QString& key);

/// The scene of a chart that stands beside the picture, without the picture's caption and labels.
Scene panel_scene(Scene scene, Subject panel);

}  // namespace isct
