#pragma once

#include "ui/kinds/setting.h"

namespace isct {

Setting labels_setting();

/// A label from "X,Y,TEXT", or an arrow from "X,Y,X,Y" and an optional ",TEXT". Throws InputError.
Label typed_label(const QString& typed, bool is_arrow);

/// Whether a label is drawn on the figure of this view or experiment.
bool is_on_figure(const Label& label, const Scene& scene, const QString& figure);
std::vector<Label> labels_on(const Scene& scene, const QString& figure);

}  // namespace isct
