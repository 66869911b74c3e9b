#include "core/tables/grids/tiff_stack.h"

#include <algorithm>
#include <numeric>

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/tables/formats/data_tree.h"

namespace isct {
namespace {

/// The largest whole number that follows this key anywhere in a text, or 0.
std::uint64_t largest_count_after(std::string_view key, std::string_view text) {
  std::uint64_t largest = 0;
  for (std::size_t at = 0; (at = text.find(key, at)) != std::string_view::npos;) {
    at = std::min(text.find_first_not_of("\"'", at + key.size()), text.size());
    const std::string_view digits = text.substr(at, text.find_first_not_of("0123456789", at) - at);
    largest = std::max<std::uint64_t>(largest, read_count(digits).value_or(0));
  }
  return largest;
}

/// The values of an XML attribute such as ` Name="`, in each element that starts with `element`.
std::vector<std::string> attributes_in(std::string_view text, std::string_view element,
                                       std::string_view attribute) {
  std::vector<std::string> values;
  for (std::size_t at = 0; (at = text.find(element, at)) != std::string_view::npos; ++at) {
    const std::string_view tag =
        text.substr(at, std::min<std::size_t>(text.find('>', at) - at, 4096));
    const std::size_t start = tag.find(attribute);
    const std::string_view rest = start < tag.size() ? tag.substr(start + attribute.size()) : "";
    values.emplace_back(rest.substr(0, rest.find('"')));
    if (values.size() > 1000) break;
  }
  return values;
}

void read_ome(StackDescription& stack, std::string_view text) {
  const auto of_pixels = [&](std::string_view attribute) {
    const std::vector<std::string> values = attributes_in(text, "Pixels ", attribute);
    return values.empty() ? "" : values.front();
  };
  stack.channels = largest_count_after("SizeC=", text);
  const std::string order = of_pixels(" DimensionOrder=\"");
  for (const char index : order.substr(0, order.find('C'))) {
    if (index == 'Z' || index == 'T')
      stack.images_in_channel *= std::clamp<std::uint64_t>(
          largest_count_after(std::string("Size") + index + '=', text), 1, 1 << 30);
  }
  stack.channel_names = attributes_in(text, "<Channel ", " Name=\"");
  stack.aspect = read_number(of_pixels(" PhysicalSizeY=\"")).value_or(0) /
                 read_number(of_pixels(" PhysicalSizeX=\"")).value_or(HUGE_VAL);
}

DataNode json_or_nothing(std::string_view text) {
  try {
    return parse_json(text).value_or(DataNode());
  } catch (const InputError&) {
    return {};  // a description may be any text
  }
}

}  // namespace

StackDescription::StackDescription(const std::string& description) {
  if (description.starts_with("ImageJ=")) {
    images = largest_count_after("\nimages=", description);
    channels = largest_count_after("\nchannels=", description);
  } else if (description.find("<OME") != std::string::npos ||
             description.find(":OME") != std::string::npos) {
    read_ome(*this, description);
  } else if (const DataNode root = json_or_nothing(description); root.member("shape") != nullptr) {
    shape = root.member("shape")->numbers;
    const DataNode* axes = root.member("axes");
    const std::size_t at = axes != nullptr ? axes->text.find('C') : std::string::npos;
    const auto length = [&](std::size_t i) {
      return shape[i] > 1 ? static_cast<std::uint64_t>(std::min(shape[i], 1e9)) : 1;
    };
    if (at >= shape.size()) return;
    channels = length(at);
    for (std::size_t i = at + 1; i < std::min(shape.size(), axes->text.find('Y')); ++i)
      images_in_channel = std::min<std::uint64_t>(images_in_channel * length(i), 1 << 30);
  }
}

double StackDescription::values_with_pages_of(std::size_t width, std::size_t height) const {
  const auto has = [this](std::size_t side) {
    return std::ranges::count(shape, static_cast<double>(side)) > 0;
  };
  if (!has(width) || !has(height)) return 0;
  return std::accumulate(shape.begin(), shape.end(), 1.0, std::multiplies());
}

}  // namespace isct
