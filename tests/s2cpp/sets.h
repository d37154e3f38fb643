// The benchmark's data in S2. A file is little-endian doubles. For each feature, they are its id,
// its dimension, whether it holds the point (0.5, 89.5), and its number of chains; and
// for each chain, its number of vertices and their longitudes and latitudes.

#ifndef TERRELLA_SETS_H_
#define TERRELLA_SETS_H_

#include <algorithm>
#include <fstream>
#include <memory>
#include <string>
#include <vector>

#include "s2/mutable_s2shape_index.h"
#include "s2/s2latlng.h"

inline S2Point PointAt(double lon, double lat) {
  return S2LatLng::FromDegrees(lat, lon == -180 ? 180 : lon).ToPoint();
}

// Lines or rings. S2's own polygons find their inside from the winding of their rings, which real
// data gets wrong. This one is told whether it holds one point, so it needs no repair.
class Chains final : public S2Shape {
 public:
  int id = 0;
  int dimensions = 0;
  bool holds_reference = false;
  std::vector<Edge> edges;
  std::vector<int> starts = {0};

  int num_edges() const override { return edges.size(); }
  Edge edge(int e) const override { return edges[e]; }
  int dimension() const override { return dimensions; }
  ReferencePoint GetReferencePoint() const override {
    return ReferencePoint(PointAt(0.5, 89.5), holds_reference);
  }
  int num_chains() const override { return starts.size() - 1; }
  Chain chain(int i) const override { return Chain(starts[i], starts[i + 1] - starts[i]); }
  Edge chain_edge(int i, int j) const override { return edges[starts[i] + j]; }
  ChainPosition chain_position(int e) const override {
    int i = std::upper_bound(starts.begin(), starts.end(), e) - starts.begin() - 1;
    return ChainPosition(i, e - starts[i]);
  }
};

inline int IdOf(const S2Shape* shape) { return static_cast<const Chains*>(shape)->id; }

// A point, or the start of a chain.
struct Site {
  int id;
  double lon, lat;
  S2Point point;
};

struct Set {
  MutableS2ShapeIndex index;
  std::vector<Site> sites;
  std::vector<Site> sorted;

  void Load(const std::string& file, int edges_per_cell) {
    MutableS2ShapeIndex::Options options;
    options.set_max_edges_per_cell(edges_per_cell);
    index.Init(options);
    std::ifstream in(file, std::ios::binary);
    auto next = [&] {
      double value = 0;
      in.read(reinterpret_cast<char*>(&value), sizeof value);
      return value;
    };
    while (in.peek() != EOF) {
      auto shape = std::make_unique<Chains>();
      shape->id = next();
      shape->dimensions = next();
      shape->holds_reference = next() != 0;
      for (int chains = next(); chains > 0; chains--) {
        int vertices = next();
        double lon = next(), lat = next();
        S2Point from = PointAt(lon, lat);
        sites.push_back({shape->id, lon, lat, from});
        for (int i = 1; i < vertices; i++) {
          lon = next(), lat = next();
          shape->edges.emplace_back(from, PointAt(lon, lat));
          from = shape->edges.back().v1;
        }
        shape->starts.push_back(shape->edges.size());
      }
      if (shape->dimensions > 0) index.Add(std::move(shape));
    }
    index.ForceBuild();
    sorted = sites;
    std::sort(sorted.begin(), sorted.end(),
              [](const Site& a, const Site& b) { return S2CellId(a.point) < S2CellId(b.point); });
  }
};

#endif  // TERRELLA_SETS_H_
