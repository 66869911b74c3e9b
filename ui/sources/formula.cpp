#include <QMenu>
#include <QToolButton>

#include "core/drivers/formula.h"
#include "ui/controls/bound.h"
#include "ui/figures/labels.h"
#include "ui/results/path_result.h"

namespace isct {
namespace {

struct FormulaSource : Source {
  FormulaSource() : Source("formula", "formula") {
    manual_page = "drivers.md";
    curve_name = "Loewner curve";
    choosing_flags = {"--driver-formula"};
    widens_steadily = false;
  }

  std::vector<Setting> settings() const override {
    const SettingRows<&Scene::curve> row;
    return {row("formula", &Curve::formula, codec::text,
                {.flag = {"--driver-formula", "F", "Takes a formula in t and kappa as the driver"},
                 .is_bulky = true,
                 .is_named_by_command = true})};
  }

  SourceInputs inputs(const Curve& curve) const override {
    return {.kappa = formula_uses_kappa(curve.formula), .steps = true, .time = true};
  }

  void check(const Curve& curve) const override {
    check_total_steps(curve.steps, curve.time);
    check_formula(curve.formula);
  }

  PathPointer path(const PathWork& work) const override {
    const Curve& curve = work.request.curve;
    const bool is_long = work.is_quick && curve.total_steps() > quick_unequal_steps;
    const std::size_t steps = is_long ? preview_steps : curve.total_steps();
    auto result = traced(work, formula_driver(curve.formula, curve.kappa, curve.time, steps,
                                              work.progress.silent()));
    result->is_preview = result->is_preview || is_long;
    return result;
  }

  QString caption(const Scene& /*scene*/, const PathResult& result) const override {
    const Curve& curve = result.request.curve;
    return "U(t) = " + printable(curve.formula) + length_label(curve, curve.total_steps());
  }

  QStringList command(const Curve& curve) const override {
    return {"path", "--driver-formula=" + QString::fromStdString(curve.formula)};
  }

  void describe(QJsonObject& json, const PathResult& result) const override {
    json["formula"] = QString::fromStdString(result.request.curve.formula);
  }

  Control control(Document& document, const std::function<void()>& /*open*/) const override {
    auto* examples = new QMenu;
    for (const FormulaExample& example : formula_examples) {
      const QString formula =
          QString::fromUtf8(example.formula.data(), std::ssize(example.formula));
      examples->addAction(
          formula + "\t" + QString::fromUtf8(example.draws.data(), std::ssize(example.draws)),
          [=, &document] { edit_setting(document, "formula", "formula", formula); });
    }
    QToolButton* button = menu_button("▾", examples);
    button->setToolTip("Classic examples");
    button->setAccessibleName("examples");
    const char* tip =
        "The driver U, as a formula in the time t. It may use kappa, pi, sqrt, sin, exp, abs, ^ "
        "and more.";
    return {"U(t)", row_of({text_field(document, "formula", "formula", 18, tip), button}, 0)};
  }
} const formula_kind;

}  // namespace

const Source& formula_source = formula_kind;

}  // namespace isct
