#pragma once

class QMenu;

namespace isct {

class Document;

/// The Path view's Show menu.
QMenu* path_options(Document& document);

}  // namespace isct
