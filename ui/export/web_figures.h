// A scene's figures on a web page. Each has a still picture, which the scripts replace if the
// figure can run in a browser.
#pragma once

#include "ui/html/web_page.h"
#include "ui/results/results.h"

namespace isct {

/// Whether a page computes the scene's figure itself.
bool is_live(const Scene& scene);

/// A clause that says why the page of this scene has only a still picture, or an empty string.
QString still_page_notice(const Scene& scene);

/// Whether the scene's figure and all these panels are live.
bool is_all_live(const Scene& scene, const std::vector<Subject>& panels);

/// The scene's figure, and these panels beside it. What they compute is added to `known`.
QString stage_html(WebPage& page, const Scene& scene, const std::vector<Subject>& panels,
                   Results& known, const Progress& progress);

/// The page of one scene. A live view has the panels that the scene shows, measured by the flow.
QByteArray scene_page(const Scene& scene, Results known, const Progress& progress);

}  // namespace isct
