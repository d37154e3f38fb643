// S2 in C++, as a peer in the benchmark. It reads commands on standard input, one to a line:
//
//   load SET EDGES FILE   reads a set, and indexes it with so many edges to a cell
//   pairs FILE            reads and indexes polygons, for the workloads intersection and union
//   WORKLOAD              does the work once
//
// Each gets one line back: the count and the digest of the results, and the CPU nanoseconds spent.

#include <algorithm>
#include <cstdint>
#include <ctime>
#include <iostream>
#include <map>
#include <string>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "overlay.h"
#include "s2/s2closest_edge_query.h"
#include "s2/s2contains_point_query.h"
#include "s2/s2shapeutil_visit_crossing_edge_pairs.h"
#include "sets.h"

namespace {

constexpr double kSphereMetres = 6371008.8;

// The same sum as the benchmark's Answer.
struct Answer {
  uint64_t count = 0;
  uint64_t digest = 0;

  void Add(uint64_t first, uint64_t second) {
    uint64_t id = (first << 32) + second;
    count++;
    digest += id * id * 0x9E3779B97F4A7C15ULL + id;
  }
};

using Sets = std::map<std::string, Set>;

auto ContainsQuery(const Set& set) {
  return MakeS2ContainsPointQuery(&set.index, S2ContainsPointQueryOptions(S2VertexModel::CLOSED));
}

// The points come as degrees, in no order.
void CountriesAt(Sets& sets, Answer& answer) {
  auto query = ContainsQuery(sets["countries"]);
  for (const Site& probe : sets["probes"].sites) {
    query.VisitContainingShapes(PointAt(probe.lon, probe.lat), [&](S2Shape* country) {
      answer.Add(probe.id, IdOf(country));
      return true;
    });
  }
}

// Stored points are unit vectors in the order of their cells.
template <class Visitor>
void VisitPointsInCountries(Sets& sets, Visitor visit) {
  auto query = ContainsQuery(sets["countries"]);
  for (const Site& city : sets["points"].sorted) {
    query.VisitContainingShapes(city.point, [&](S2Shape* country) {
      visit(city.id, IdOf(country));
      return true;
    });
  }
}

void JoinPoints(Sets& sets, Answer& answer) {
  VisitPointsInCountries(sets, [&](int city, int country) { answer.Add(city, country); });
}

void CountPoints(Sets& sets, Answer& answer) {
  std::vector<int> counts(sets["countries"].index.num_shape_ids() + 1);
  VisitPointsInCountries(sets, [&](int, int country) { counts[country]++; });
  for (size_t country = 1; country < counts.size(); country++) answer.Add(country, counts[country]);
}

// Two polygons meet if their edges do, or if one holds a vertex of some ring of the other.
void JoinPolygons(Sets& sets, Answer& answer) {
  Set& polygons = sets["polygons"];
  Set& countries = sets["countries"];
  absl::flat_hash_set<std::pair<int, int>> pairs;
  auto add = [&](int polygon, int country) {
    if (pairs.emplace(polygon, country).second) answer.Add(polygon, country);
    return true;
  };
  auto in_countries = ContainsQuery(countries);
  for (const Site& start : polygons.sorted) {
    in_countries.VisitContainingShapes(
        start.point, [&](S2Shape* country) { return add(start.id, IdOf(country)); });
  }
  auto in_polygons = ContainsQuery(polygons);
  for (const Site& start : countries.sorted) {
    in_polygons.VisitContainingShapes(
        start.point, [&](S2Shape* polygon) { return add(IdOf(polygon), start.id); });
  }
  s2shapeutil::VisitCrossingEdgePairs(
      polygons.index, countries.index, s2shapeutil::CrossingType::ALL,
      [&](const s2shapeutil::ShapeEdge& a, const s2shapeutil::ShapeEdge& b, bool) {
        return add(IdOf(polygons.index.shape(a.id().shape_id)),
                   IdOf(countries.index.shape(b.id().shape_id)));
      });
}

// Lists the shapes of some results in their order, each once, up to a number.
void DistinctShapes(const std::vector<S2ClosestEdgeQuery::Result>& results, size_t most,
                    std::vector<int>& shapes) {
  shapes.clear();
  for (const auto& result : results) {
    if (shapes.size() < most && std::count(shapes.begin(), shapes.end(), result.shape_id()) == 0) {
      shapes.push_back(result.shape_id());
    }
  }
}

void JoinLines(Sets& sets, Answer& answer) {
  const MutableS2ShapeIndex& lines = sets["lines"].index;
  S2ClosestEdgeQuery query(&lines);
  query.mutable_options()->set_inclusive_max_distance(S1Angle::Radians(1000 / kSphereMetres));
  query.mutable_options()->set_include_interiors(false);
  std::vector<S2ClosestEdgeQuery::Result> results;
  std::vector<int> shapes;
  for (const Site& city : sets["points"].sorted) {
    S2ClosestEdgeQuery::PointTarget target(city.point);
    query.FindClosestEdges(&target, &results);
    DistinctShapes(results, SIZE_MAX, shapes);
    for (int shape : shapes) answer.Add(city.id, IdOf(lines.shape(shape)));
  }
}

// S2 finds the nearest edges, so it is asked for more of them until they are of five shapes.
void NearestPolygons(Sets& sets, Answer& answer) {
  const MutableS2ShapeIndex& polygons = sets["polygons"].index;
  S2ClosestEdgeQuery query(&polygons);
  std::vector<S2ClosestEdgeQuery::Result> results;
  std::vector<int> shapes;
  for (size_t i = 0; i < 10000; i++) {
    const Site& probe = sets["probes"].sites[i];
    S2ClosestEdgeQuery::PointTarget target(PointAt(probe.lon, probe.lat));
    shapes.clear();
    for (int edges = 128; shapes.size() < 5; edges *= 4) {
      query.mutable_options()->set_max_results(edges);
      query.FindClosestEdges(&target, &results);
      DistinctShapes(results, 5, shapes);
    }
    for (int shape : shapes) answer.Add(probe.id, IdOf(polygons.shape(shape)));
  }
}

uint64_t CpuNanos() {
  timespec now;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

}  // namespace

int main() {
  const std::map<std::string, void (*)(Sets&, Answer&)> workloads = {
      {"countries-at", CountriesAt},   {"join-points", JoinPoints},
      {"count-points", CountPoints},   {"join-polygons", JoinPolygons},
      {"join-lines", JoinLines},       {"nearest-polygons", NearestPolygons}};
  Sets sets;
  Overlays overlays;
  for (std::string command; std::cin >> command;) {
    Answer answer;
    uint64_t start = CpuNanos();
    if (command == "load") {
      std::string name, file;
      int edges_per_cell;
      std::getline(std::cin >> name >> edges_per_cell >> std::ws, file);
      sets[name].Load(file, edges_per_cell);
    } else if (command == "pairs") {
      std::string file;
      std::getline(std::cin >> std::ws, file);
      overlays.Load(file);
    } else if (command == "intersection" || command == "union") {
      using Type = S2BooleanOperation::OpType;
      answer.count = overlays.Run(command == "union" ? Type::UNION : Type::INTERSECTION);
    } else {
      workloads.at(command)(sets, answer);
    }
    std::cout << answer.count << ' ' << answer.digest << ' ' << CpuNanos() - start << std::endl;
  }
}
