#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace isct {

/// Asks the system to back a large allocation with large pages. Only a hint.
void prefer_large_pages(void* memory, std::size_t bytes);

/// Leaves new elements unwritten, so that the threads which fill them share the page faults.
template <class T>
struct UnfilledAllocator {
  using value_type = T;

  UnfilledAllocator() = default;
  template <class U>
  explicit UnfilledAllocator(const UnfilledAllocator<U>& /*other*/) {}

  T* allocate(std::size_t count) {
    T* memory = std::allocator<T>().allocate(count);
    prefer_large_pages(memory, count * sizeof(T));
    return memory;
  }
  void deallocate(T* memory, std::size_t count) { std::allocator<T>().deallocate(memory, count); }
  void construct(T* /*element*/) {}

  bool operator==(const UnfilledAllocator&) const = default;
};

/// A vector of plain numbers whose new elements must be written before they are read.
template <class T>
using Buffer = std::vector<T, UnfilledAllocator<T>>;

}  // namespace isct
