// TIFF has no notion of a stack, so programs describe theirs in the first page's description.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace isct {

/// What ImageJ, OME or tifffile says of a file's pages.
struct StackDescription {
  explicit StackDescription(const std::string& description);

  /// The number of values that the file ought to hold, if its pages have this size. It is 0 if that
  /// is unknown, or if the description is left over from before the image was cropped.
  double values_with_pages_of(std::size_t width, std::size_t height) const;

  std::uint64_t images = 0;     ///< by ImageJ
  std::vector<double> shape{};  ///< by tifffile
  /// Channels are different quantities. OME counts red, green and blue as three.
  std::uint64_t channels = 1;
  std::uint64_t images_in_channel = 1;  ///< that follow each other before the next channel's
  std::vector<std::string> channel_names{};
  double aspect = 0;  ///< of the pixels, or 0 if it is not given
};

}  // namespace isct
