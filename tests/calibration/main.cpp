// Makes the table of biases, or measures the rule's error rates. See `./run calibrate` and `./run
// rates`.
#include <cstdio>
#include <string_view>

#include "tests/calibration/calibration.h"

int main(int count, char** words) {
  const std::string_view task = count > 1 ? words[1] : "";
  if (count > 3 || (task != "bias" && task != "rates")) {
    std::fputs("usage: isct_calibration bias|rates [FOLDER FOR THE SUMS]\n", stderr);
    return 2;
  }
  (task == "bias" ? isct::print_bias_table : isct::print_rates)(count > 2 ? words[2] : "");
}
