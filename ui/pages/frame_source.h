#pragma once

#include <QElapsedTimer>
#include <QImage>
#include <QTimer>

#include "ui/document/document.h"
#include "ui/figures/pane.h"
#include "ui/figures/theme.h"
#include "ui/jobs/job.h"
#include "ui/kinds/view.h"
#include "ui/results/picture.h"

namespace isct {

/// What a frame is painted for.
struct Surface {
  QSize pixels;
  double ratio = 1;  ///< pixels to a page unit
  const Theme* theme = nullptr;

  bool operator==(const Surface&) const = default;
};

/// A painted view, with all that it was painted from.
struct Frame {
  Scene scene;
  PicturePointer picture;
  Surface surface;
  Box whole{};
  Box second{};
  QImage image{};
  Panes layout{};
  QString description{};  ///< the caption and the notes, for a screen reader
};

/// Keeps a frame of one view up to date with a document. Computing and painting are two jobs, so a
/// long computation never holds up a pan or a zoom.
class FrameSource : public QObject {
  Q_OBJECT

 public:
  FrameSource(Document& document, View view);

  void set_surface(const Surface& surface);

  /// The latest frame, if there has been one.
  const std::shared_ptr<const Frame>& frame() const { return frame_; }
  /// Why the scene has no picture, if it has none.
  const QString& failure() const { return failure_; }

  const Job& computing() const { return computing_; }
  /// Whether the frame is the last that the present scene will get.
  bool is_settled() const { return !computing_.busy() && !painting_.busy() && !held_; }

 signals:
  void updated();

 private:
  void follow_scene();
  void paint();

  Document& document_;
  const View view_;
  Surface surface_;
  std::optional<PictureRequest> requested_;
  PicturePointer picture_;
  std::shared_ptr<const Frame> frame_;
  QString failure_;

  // During a drag the unzoomed view only grows. Afterwards it glides to the picture's own bounds.
  std::optional<Ranges> held_;
  QElapsedTimer since_release_;
  QTimer glide_;

  Job computing_{Job::Kind::interactive};
  Job painting_{Job::Kind::interactive};
};

}  // namespace isct
