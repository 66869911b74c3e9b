#pragma once

#include <QRectF>
#include <vector>

#include "core/paths/framing.h"
#include "core/paths/plane_map.h"

namespace isct {

/// A rectangle of the page that shows a rectangle of some plane.
struct Pane {
  enum class Role {
    plane,    ///< the half-plane of a path, a network or the slits
    source,   ///< the half-plane before the map
    image,    ///< the half-plane after the map g_t
    driver,   ///< U against the fraction of the clock's run
    lattice,  ///< the step number against the walk's position
    chart,
  };

  Role role = Role::plane;
  std::size_t index = 0;  ///< which of the scene's κ
  QRectF rect;
  Box world;
  double tick_width = 0;                    ///< of the widest label on its left
  Box domain = PlaneMap().domain_bounds();  ///< of a plane; little room is spent outside it

  PaneShape shape() const { return {rect.width(), rect.height(), domain.bottom}; }
  void show(const Box& box) { world = shape().showing(box); }
  void fit(const Box& box, double under) { world = shape().fitting(box, under); }

  bool is_zoomable() const {
    return role == Role::plane || role == Role::source || role == Role::image;
  }

  /// The length in the plane of one unit of the page, along x.
  double unit() const { return world.width() / rect.width(); }

  QPointF to_page(Complex z) const {
    return {rect.left() + (z.real() - world.left) * (rect.width() / world.width()),
            rect.bottom() - (z.imag() - world.bottom) * (rect.height() / world.height())};
  }
  Complex to_world(QPointF point) const {
    return {world.left + (point.x() - rect.left()) * (world.width() / rect.width()),
            world.bottom + (rect.bottom() - point.y()) * (world.height() / rect.height())};
  }
};

using Panes = std::vector<Pane>;

}  // namespace isct
