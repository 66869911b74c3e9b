#include "core/fields/point_grid.h"
#include "core/tables/grids/grid_file.h"

namespace isct {
namespace {

class VorticityGrid final : public GridFile {
 public:
  VorticityGrid(GridPointer u, GridPointer v, const Preparation& preparation,
                std::optional<std::array<double, 2>> steps)
      : u_(std::move(u)),
        v_(std::move(v)),
        early_steps_{.missing = preparation.missing, .aspect = preparation.aspect},
        steps_(steps) {
    if (u_->frames != v_->frames)
      throw InputError("the two components of the velocity differ in their number of frames");
    frames = u_->frames;
    is_image = u_->is_image;
    contents = u_->contents;
    notes = u_->notes;
    if (!steps_) {
      notes.emplace_back(
          std::string("took the vorticity in cells, with x rising along each row and y ") +
          (is_image ? "falling" : "rising") + " from row to row");
    }
  }

  Field read(std::size_t frame) override {
    const Field u = prepared(u_->read(frame), early_steps_).field;
    const Field v = prepared(v_->read(frame), early_steps_).field;
    const auto [x_step, y_step] = steps_.value_or(std::array{1.0, is_image ? -u.aspect : u.aspect});
    return vorticity_of(u, v, x_step, y_step);
  }

 private:
  GridPointer u_;
  GridPointer v_;
  Preparation early_steps_;
  std::optional<std::array<double, 2>> steps_;
};

}  // namespace

GridPointer open_vorticity(GridPointer u, GridPointer v, const Preparation& preparation,
                           std::optional<std::array<double, 2>> steps) {
  return std::make_unique<VorticityGrid>(std::move(u), std::move(v), preparation, steps);
}

}  // namespace isct
