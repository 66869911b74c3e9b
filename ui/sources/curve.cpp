#include <QComboBox>
#include <QToolButton>

#include "core/curves/placing_by_map.h"
#include "core/support/error.h"
#include "ui/codecs/curve_codecs.h"
#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/results/path_result.h"
#include "ui/sources/file_curves.h"

namespace isct {
namespace {

struct CurveSource : Source {
  CurveSource() : Source("curve", "curve file") {
    manual_page = "curves.md";
    is_unzipped = true;
    studied = &file_curves();
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve> row;
    return {row("curve_file", &Curve::curve_file, codec::curve_file,
                {.is_bulky = true, .holds_file = true, .is_named_by_command = true})};
  }

  SourceInputs inputs(const Curve& /*curve*/) const override { return {.slit = true}; }

  std::optional<Geometry> own_geometry(const Curve& curve) const override {
    return curve.curve_file.reading.placing.geometry;
  }

  bool lacks_file(const Curve& curve) const override { return !curve.curve_file.points; }
  void check(const Curve& curve) const override {
    if (lacks_file(curve))
      throw InputError("the source is a curve file, but none has been given; see isct unzip");
  }

  PathPointer path(const PathWork& work) const override {
    return unzipped(work, *work.request.curve.curve_file.points);
  }

  QString caption(const Scene& /*scene*/, const PathResult& result) const override {
    const CurveFile& file = result.request.curve.curve_file;
    return printable(file.name) + (file.number > 1 ? ", curve " + count_label(file.number) : "") +
           (is_mapped(file.reading.placing) ? ", mapped from its domain" : "") +
           unzipped_label(result);
  }

  QStringList command(const Curve& curve) const override {
    const CurveFile& file = curve.curve_file;
    QStringList words = {"unzip", "./" + QString::fromStdString(file.name)};
    if (file.number > 1) words << "--curve=" + QString::number(file.number);
    const QJsonObject given = codec::curve_reading.write(file.reading).toObject();
    for (const QString& flag : given.keys()) {
      if (given[flag].isArray()) {
        words << "--" + flag + '=' + codec::points_text(std::array{codec::point.read(given[flag])});
        continue;
      }
      if (given[flag] == codec::curve_reading.write({})[flag]) continue;
      words << "--" + QString(flag).replace('_', '-') +
                   (given[flag].isBool()
                        ? ""
                        : '=' + QString::fromStdString(codec::text_of(given[flag])));
    }
    return words;
  }

  void describe(QJsonObject& json, const PathResult& result) const override {
    const CurveFile& file = result.request.curve.curve_file;
    describe_unzipped(json, result);
    const QJsonObject given = codec::curve_reading.write(file.reading).toObject();
    for (const QString& flag : given.keys()) json[flag] = given[flag];
    json["file"] = QString::fromStdString(file.name);
    json["curve"] = static_cast<qint64>(file.number);
  }

  Control control(Document& document, const std::function<void()>& open) const override {
    return {"slits", row_of({choice_box(document, "slit", "slits",
                                        {{"tilted", "tilted"}, {"vertical", "vertical"}},
                                        "Tilted slits exactly undo the map that traces curves "
                                        "here. Most published studies use vertical slits."),
                             push_button("Open curves…", "Files of x and y", open)})};
  }
} const curve_kind;

}  // namespace

const Source& curve_source = curve_kind;

}  // namespace isct
