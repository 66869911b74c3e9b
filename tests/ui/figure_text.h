#pragma once

#include <QXmlStreamReader>

#include "ui/export/figure_files.h"

namespace isct {

/// Every piece of text in the scene's SVG figure, each on a line of its own.
inline QString figure_text(const Scene& scene) {
  QString text;
  for (QXmlStreamReader xml(figure_svg(scene, compute_results(scene))); !xml.atEnd();) {
    if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text")
      text += xml.readElementText() + '\n';
  }
  return text;
}

}  // namespace isct
