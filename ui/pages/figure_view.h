#pragma once

#include <QWidget>

#include "ui/figures/canvas.h"
#include "ui/pages/frame_source.h"

namespace isct {

/// Shows the frames of one view, and turns the mouse and keys into pans and zooms. Each view adds
/// what pointing, clicking and dragging mean in it.
class FigureView : public QWidget {
  Q_OBJECT

 public:
  FigureView(Document& document, View view);

  const FrameSource& source() const { return source_; }

  /// Enlarges type and lines.
  void set_enlargement(double factor);

  /// Zooms about the middle.
  void zoom(double factor);

  /// Shows the whole picture again, as one step of the history.
  void fit_to_view();
  /// Whether `fit_to_view` would change nothing.
  virtual bool is_fitted() const { return !viewport_of(document_.scene()); }

  /// The widget's point for a point of a pane.
  QPointF place_of(const Pane& pane, Complex z) const { return pane.to_page(z) * enlargement_; }

  /// A Player that also stops when another view is chosen.
  QAction* make_player(const QString& label, std::function<bool(double seconds)> advance);

  /// What the status bar should say about a limit that has been reached.
  virtual QString notice() const;

  QSize sizeHint() const override { return {880, 480}; }

 signals:
  void pointed_at(const QString& description);
  void frame_painted();
  void space_pressed();
  /// For a view that shows the user's fields.
  void files_wanted();
  void preparation_wanted();

 protected:
  /// A point of one of the frame's panes.
  struct Spot {
    Pane pane;
    Complex z;

    bool is_within(double units, Complex other) const;
    QString label() const;
  };
  using Drag = std::function<void(Complex z)>;

  /// What dragging from a spot does, if it is not a pan.
  virtual Drag drag_from(const Spot& /*spot*/) { return {}; }
  /// The same for something that can be clicked too. It starts only when the pointer has moved.
  virtual Drag slide_from(const Spot& /*spot*/) { return {}; }
  virtual void click(const Spot& /*spot*/) {}
  /// Marks what is under the cursor, and returns its description.
  virtual QString paint_pointed(Canvas& /*canvas*/, const Spot& spot) { return spot.label(); }
  /// The spot of a plane that stands for one in another pane, if there is one.
  virtual std::optional<Spot> in_plane(const Spot& /*spot*/) const { return {}; }
  /// The point that a zoom at a spot holds still.
  virtual Complex zoom_centre(const Spot& spot) const { return spot.z; }
  /// Makes the change to the scene that `fit_to_view` stands for.
  virtual void fit(Scene& scene) const { look_at(scene, std::nullopt); }
  /// The narrowest view that is still right.
  virtual double narrowest_view(const Box& view) const;

  Document& document() const { return document_; }
  const Frame& frame() const { return *source_.frame(); }

  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  /// The spot at a point of the widget, by the scene's viewport, which may be ahead of the frame's.
  std::optional<Spot> spot_at(QPointF place) const;
  std::optional<Spot> middle_spot() const;
  void update_surface();
  void zoom_at(std::optional<Spot> spot, double factor);
  void move_view(const QString& label, const Box& view, Complex pin);

  Document& document_;
  const View view_;
  double enlargement_ = 1;
  std::optional<QPointF> cursor_;

  struct Press {
    Spot spot;
    QPointF place;
    Drag drag;
    Drag slide;
    bool has_moved = false;
  };
  std::optional<Press> press_;
  std::optional<Document::Gesture> dragging_;
  std::optional<Document::Gesture> zooming_;
  QTimer zoom_pause_;

  FrameSource source_;
};

}  // namespace isct
