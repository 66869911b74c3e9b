#include "ui/scene/scene_file.h"

#include <QBuffer>
#include <QImageReader>
#include <QJsonDocument>
#include <QXmlStreamReader>

#include "core/support/error.h"
#include "core/tables/encoding.h"
#include "ui/scene/codecs.h"
#include "ui/scene/fields.h"
#include "ui/scene/files.h"

namespace isct {
namespace {

constexpr std::size_t most_scene_bytes = std::size_t{256} << 20;

QJsonObject scene_json(const Scene& scene) {
  QJsonObject json{{"format", file_format}};
  for (const Field& each : fields()) {
    const QStringList place = each.key.split('.');
    QJsonObject group = json[place.front()].toObject();
    group[place.back()] = each.get(scene);
    json[place.front()] = place.size() == 1 ? group[place.back()] : QJsonValue(group);
  }
  return json;
}

QByteArray from_parts(const QString& parts) {
  if (parts.isEmpty())
    throw InputError("this picture carries no scene; only isct's own exports do");
  return QByteArray::fromBase64(parts.toLatin1());
}

QByteArray embedded_in_png(QByteArray bytes) {
  if (!bytes.right(4096).contains("IEND")) throw InputError("the PNG file is cut short");
  QBuffer buffer(&bytes);
  const QImageReader reader(&buffer, "png");
  if (!reader.size().isValid()) throw InputError("the PNG file is damaged");
  QString parts;
  for (qsizetype i = 0; !reader.text(embedded_png_key(i)).isEmpty(); ++i) {
    parts += reader.text(embedded_png_key(i));
  }
  return from_parts(parts);
}

QByteArray embedded_in_svg(const QByteArray& bytes) {
  QXmlStreamReader xml(bytes);
  QString parts;
  while (!xml.atEnd()) {
    if (xml.readNext() == QXmlStreamReader::StartElement &&
        xml.namespaceUri() == QLatin1String(embedded_namespace)) {
      parts += xml.readElementText();
    }
  }
  if (xml.hasError()) {
    throw InputError("the SVG file is damaged or cut short at line " +
                     std::to_string(xml.lineNumber()));
  }
  return from_parts(parts);
}

}  // namespace

QByteArray scene_bytes(const Scene& scene) { return QJsonDocument(scene_json(scene)).toJson(); }

QJsonObject versioned_json(const QByteArray& bytes) {
  const QByteArray text = QByteArray::fromStdString([&] {
    try {
      return decoded_text({bytes.begin(), bytes.end()});
    } catch (const InputError&) {
      throw InputError("it is damaged, or not an isct file");
    }
  }());
  if (!text.trimmed().startsWith('{')) throw InputError("it is not an isct file");
  QJsonParseError error{};
  QJsonObject json = QJsonDocument::fromJson(text, &error).object();
  if (error.error != QJsonParseError::NoError) {
    throw InputError("it is damaged or cut short at line " +
                     std::to_string(text.left(error.offset).count('\n') + 1) + " (" +
                     error.errorString().toStdString() + ")");
  }
  const QJsonValue format = json.take("format");
  if (format.toDouble() > file_format) {
    throw InputError("it has format " + codec::text_of(format) + ", and this version reads up to " +
                     std::to_string(file_format) + "; update isct");
  }
  if (format != file_format) throw InputError("it has no format number, so it is not an isct file");
  return json;
}

Scene with_settings(Scene scene, const QJsonObject& settings) {
  for (auto entry = settings.begin(); entry != settings.end(); ++entry) {
    if (!entry->isObject() || entry.key() == u"file") {
      field(entry.key()).set(scene, entry.value());
      continue;
    }
    const QJsonObject group = entry->toObject();
    for (auto inner = group.begin(); inner != group.end(); ++inner) {
      field(entry.key() + '.' + inner.key()).set(scene, inner.value());
    }
  }
  check_combination(scene);
  return scene;
}

Scene scene_from_bytes(const QByteArray& bytes) {
  const bool is_png = bytes.startsWith("\x89PNG");
  const bool is_svg = !is_png && bytes.left(4096).contains("<svg") && !bytes.startsWith('{');
  const QJsonObject json = versioned_json(is_png   ? embedded_in_png(bytes)
                                          : is_svg ? embedded_in_svg(bytes)
                                                   : bytes);
  if (json.contains("title")) throw InputError("it is a lesson, not a scene");
  return with_settings({}, json);
}

Scene open_scene(const QString& path) {
  const QByteArray bytes = read_file(path, most_scene_bytes);
  Scene scene;
  naming_file(path, [&] { scene = scene_from_bytes(bytes); });
  return scene;
}

QStringList embedded_parts(const Scene& scene) {
  constexpr qsizetype part_size = 1 << 20;
  const QByteArray text =
      QJsonDocument(scene_json(scene)).toJson(QJsonDocument::Compact).toBase64();
  QStringList parts;
  for (qsizetype at = 0; at < text.size(); at += part_size) {
    parts << QString::fromLatin1(text.mid(at, part_size));
  }
  return parts;
}

QString embedded_png_key(qsizetype index) { return QString("isct-scene-%1").arg(index); }

}  // namespace isct
