#include <QToolButton>

#include "core/support/error.h"
#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/results/path_result.h"

namespace isct {
namespace {

struct FileSource : Source {
  FileSource() : Source("file", "driver file") {
    manual_page = "drivers.md";
    curve_name = "Loewner curve";
    choosing_flags = {"--driver-file"};
  }

  bool lacks_file(const Curve& curve) const override { return !curve.file.table; }

  Control control(Document& /*document*/, const std::function<void()>& open) const override {
    return {"table", push_button("Open…", {}, open)};
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve> row;
    return {row("file", &Curve::file, codec::driver_file,
                {.is_bulky = true, .holds_file = true, .is_named_by_command = true})};
  }

  SourceInputs inputs(const Curve& curve) const override {
    using enum DriverTable::Kind;
    const auto kind = curve.file.table ? curve.file.table->kind : timed;
    return {.kappa = kind == walk, .time = kind != timed};
  }

  void check(const Curve& curve) const override {
    if (!curve.file.table) throw InputError("the driver is a file, but none has been given");
  }

  PathPointer path(const PathWork& work) const override {
    const Curve& curve = work.request.curve;
    return traced(work, curve.file.table->driver(curve.kappa, curve.time));
  }

  QString caption(const Scene& /*scene*/, const PathResult& result) const override {
    const Curve& curve = result.request.curve;
    return printable(curve.file.name) + length_label(curve, curve.file.table->steps.size());
  }

  QStringList command(const Curve& curve) const override {
    return {"path", "--driver-file=" + QString::fromStdString(curve.file.name)};
  }

  void describe(QJsonObject& json, const PathResult& result) const override {
    describe_length(json, result);
    json["file"] = QString::fromStdString(result.request.curve.file.name);
  }

} const file_kind;

}  // namespace

const Source& file_source = file_kind;

}  // namespace isct
