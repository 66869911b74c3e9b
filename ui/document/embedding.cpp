#include "ui/document/embedding.h"

#include <QBuffer>
#include <QImageReader>
#include <QXmlStreamReader>
#include <QtEndian>

#include "core/support/error.h"
#include "core/tables/formats/compression.h"
#include "ui/document/scene_file.h"

namespace isct {
namespace {

QByteArray from_parts(const QString& parts) {
  if (parts.isEmpty())
    throw InputError("this picture carries no scene; only isct's own exports do");
  return QByteArray::fromBase64(parts.toLatin1());
}

/// How many bytes a PNG chunk gives when it is decompressed. `data` is without the framing.
std::size_t unpacked_text_size(const QByteArray& type, std::string_view data) {
  const auto skip_past_zero = [&] {
    data.remove_prefix(std::min(data.find('\0') + 1, data.size()));
  };
  skip_past_zero();  // the keyword
  const bool is_international = type == "iTXt";
  if (type != "zTXt" && !(is_international && data.starts_with('\1'))) return 0;
  data.remove_prefix(std::min<std::size_t>(is_international ? 2 : 1, data.size()));
  if (is_international) {
    skip_past_zero();  // the language
    skip_past_zero();  // the translated keyword
  }
  return decompressed(data, most_scene_bytes).size();
}

/// A PNG with all its text before its pixels, which is the only place where Qt looks for text
/// without decoding them. Other programs move it behind.
QByteArray with_text_first(const QByteArray& png) {
  constexpr qsizetype signature = 8;
  constexpr qsizetype framing = 12;  // a chunk's length, type and checksum
  QByteArray sorted = png.left(signature);
  QByteArray pixels;
  std::size_t text_size = 0;
  for (qsizetype at = signature; at + framing <= png.size();) {
    const QByteArray chunk = png.mid(at, framing + qFromBigEndian<quint32>(png.data() + at));
    const QByteArray type = chunk.mid(4, 4);
    if (type == "IEND") return sorted + pixels + chunk;
    const std::string_view whole(chunk.begin(), chunk.end());
    if (at + chunk.size() == png.size()) break;
    text_size += unpacked_text_size(type, whole.substr(8, whole.size() - framing));
    if (text_size / 4 * 3 > most_scene_bytes) {  // the text is base 64
      throw InputError("it is larger than " + std::to_string(most_scene_bytes >> 20) +
                       " MB when unpacked");
    }
    (type == "IDAT" ? pixels : sorted) += chunk;
    at += chunk.size();
  }
  throw InputError("the PNG file is cut short");
}

QByteArray embedded_in_png(const QByteArray& bytes) {
  QBuffer buffer;
  buffer.setData(with_text_first(bytes));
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

QStringList embedded_parts(const Scene& scene) {
  constexpr qsizetype part_size = 1 << 20;
  const QByteArray text = scene_bytes(scene, QJsonDocument::Compact).toBase64();
  QStringList parts;
  for (qsizetype at = 0; at < text.size(); at += part_size) {
    parts << QString::fromLatin1(text.mid(at, part_size));
  }
  return parts;
}

QString embedded_png_key(qsizetype index) { return QString("isct-scene-%1").arg(index); }

QByteArray unwrapped(const QByteArray& bytes) {
  if (bytes.startsWith("\x89PNG")) return embedded_in_png(bytes);
  const QByteArray start = bytes.left(4096);
  const qsizetype brace = start.indexOf('{');
  const bool is_svg = (brace < 0 ? start : start.left(brace)).contains("<svg");
  return is_svg ? embedded_in_svg(bytes) : bytes;
}

}  // namespace isct
