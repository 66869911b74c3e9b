#pragma once

#include <QImage>

#include "ui/scene/scene.h"

namespace isct {

/// Whether this build has the WebAssembly module and the scripts, which make a page live.
bool has_web_module();

/// A clause that says how to get them. It is empty if the build has them.
QString missing_module_notice();

/// One HTML file that loads nothing else. On a slow line its text arrives first, then what makes it
/// live, and last its pictures.
class WebPage {
 public:
  explicit WebPage(bool is_live) : is_live_(is_live) {}

  /// An `img` element. The image is compressed more strongly if it would exceed `most_bytes`.
  QString picture(const QImage& image, const QString& description, qsizetype most_bytes);

  /// `body` is HTML, and the other two are text.
  QByteArray bytes(const QString& title, const QString& language, const QString& body) const;

 private:
  bool is_live_;
  QStringList pictures_;  // their addresses, if the page is live
};

/// The settings that differ from the defaults, for the attribute `data-scene`.
QString scene_for_scripts(const Scene& scene);

}  // namespace isct
