// What core expects of its platform, and WebAssembly lacks: parallel loops and exceptions.
#include <algorithm>
#include <cstdlib>
#include <exception>

#include "core/support/parallel.h"
#include "web/bindings/host.h"

namespace isct {

int thread_count() { return 1; }

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work,
                  const Progress& /*progress*/) {
  for (std::size_t i = 0; i < count; ++i) work(i);
}

void parallel_chunks(std::size_t count, std::size_t chunk,
                     const std::function<void(std::size_t, std::size_t)>& work,
                     const Progress& /*progress*/) {
  for (std::size_t begin = 0; begin < count; begin += chunk)
    work(begin, std::min(count, begin + chunk));
}

}  // namespace isct

// A C++ exception becomes one of JavaScript, which ends the whole call. No destructor runs and no
// `catch` is entered, so the script then makes a new instance of the module.
// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" void* __cxa_allocate_exception(std::size_t size) noexcept { return std::malloc(size); }

extern "C" void __cxa_throw(void* thrown, void* /*type*/, void (* /*destroy*/)(void*)) {
  host_fail(static_cast<std::exception*>(thrown)->what());
}
// NOLINTEND(bugprone-reserved-identifier)

// The library's own `new` would abort with no word.
void* operator new(std::size_t size) {
  void* memory = std::malloc(size);
  if (memory == nullptr) host_fail("the browser has not enough memory for this");
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }
