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
    channels = largest_count_after("SizeC=", description);
  } else if (const DataNode root = json_or_nothing(description); root.member("shape") != nullptr) {
    shape = root.member("shape")->numbers;
    const DataNode* axes = root.member("axes");
    if (const std::size_t at = axes != nullptr ? axes->text.find('C') : std::string::npos;
        at < shape.size())
      channels = shape[at] > 1 ? static_cast<std::uint64_t>(std::min(shape[at], 1e9)) : 1;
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
