#pragma once

#include "ui/document/document.h"

class QWidget;

namespace isct {

/// The Path view's one control for the geometry and the domain. It is named after them.
QWidget* domain_control(Document& document);

/// The same for a view of chordal curves in a bounded domain. `shown` gives that view's domain.
QWidget* bounded_domain_control(Document& document, DomainSettings (*shown)(const Scene&));

}  // namespace isct
