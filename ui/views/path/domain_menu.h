#pragma once

#include "ui/document/document.h"

class QWidget;

namespace isct {

/// The Path view's one control for the geometry and the domain. It is named after them.
QWidget* domain_control(Document& document);

}  // namespace isct
