#pragma once

#include "ui/kinds/view.h"

namespace isct {

ViewAnimations path_animations();

}  // namespace isct
