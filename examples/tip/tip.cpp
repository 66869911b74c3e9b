// Prints the last point of the unscaled path of the walk + + − + at κ = 6.
#include <cstdio>

#include "core/isct.h"

int main() {
  const isct::Driver driver(isct::Walk::parse("++-+"), 6);
  const isct::Complex tip = isct::trace(driver).back();
  std::printf("%.6f %.6f\n", tip.real(), tip.imag());
}
