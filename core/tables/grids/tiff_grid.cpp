// Decides which pages of a TIFF file are the frames of a field.
#include <algorithm>

#include "core/support/numbers.h"
#include "core/tables/grids/grid_file.h"
#include "core/tables/grids/tiff_page.h"

namespace isct {
namespace {

[[noreturn]] void refuse_stack_without_pages() {
  throw InputError(
      "it is a stack whose frames are not stored as TIFF pages; in Python, use "
      "numpy.save('field.npy', tifffile.imread(FILE)), or in ImageJ, File > Save As > Image "
      "Sequence");
}

class TiffGrid final : public GridFile {
 public:
  TiffGrid(SharedBytes bytes, const std::string& channel)
      : file_(std::move(bytes)), stack_(file_.text_tag(TIFFTAG_IMAGEDESCRIPTION)) {
    is_image = true;
    if (file_.text_tag(TIFFTAG_GDAL_METADATA).find("role=\"scale\"") != std::string::npos)
      notes.emplace_back("took the stored numbers, without the file's scale and offset");
    do {
      add_page();
    } while (next_page());
    if (places_.empty()) throw InputError("the TIFF file has only previews");
    check_stack_is_whole();
    keep_largest_pages();
    take_channel(channel);
    const TiffPage first = page_at(places_.front().page);
    note_how_read(first, !channel.empty());
    aspect_ = noted_aspect(stack_.aspect > 0 ? stack_.aspect : first.aspect(), notes);
    frames = places_.size();
  }

  Field read(std::size_t frame) override {
    const FramePlace& place = places_[frame];
    Field field = page_at(place.page).read(place.band, is_one_colour_);
    field.aspect = aspect_;
    if (place.mask == 0) return field;
    const Field mask = page_at(place.mask).read(0);
    if (mask.width != field.width || mask.height != field.height) file_.refuse();
    leave_out_where_zero(mask, field);
    return field;
  }

 private:
  /// Pages are known by their offsets in the file.
  struct FramePlace {
    std::uint64_t page;
    std::size_t band;
    PageForm form;
    std::uint64_t mask = 0;
  };

  TiffPage page_at(std::uint64_t offset) const {
    if (TIFFSetSubDirectory(file_.get(), offset) != 1) file_.refuse();
    return {file_, stack_};
  }

  /// Previews and masks are stored as further pages. A mask belongs to the page before it.
  void add_page() {
    const auto kind = file_.tag<std::uint32_t>(TIFFTAG_SUBFILETYPE);
    if ((kind & FILETYPE_REDUCEDIMAGE) != 0) return;
    const std::uint64_t offset = TIFFCurrentDirOffset(file_.get());
    if ((kind & FILETYPE_MASK) != 0) {
      for (FramePlace& place : places_)
        place.mask = place.page == places_.back().page ? offset : place.mask;
      return;
    }
    constexpr std::uint32_t planes_of_metamorph = 33629;
    if (file_.tag<std::uint32_t>(TIFFTAG_IMAGEDEPTH) > 1 || file_.count_in(planes_of_metamorph) > 1)
      refuse_stack_without_pages();
    const TiffPage page(file_, stack_);
    stored_values_ += static_cast<double>(page.form().cells() * page.form().bands);
    for (std::size_t band = 0; band < page.frames(); ++band)
      places_.push_back({offset, band, page.form()});
  }

  void check_stack_is_whole() const {
    const PageForm& first = places_.front().form;
    if (stack_.images > places_.size() ||
        stack_.values_with_pages_of(first.width, first.height) > stored_values_)
      refuse_stack_without_pages();
  }

  /// Smaller pages are thumbnails, or the same image at a coarser scale.
  void keep_largest_pages() {
    const auto cells = [](const FramePlace& place) { return place.form.cells(); };
    const FramePlace largest = std::ranges::max(places_, {}, cells);
    const std::size_t smaller = std::erase_if(
        places_, [&](const FramePlace& place) { return cells(place) < cells(largest); });
    if (smaller > 0) {
      notes.emplace_back("left out " + counted(smaller, "image") + " smaller than " +
                         std::to_string(largest.form.width) + " × " +
                         std::to_string(largest.form.height) + " cells, such as a thumbnail");
    }
    if (std::ranges::count(places_, largest.form, &FramePlace::form) < std::ssize(places_)) {
      throw InputError(
          "its pages differ in shape or in their type of pixel, so they are not frames of one "
          "field; save the pages that you want as files of their own");
    }
  }

  /// The channels are those that the description names. Without any they are the colours or bands
  /// of a page, or the last of several indices of a stack, or else the pages.
  void take_channel(const std::string& choice) {
    const PageForm form = places_.front().form;
    const bool is_described = stack_.channels > (form.is_coloured ? form.bands : 1);
    if (form.is_coloured && !is_described) {
      contents.channels = colour_names;
      is_one_colour_ = !choice.empty();
      for (FramePlace& place : places_)
        place.band = is_one_colour_ ? index_of_choice(choice, colour_names, "channel") : 0;
      return;
    }
    const auto bands = static_cast<std::size_t>(
        std::ranges::count(places_, places_.front().page, &FramePlace::page));
    const std::vector<double>& shape = stack_.shape;
    const std::size_t count = is_described ? stack_.channels
                              : bands > 1  ? bands
                              : shape.size() > 3 && shape.end()[-3] > 1 && shape.end()[-3] < 1e9
                                  ? static_cast<std::size_t>(shape.end()[-3])
                                  : places_.size();
    if (count > 1) contents.channels = numbered_names(count);
    for (std::size_t i = 0; i < std::min(contents.channels.size(), stack_.channel_names.size());
         ++i) {
      if (!stack_.channel_names[i].empty()) contents.channels[i] = stack_.channel_names[i];
    }
    if (choice.empty() && is_described) {
      throw AmbiguousField("it has " + std::to_string(count) +
                               " channels, which are different quantities; choose one with " +
                               Remedy{"channel"} + ", among " + listed_names(contents.channels),
                           contents);
    }
    if (choice.empty()) return;
    if (count == 1) throw InputError("it is one grey image, which has no channels");
    const std::size_t chosen = index_of_choice(choice, contents.channels, "channel");
    const std::size_t run = std::clamp<std::size_t>(stack_.images_in_channel, 1, places_.size());
    if (places_.size() % (count * run) != 0)
      throw InputError(
          "its pages are not as many as its channels need; the others may be in other files");
    std::vector<FramePlace> kept;
    for (std::size_t i = 0; i < places_.size(); ++i) {
      if (i / run % count == chosen) kept.push_back(places_[i]);
    }
    places_ = std::move(kept);
  }

  void note_how_read(const TiffPage& page, bool has_channel) {
    if (page.is_coloured() && !is_one_colour_) notes.emplace_back(colour_note);
    if (page.has_colour_table())
      notes.emplace_back("took the stored numbers, and not the colours that its table gives them");
    if (page.frames() > 1 && !has_channel)
      notes.push_back("took each band of the image as a frame; " + Remedy{"channel"} +
                      " chooses one");
    if (page.is_white_at_zero())
      notes.emplace_back(
          "took the stored numbers, although the file shows 0 as white and high values as dark");
    if (file_.tag<std::uint16_t>(TIFFTAG_ORIENTATION, ORIENTATION_TOPLEFT) != ORIENTATION_TOPLEFT) {
      notes.emplace_back(
          "took the rows and columns as they are stored, although the file's Orientation tag "
          "turns or mirrors the image");
    }
  }

  /// A file that was cut short must not pass for one with fewer pages.
  bool next_page() {
    if (TIFFLastDirectory(file_.get()) != 0) return false;
    if (TIFFReadDirectory(file_.get()) != 1) file_.refuse();
    return true;
  }

  TiffFile file_;
  StackDescription stack_;
  std::vector<FramePlace> places_;
  double stored_values_ = 0;
  double aspect_ = 1;
  bool is_one_colour_ = false;
};

}  // namespace

GridPointer open_tiff_grid(const SharedBytes& bytes, const FieldReading& reading) {
  return std::make_unique<TiffGrid>(bytes, reading.channel);
}

}  // namespace isct
