#pragma once

#include <QIcon>

namespace isct {

enum class Icon {
  previous,
  next,
  up,
  down,
  dice,
  play,
  pause,
  step_back,
  step_on,
  fit,
  settings,
  save,
  enlarge,
  detach,
  close
};

/// An icon that is drawn in the palette's text colour whenever it is shown, so it suits any theme.
QIcon icon(Icon which);

}  // namespace isct
