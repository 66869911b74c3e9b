#include "ui/dialogs/export_choices.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QSettings>

#include "core/support/error.h"
#include "ui/settings/settings.h"

namespace isct {
namespace {

/// The settings that have no control outside the export dialogs.
const QStringList page_keys = {"style.background", "style.size", "style.dpi",
                               "style.type_size",  "style.crop", "style.one_colour",
                               "style.font"};

/// The values of all that an export dialog edits, except the caption, which belongs to one figure.
QJsonObject export_settings(const Scene& scene) {
  QJsonObject values;
  for (const Setting& each : all_settings()) {
    if ((each.key.startsWith("style.") || each.key.startsWith("sweep.") ||
         each.key.endsWith(".show_driver")) &&
        each.key != u"style.text")
      values[each.key] = each.get(scene);
  }
  return values;
}

QJsonObject stored_settings(const char* key) {
  return QJsonDocument::fromJson(QSettings().value(key).toString().toUtf8()).object();
}

void store_settings(const char* key, const QJsonObject& values) {
  QSettings().setValue(key,
                       QString::fromUtf8(QJsonDocument(values).toJson(QJsonDocument::Compact)));
}

}  // namespace

void remember_export_choices(const Scene& shown, const Scene& exported) {
  store_settings("export/shown", export_settings(shown));
  store_settings("export/chosen", export_settings(exported));
}

Scene with_export_choices(const Scene& shown) {
  const QJsonObject now = export_settings(shown);
  const QJsonObject before = stored_settings("export/shown");
  const QJsonObject chosen = stored_settings("export/chosen");
  const auto is_unchanged = [&](const QString& key) { return now[key] == before[key]; };
  if (!std::ranges::all_of(page_keys, is_unchanged)) return shown;
  Scene scene = shown;
  try {
    for (const QString& key : now.keys()) {
      if (is_unchanged(key) && chosen.contains(key)) setting_named(key).set(scene, chosen[key]);
    }
    check_combination(scene);
  } catch (const InputError&) {
    return shown;  // The stored choices are damaged, or do not suit this scene.
  }
  return scene;
}

}  // namespace isct
