#include "ui/export/web_figures.h"

#include "ui/export/figure_files.h"
#include "ui/html/markup.h"
#include "ui/kinds/experiment.h"
#include "ui/settings/label_settings.h"
#include "ui/settings/settings.h"
#include "ui/settings/style_settings.h"
#include "ui/settings/unused_settings.h"

namespace isct {
namespace {

/// The type is large enough for the picture to be read on a phone.
struct PictureFormat {
  QSize size;
  double type_pixels;
  qsizetype most_bytes;
  bool is_cropped = false;
};
constexpr PictureFormat view_format{{1000, 800}, 26, 150'000, true};
constexpr PictureFormat chart_format{{1000, 750}, 26, 150'000};
/// It is seen only in print, and until the scripts have started.
constexpr PictureFormat stand_in_format{{800, 600}, 18, 60'000};
constexpr PictureFormat panel_format{{640, 480}, 20, 40'000};

QString figure_html(WebPage& page, const Scene& scene, const PictureFormat& format, bool is_live,
                    Results& known, const Progress& progress) {
  Scene drawn = on_white_page(scene, format.size, format.type_pixels);
  drawn.style.crop = format.is_cropped;
  drawn.style.font.clear();
  drawn.style.one_colour = false;
  // A live figure's own caption is text under it, where formulas can be set.
  const QString caption =
      is_live && scene.style.caption ? QString::fromStdString(scene.style.text) : "";
  if (!caption.isEmpty()) drawn.style.caption = false;
  const Results results = compute_results(drawn, known, progress);
  if (results.picture) known.picture = results.picture;
  for (const SampleRun::Pointer& run : results.measurements.runs()) known.measurements.put(run);
  const QString picture = page.picture(figure_image(drawn, results, progress.silent()),
                                       figure_description(drawn, results), format.most_bytes);
  Attributes attributes;
  if (is_live) attributes = {{"data-live", scene.is_chart() ? topic_of(scene).key : "view"}};
  return element("figure", attributes,
                 element("div", {{"class", "picture"}, {"lang", "en"}}, picture) +
                     text_element("figcaption", caption)) +
         '\n';
}

}  // namespace

QString still_page_notice(const Scene& scene) {
  const Topic& topic = topic_of(scene);
  if (!labels_on(scene, topic.key).empty())
    return "the page has a still picture, since labels are drawn only by the desktop program";
  const QString reason = topic.why_still != nullptr
                             ? topic.why_still(scene)
                             : "'" + topic.key + "' runs only in the desktop program";
  return reason.isEmpty() ? missing_module_notice()
                          : "the page has a still picture, since " + reason;
}

bool is_live(const Scene& scene) { return still_page_notice(scene).isEmpty(); }

bool is_all_live(const Scene& scene, const std::vector<Subject>& panels) {
  return is_live(scene) && std::ranges::all_of(panels, [&](Subject panel) {
           return is_live(panel_scene(scene, panel));
         });
}

QString stage_html(WebPage& page, const Scene& scene, const std::vector<Subject>& panels,
                   Results& known, const Progress& progress) {
  const bool live = is_live(scene);
  const auto part = [&](std::size_t i) {
    const auto count = static_cast<double>(panels.size() + 1);
    return progress.stage(static_cast<double>(i) / count, static_cast<double>(i + 1) / count);
  };
  const PictureFormat& format = live               ? stand_in_format
                                : scene.is_chart() ? chart_format
                                                   : view_format;
  QString figures = figure_html(page, scene, format, live, known, part(0));
  QString beside;
  for (std::size_t i = 0; i < panels.size(); ++i) {
    const Scene chart = panel_scene(scene, panels[i]);
    beside += figure_html(page, chart, panel_format, live && is_live(chart), known, part(i + 1));
  }
  if (!beside.isEmpty()) figures += element("div", {{"class", "panels"}}, beside);
  Attributes attributes = {{"class", "stage"}};
  if (live) attributes.emplace_back("data-scene", scene_for_scripts(as_drawn(scene)));
  return element("div", attributes, figures) + '\n';
}

QByteArray scene_page(const Scene& scene, Results known, const Progress& progress) {
  Scene shown = scene;
  std::vector<Subject> panels;
  for (std::size_t i = 0; i < experiments.size() && is_live(scene) && !scene.is_chart(); ++i) {
    const Experiment& kind = *experiments[i];
    if (kind.topic.why_still == nullptr || !kind.is_shown(scene)) continue;
    setting_named(kind.topic.key + ".method").set(shown, kind.methods.back().key);
    const auto panel = static_cast<Subject>(i + 1);
    if (is_live(panel_scene(shown, panel))) panels.push_back(panel);
  }
  WebPage page(is_live(shown));
  const QString title = topic_of(scene).name() + " · ISCT Explorer";
  const QString stage = stage_html(page, shown, panels, known, progress);
  return page.bytes(title, "en",
                    element("main", {{"class", "scene"}},
                            element("h1", {{"class", "unseen"}}, escaped(title)) + stage));
}

}  // namespace isct
