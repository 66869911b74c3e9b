#pragma once

#include <QXmlStreamReader>

#include "ui/export/figure_files.h"

namespace isct {

/// All the text in the scene's SVG figure, joined, because Qt splits a line where its script
/// changes.
inline QString figure_text(const Scene& scene) {
  QString text;
  for (QXmlStreamReader xml(figure_svg(scene, compute_results(scene))); !xml.atEnd();) {
    if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text")
      text += xml.readElementText(QXmlStreamReader::IncludeChildElements);
  }
  return text;
}

}  // namespace isct
