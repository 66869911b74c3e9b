#include "ui/html/web_page.h"

#include <QBuffer>
#include <QFile>
#include <QJsonArray>

#include "ui/document/resources.h"
#include "ui/document/scene_file.h"
#include "ui/figures/labels.h"
#include "ui/figures/theme.h"
#include "ui/html/markup.h"
#include "ui/kinds/experiment.h"
#include "ui/settings/settings.h"

namespace isct {
namespace {

const QString module_path = ":/web/core.wasm";

QString compact_json(const QJsonObject& json) {
  return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

/// PNG keeps lines sharp, so JPEG is taken only where that is too large.
QString data_address(const QImage& image, qsizetype most_bytes) {
  const auto encoded = [&](const char* format, int quality) {
    QBuffer buffer;
    return image.save(&buffer, format, quality) ? buffer.data() : QByteArray();
  };
  QByteArray bytes = encoded("png", 20);
  QString type = "png";
  for (const int quality : {91, 85, 75, 60, 45}) {
    if (bytes.size() <= most_bytes) break;
    if (const QByteArray jpeg = encoded("jpeg", quality);
        !jpeg.isEmpty() && jpeg.size() < bytes.size())
      std::tie(bytes, type) = std::pair(jpeg, QString("jpeg"));
  }
  return "data:image/" + type + ";base64," + QString::fromLatin1(bytes.toBase64());
}

QJsonObject theme_json(const Theme& theme) {
  const auto names = [](const auto& colours) {
    QJsonArray all;
    for (const QColor& colour : colours) all << colour.name();
    return all;
  };
  return {{"paper", theme.paper.name()},     {"ink", theme.ink.name()},
          {"faint", theme.faint.name()},     {"rule", theme.rule.name()},
          {"ghost", theme.ghost().alphaF()}, {"series", names(theme.series)},
          {"time", names(theme.time_scale)}};
}

/// The themes as variables of CSS. Print is always light.
QString theme_styles() {
  const auto variables = [](const Theme& theme) {
    QString text;
    for (const auto& [name, colour] : {std::pair("paper", theme.paper),
                                       {"ink", theme.ink},
                                       {"faint", theme.faint},
                                       {"rule", theme.rule},
                                       {"primary", theme.primary()},
                                       {"highlight", theme.highlight()},
                                       {"simple", theme.at_time(0.12)},
                                       {"touching", theme.at_time(0.5)},
                                       {"filling", theme.at_time(0.88)}})
      text += QString("--%1:%2;").arg(name, colour.name());
    return ":root{" + text + '}';
  };
  return variables(Theme::light()) + "\n@media screen and (prefers-color-scheme:dark){" +
         variables(Theme::dark()) + "}\n";
}

QJsonObject flat_settings(const Scene& scene, bool with_defaults) {
  const Scene defaults;
  QJsonObject json;
  for (const Setting& each : all_settings()) {
    if (with_defaults || !each.is_same(scene, defaults)) json[each.key] = each.get(scene);
  }
  return json;
}

/// What the scripts take from the program, so that they hold no copy of it.
QJsonObject program_json() {
  QJsonArray models;
  for (const NamedModel& model : named_models)
    models << QJsonObject{{"kappa", model.kappa}, {"name", model.article + QString(model.name)}};
  QJsonObject panels;
  for (const Experiment* kind : experiments) {
    if (kind->topic.why_still == nullptr) continue;
    QJsonArray charts;
    for (const auto& [key, name] : kind->charts) charts << QJsonArray{key, name};
    QJsonArray sweep;
    for (const double kappa : kind->sweep) sweep << kappa;
    panels[kind->topic.key] = QJsonObject{{"name", kind->topic.name()},
                                          {"question", kind->question},
                                          {"charts", charts},
                                          {"sweep", sweep}};
  }
  return {{"format", file_format},
          {"defaults", flat_settings({}, true)},
          {"light", theme_json(Theme::light())},
          {"dark", theme_json(Theme::dark())},
          {"models", models},
          {"panels", panels}};
}

/// An element from which a script takes bytes back.
QString packed_html(const QString& name, const QByteArray& bytes) {
  // Without Qt's four bytes of length, this is the format that browsers call "deflate".
  const QByteArray packed = qCompress(bytes, 9).sliced(4);
  return element("script", {{"type", "text/plain"}, {"id", name}}, packed.toBase64()) + '\n';
}

QString scripts_html() {
  return packed_html("program", compact_json(program_json()).toUtf8()) +
         packed_html("module", read_file(module_path, 1 << 24)) +
         packed_html("worker", text_of_resource(":/web/worker.js").toUtf8()) +
         element("script", {}, text_of_resource(":/web/page.js")) + '\n';
}

}  // namespace

bool has_web_module() { return QFile::exists(module_path); }

QString missing_module_notice() {
  if (has_web_module()) return {};
  return "the page has still pictures only, since this build has no WebAssembly module; "
         "'./run web' builds the program with it";
}

QString scene_for_scripts(const Scene& scene) { return compact_json(flat_settings(scene, false)); }

QString WebPage::picture(const QImage& image, const QString& description, qsizetype most_bytes) {
  const QString address = data_address(image, most_bytes);
  Attributes attributes = {{"alt", description},
                           {"width", QString::number(image.width())},
                           {"height", QString::number(image.height())}};
  if (!is_live_) {
    attributes.emplace_back("src", address);
    return start_tag("img", attributes);
  }
  // It is empty until its style arrives, at the end of the file.
  if (!pictures_.contains(address)) pictures_ << address;
  attributes.emplace_back("class", QString("picture-%1").arg(pictures_.indexOf(address)));
  attributes.emplace_back("src",
                          "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E");
  return start_tag("img", attributes);
}

QByteArray WebPage::bytes(const QString& title, const QString& language,
                          const QString& body) const {
  const QString head =
      R"(<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">)"
      R"(<meta name="color-scheme" content="light dark"><link rel="icon" href="data:,">)" +
      element("title", {}, escaped(title)) +
      element("style", {}, theme_styles() + text_of_resource(":/web/page.css"));
  QString notice;
  QString tail;
  if (is_live_) {
    notice = element("noscript", {},
                     element("p", {{"class", "notice"}, {"lang", "en"}},
                             "JavaScript is turned off, so the figures are still pictures."));
    tail = scripts_html();
    for (qsizetype i = 0; i < pictures_.size(); ++i)
      tail += QString("<style>.picture-%1{content:url(\"").arg(i) + pictures_[i] + "\")}</style>\n";
  } else if (!has_web_module()) {
    notice = element("p", {{"class", "notice"}, {"lang", "en"}},
                     "The figures are still pictures, because the program that wrote this page was "
                     "built without its WebAssembly module.");
  }
  return ("<!DOCTYPE html>\n" +
          element("html", {{"lang", language}},
                  element("head", {}, head) + element("body", {}, notice + body + '\n' + tail)))
      .toUtf8();
}

}  // namespace isct
