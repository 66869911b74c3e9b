#pragma once

#include "ui/dialogs/export_dialog.h"
#include "ui/export/animation.h"

class QSpinBox;

namespace isct {

/// The export dialog, with what an animation shows, how long it is and how fast it plays.
class AnimationDialog : public ExportDialog {
 public:
  AnimationDialog(QWidget* parent, const Scene& scene, Results known, QSize view_size);

  Animation animation() const;

 private:
  void offer_what_applies();

  QComboBox* kind_;
  QWidget* sweep_range_;
  QSpinBox* frames_;
  QSpinBox* rate_;
};

}  // namespace isct
