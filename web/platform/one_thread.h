// A page that is opened from a disk cannot share memory between threads, so this standard library
// has none. Every unit of the module includes this file first, for the few names that core uses.
#pragma once

#include <mutex>

#ifdef __wasm__
namespace std {

struct mutex {
  void lock() {}
  void unlock() {}
};

class scoped_lock {
 public:
  explicit scoped_lock(mutex& /*unused*/) {}
};

namespace this_thread {
inline void yield() {}
}  // namespace this_thread

}  // namespace std
#endif
