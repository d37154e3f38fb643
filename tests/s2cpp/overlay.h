// Pairs of valid polygons to overlay. A file is little-endian doubles: the number of polygons; for
// each, its number of rings; for each ring, its number of vertices and their longitudes and
// latitudes, with the area on the left; and then the places in that list of each pair.

#ifndef TERRELLA_OVERLAY_H_
#define TERRELLA_OVERLAY_H_

#include <cmath>
#include <cstdint>
#include <iostream>
#include <utility>

#include "s2/s2boolean_operation.h"
#include "s2/s2builderutil_lax_polygon_layer.h"
#include "s2/s2lax_polygon_shape.h"
#include "sets.h"

class Overlays {
 public:
  void Load(const std::string& file) {
    polygons_.clear();
    pairs_.clear();
    std::ifstream in(file, std::ios::binary);
    auto next = [&] {
      double value = 0;
      in.read(reinterpret_cast<char*>(&value), sizeof value);
      return value;
    };
    for (int polygons = next(); polygons > 0; polygons--) {
      std::vector<std::vector<S2Point>> rings(next());
      for (auto& ring : rings) {
        for (int vertices = next(); vertices > 0; vertices--) {
          double lon = next(), lat = next();
          S2Point point = PointAt(std::abs(lat) == 90 ? 0 : lon, lat);
          if (ring.empty() || ring.back() != point) ring.push_back(point);
        }
        ring.pop_back();
      }
      polygons_.push_back(std::make_unique<MutableS2ShapeIndex>());
      polygons_.back()->Add(std::make_unique<S2LaxPolygonShape>(rings));
      polygons_.back()->ForceBuild();
    }
    while (in.peek() != EOF) {
      int first = next();
      pairs_.emplace_back(first, next());
    }
  }

  // Returns the vertices of the results. A lax polygon is S2's cheapest: it nests no rings.
  uint64_t Run(S2BooleanOperation::OpType type) const {
    uint64_t vertices = 0;
    for (auto [first, second] : pairs_) {
      S2LaxPolygonShape result;
      S2BooleanOperation operation(type, std::make_unique<s2builderutil::LaxPolygonLayer>(&result));
      S2Error error;
      if (!operation.Build(*polygons_[first], *polygons_[second], &error)) {
        std::cerr << "S2 failed on an overlay: " << error.text() << std::endl;
      }
      vertices += result.num_vertices();
    }
    return vertices;
  }

 private:
  std::vector<std::unique_ptr<MutableS2ShapeIndex>> polygons_;
  std::vector<std::pair<int, int>> pairs_;
};

#endif  // TERRELLA_OVERLAY_H_
