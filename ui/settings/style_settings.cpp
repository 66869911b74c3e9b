#include "ui/settings/style_settings.h"

#include <QRegularExpression>

#include "core/support/limits.h"
#include "ui/kinds/topic.h"

namespace isct {
namespace {

QJsonValue size_text(const Scene& scene) {
  const Style& style = scene.style;
  if (!style.printed) return QString("%1x%2").arg(style.size.width()).arg(style.size.height());
  const auto& [width, height, in_inches] = *style.printed;
  return QString::fromStdString(exact_text(width) + (height ? 'x' + exact_text(*height) : "") +
                                (in_inches ? "in" : "cm"));
}

void read_size(Scene& scene, const QJsonValue& value) {
  static const QRegularExpression form(
      R"(\A([^a-z]+?(?:e\d+)?) *(px|cm|mm|in)?(?: *x([^a-z]+?(?:e\d+)?) *(px|cm|mm|in)?)?\z)");
  const auto match = form.match(value.toString().trimmed().toLower().replace(u'×', 'x'));
  const QString height = match.captured(3);
  const QString unit = match.captured(height.isEmpty() ? 2 : 4);
  const bool in_pixels = unit.isEmpty() || unit == u"px";
  const bool has_one_unit = match.captured(2).isEmpty() || match.captured(2) == unit;
  if (!match.hasMatch() || !has_one_unit || (in_pixels && height.isEmpty()))
    codec::refuse(
        "size", "width x height, such as 1200x800, 8.6x6cm or 3.4x2.4in, or a width such as 8.6cm",
        value);

  Style& style = scene.style;
  if (in_pixels) {
    const codec::Count side{{"each side of the size", fewest_pixels, limits::image_side}};
    style.size = {static_cast<int>(side.read(match.captured(1))),
                  static_cast<int>(side.read(height))};
    return style.printed.reset();
  }
  const double per_unit = unit == u"mm" ? 10 : 1;
  const codec::Real side{{"each side of the size", 0.1 * per_unit, 1000 * per_unit}};
  style.size = Style().size;
  style.printed = {side.read(match.captured(1)) / per_unit, {}, unit == u"in"};
  if (!height.isEmpty()) style.printed->height = side.read(height) / per_unit;
}

QString unused_on_chart(const Usage& usage) {
  return usage.scene.is_chart() ? "on '" + topic_of(usage.scene).key + "'" : "";
}

QString unused_on_film_of_given_size(const Usage& usage) {
  const Style& style = usage.scene.style;
  return !usage.has_still_figure && !style.printed && !style.type_size
             ? "on MP4 or GIF of a given size"
             : "";
}

}  // namespace

Style with_preset(Style style, const QString& name) {
  const std::array presets = {
      Style(),
      Style{.line_width = 0.7,
            .dpi = 600,
            .printed = PrintSize{8.6},
            .type_size = 8,
            .crop = true,
            .parameters = false},
      Style{.line_width = 0.8,
            .dpi = 600,
            .printed = PrintSize{17.8},
            .type_size = 8,
            .crop = true,
            .parameters = false},
      Style{.line_width = 0.8, .size = {1920, 1080}, .dpi = 144, .type_size = 20}};
  const Style& preset = presets.at(codec::Choice<std::size_t>{"preset", preset_names}.read(name));
  std::tie(style.line_width, style.size, style.dpi, style.printed, style.type_size, style.crop) =
      std::tie(preset.line_width, preset.size, preset.dpi, preset.printed, preset.type_size,
               preset.crop);
  style.parameters = preset.parameters;
  return style;
}

void set_dpi_keeping_inches(Style& style, const QString& dpi) {
  Scene scratch;
  setting_named("style.dpi").set(scratch, dpi);
  if (!style.printed)
    style.size =
        (style.size * (scratch.style.dpi / style.dpi)).expandedTo({fewest_pixels, fewest_pixels});
  style.dpi = scratch.style.dpi;
  check_pixels(style);
}

std::vector<Setting> style_settings() {
  const SettingRows<&Scene::style> row{"style."};
  const auto is_same_size = [](const Scene& a, const Scene& b) {
    return size_text(a) == size_text(b);
  };
  const auto hides_caption = [](const Scene& scene) { return !scene.style.caption; };
  const std::vector<UnusedRule> for_views = {unused_on_chart, unused_without_figure};
  return {
      row("line_width", &Style::line_width, codec::Real{allowed::line_width},
          {.flag = {"--line-width", "W", "The curve's width, in twelfths of the type size"},
           .unused = for_views}),
      row("axes", &Style::axes, {.unused = for_views}),
      row("caption", &Style::caption, figure_only),
      row("background", &Style::background,
          codec::Choice<Background>{"background",
                                    {"white", "dark", "transparent", "transparent-dark"}},
          {.flag = {"--background", "B", "white, dark, transparent or transparent-dark"},
           .unused = {unused_without_figure}}),
      {"style.size",
       size_text,
       read_size,
       is_same_size,
       {.flag = {"--size", "WxH",
                 "In pixels, or on paper: 8.6x6cm, 3.4x2.4in, or a width alone, 8.6cm"},
        .unused = {unused_without_figure},
        .is_implied = [](const Scene& scene) { return scene.style.dpi != Style().dpi; }}},
      row("dpi", &Style::dpi, codec::Real{{"dpi", 10, 4800}},
          {.flag = {"--dpi", "D", "Pixels per inch; without --size, keeps the size in inches"},
           .unused = {unused_without_figure, unused_on_film_of_given_size},
           .is_implied = [](const Scene& scene) { return scene.style.printed.has_value(); }}),
      row("type_size", &Style::type_size, codec::Optional<codec::Real>{{{"the type size", 3, 200}}},
          {.flag = {"--type-size", "POINTS",
                    "The type size in points; by default it grows with the figure"},
           .unused = {unused_without_figure}}),
      row("crop", &Style::crop, figure_only),
      row("one_colour", &Style::one_colour, figure_only),
      row("axis_labels", &Style::axis_labels, figure_only),
      row("colour_bar", &Style::colour_bar, {.unused = for_views}),
      row("scale_bar", &Style::scale_bar, {.unused = for_views}),
      row("panel_letters", &Style::panel_letters, {.unused = for_views}),
      row("text", &Style::text, codec::text,
          {.flag = {"--caption", "TEXT", "A caption of your own; formulas go between dollar signs"},
           .unused = {unused_without_figure,
                      unused_if(hides_caption, "while the caption is off")}}),
      row("parameters", &Style::parameters, {.unused = for_views}),
      row("font", &Style::font, codec::text,
          {.flag = {"--font", "NAME", "An installed font family, or latex for Computer Modern"},
           .unused = {unused_without_figure}}),
  };
}

Scene on_white_page(Scene scene, QSize size, double type_pixels) {
  Style& style = scene.style;
  style.size = size;
  style.printed.reset();
  style.dpi = 72;
  style.type_size = type_pixels;
  style.crop = false;
  style.background = Background::white;
  return scene;
}

Scene panel_scene(Scene scene, Subject panel) {
  scene.subject = panel;
  scene.style.text.clear();
  std::erase_if(scene.labels, [](const Label& label) { return label.figure.empty(); });
  return scene;
}

bool is_set_by_white_page(const QString& key) {
  return QStringList{"style.size", "style.dpi", "style.type_size", "style.crop", "style.background"}
      .contains(key);
}

}  // namespace isct
