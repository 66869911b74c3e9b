// What a field's files hold, and how its frames are prepared.
#pragma once

#include <QJsonObject>

#include "core/tables/field_files.h"
#include "ui/codecs/codecs.h"

namespace isct::codec {

/// An object that has `array`, and the other choices only if they were made.
extern const Plain<FieldReading> field_reading;

extern const List<Real> missing_values;
extern const Plain<std::vector<Flattening>> flattening;
extern const Optional<Real> aspect;
extern const Choice<Plateau> plateau;
/// An object with the names of the settings.
extern const Plain<Preparation> preparation;

}  // namespace isct::codec
