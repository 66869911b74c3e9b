#include "core/tables/formats/geojson.h"

#include "core/support/error.h"
#include "core/tables/formats/curve_list.h"

namespace isct {
namespace {

class GeoJsonReader {
 public:
  std::unique_ptr<Table> table_of(const DataNode& root) && {
    read_object(root);
    if (curves_.empty()) {
      throw InputError(points_ > 0 ? "the GeoJSON has single points but no lines; join the points "
                                     "into a LineString, or save them as CSV"
                                   : "the GeoJSON has no lines");
    }
    return std::move(curves_).table_of_map(points_);
  }

 private:
  void read_object(const DataNode& node) {
    if (node.kind == DataNode::Kind::list) {
      for (const DataNode& child : node.children) read_object(child);
      return;
    }
    const DataNode* type = node.member("type");
    if (type != nullptr && type->text == "Topology") {
      throw InputError(
          "it is TopoJSON, which stores shared arcs and not whole lines; convert it to GeoJSON, as "
          "ogr2ogr and mapshaper do");
    }
    if (type != nullptr && (type->text == "CircularString" || type->text == "CompoundCurve"))
      throw InputError(curved_geometry_problem(type->text));
    for (const char* name : {"features", "geometry", "geometries"}) {
      if (const DataNode* inner = node.member(name)) read_object(*inner);
    }
    const DataNode* coordinates = node.member("coordinates");
    if (type == nullptr || coordinates == nullptr) return;
    if (type->text.ends_with("Point")) {
      ++points_;
    } else {
      read_lines_in(*coordinates);
    }
  }

  /// A line is a list of positions. Polygons and the Multi… types nest such lists more deeply.
  void read_lines_in(const DataNode& list) {
    const auto refuse = [] { throw InputError("a GeoJSON position must be a list of x and y"); };
    if (!list.numbers.empty()) refuse();
    if (list.children.empty()) return;
    if (list.children[0].numbers.empty()) {
      for (const DataNode& child : list.children) read_lines_in(child);
      return;
    }
    curves_.begin_curve(2, {"x", "y"});
    for (const DataNode& position : list.children) {
      if (position.numbers.size() < 2 || !position.children.empty()) refuse();
      curves_.add_point(std::span(position.numbers).first(2));
    }
  }

  CurveList curves_;
  std::size_t points_ = 0;
};

}  // namespace

bool is_geojson(const DataNode& root) {
  if (root.kind == DataNode::Kind::list)
    return !root.children.empty() && is_geojson(root.children[0]);
  const auto has = [&](const char* name) { return root.member(name) != nullptr; };
  return has("type") && (has("arcs") || has("features") || has("geometry") || has("geometries") ||
                         has("coordinates"));
}

std::unique_ptr<Table> table_of_geojson(const DataNode& root) {
  return GeoJsonReader().table_of(root);
}

}  // namespace isct
