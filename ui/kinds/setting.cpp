#include "ui/kinds/setting.h"

#include <algorithm>

namespace isct {
namespace {

bool has_any(const Products& products, const QStringList& endings) {
  return std::ranges::any_of(
      endings, [&](const QString& ending) { return products.endings.contains(ending); });
}

}  // namespace

Usage::Usage(const Scene& used, const Products& products)
    : scene(used),
      animation(products.animation),
      has_still_figure(has_any(products, figure_endings)),
      has_figure(has_still_figure ||
                 has_any(products, animation_endings + QStringList{page_ending})),
      has_chart_data(used.is_chart() && products.endings.contains("csv")) {}

UnusedRule unused_if(std::function<bool(const Scene&)> holds, const QString& reason) {
  return [holds = std::move(holds), reason](const Usage& usage) {
    return holds(usage.scene) ? reason : QString();
  };
}

QString unused_without_figure(const Usage& usage) {
  return usage.has_figure ? "" : "when no figure is written";
}

QString Setting::text(const Scene& scene) const {
  const QJsonValue value = get(scene);
  const auto is_number = [](const QJsonValue& item) { return item.isDouble(); };
  const QJsonArray items = value.toArray();
  if (items.empty() || !std::all_of(items.begin(), items.end(), is_number)) {
    return QString::fromStdString(codec::text_of(value));
  }
  QStringList numbers;
  for (const auto item : items) numbers << QString::fromStdString(codec::text_of(item));
  return numbers.join(',');
}

}  // namespace isct
