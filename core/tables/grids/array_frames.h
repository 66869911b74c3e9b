// The frames in a NumPy array whose indices may come in any order.
#pragma once

#include <map>

#include "core/tables/formats/npy_header.h"
#include "core/tables/grids/grid_file.h"

namespace isct {

/// One index of an array. The stride counts elements.
struct ArrayIndex {
  std::size_t length;
  std::size_t stride;
};

/// What each index stands for.
struct ArrayRoles {
  ArrayIndex rows;
  ArrayIndex columns;
  std::vector<ArrayIndex> frames{};  ///< the last runs fastest
};

class ArrayFrames {
 public:
  ArrayFrames(SharedBytes bytes, NpyHeader header, ArrayRoles roles)
      : bytes_(std::move(bytes)), header_(std::move(header)), roles_(std::move(roles)) {}

  std::size_t count() const;
  /// One frame, `shift` elements on from where its indices put it.
  Field read(std::size_t frame, std::size_t shift);

 private:
  std::size_t start_of(std::size_t frame) const;
  void keep_from(std::size_t frame, std::size_t shift);

  SharedBytes bytes_;
  NpyHeader header_;
  ArrayRoles roles_;
  std::map<std::size_t, Field> kept_;  // by their first elements
};

}  // namespace isct
