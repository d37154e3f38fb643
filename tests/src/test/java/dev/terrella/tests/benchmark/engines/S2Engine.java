package dev.terrella.tests.benchmark.engines;

import com.google.common.geometry.S1Angle;
import com.google.common.geometry.S1ChordAngle;
import com.google.common.geometry.S2Cap;
import com.google.common.geometry.S2CellId;
import com.google.common.geometry.S2CellIndex;
import com.google.common.geometry.S2ClosestPointQuery;
import com.google.common.geometry.S2ContainsPointQuery;
import com.google.common.geometry.S2Iterator;
import com.google.common.geometry.S2Point;
import com.google.common.geometry.S2PointIndex;
import com.google.common.geometry.S2Shape;
import com.google.common.geometry.S2ShapeIndex;
import dev.terrella.tests.benchmark.data.RealData;
import dev.terrella.tests.benchmark.harness.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** S2 in memory: points in the order of their cells, and other shapes under a few cells each. */
public final class S2Engine implements Engine {
  private final RealData data;
  private final S2PointIndex<Integer> points = new S2PointIndex<>();
  private final S2ShapeIndex countries = new S2ShapeIndex();
  private final Map<String, Covered> covered = new HashMap<>();

  /** Shapes and their bounds, by their labels in an index of cells. */
  private record Covered(List<S2Chains> shapes, List<S2Cap> bounds, S2CellIndex cells) {}

  public S2Engine(RealData data) {
    this.data = data;
  }

  @Override
  public String name() {
    return "S2";
  }

  @Override
  public Job intersecting(String set, List<Geometry> windows) {
    List<S2Chains.Source> sources = sources(windows);
    if (set.equals("points")) {
      return pointsIn(sources);
    }
    Covered layer = covered.computeIfAbsent(set, this::cover);
    return answer -> {
      for (S2Chains.Source source : sources) {
        S2Window window = new S2Window(source);
        for (int label : layer.cells.getIntersectingLabels(window.covering())) {
          if (window.meets(layer.shapes.get(label), layer.bounds.get(label))) {
            answer.add(label + 1L);
          }
        }
      }
    };
  }

  private Job pointsIn(List<S2Chains.Source> sources) {
    indexPoints();
    return answer -> {
      for (S2Chains.Source source : sources) {
        S2Window window = new S2Window(source);
        visitAround(
            window.bound,
            entry -> {
              if (window.holds(entry.point())) {
                answer.add(entry.data());
              }
            });
      }
    };
  }

  @Override
  public Job countriesAt(List<Coordinate> positions) {
    S2ContainsPointQuery query = countryQuery();
    return answer -> {
      for (Coordinate position : positions) {
        for (S2Shape country : query.getContainingShapes(point(position))) {
          answer.add(((S2Chains) country).id);
        }
      }
    };
  }

  @Override
  public Job nearest(List<Coordinate> centres, int neighbours) {
    indexPoints();
    S2ClosestPointQuery<Integer> query = new S2ClosestPointQuery<>(points);
    query.setMaxPoints(neighbours);
    return answer -> {
      for (Coordinate centre : centres) {
        query.findClosestPoints(point(centre)).forEach(found -> answer.add(found.entry().data()));
      }
    };
  }

  /** Scans a covering, since a closest-point query would also sort the results. */
  @Override
  public Job within(List<Coordinate> centres, Reach reach) {
    indexPoints();
    List<Coordinate> positions = data.positions("points");
    S1Angle radius = S1Angle.radians(reach.outerRadians());
    double inner = S1ChordAngle.fromS1Angle(S1Angle.radians(reach.innerRadians())).getLength2();
    double outer = S1ChordAngle.fromS1Angle(radius).getLength2();
    return answer -> {
      for (Coordinate centre : centres) {
        S2Point axis = point(centre);
        visitAround(
            S2Cap.fromAxisAngle(axis, radius),
            entry -> {
              double chordSquared = axis.getDistance2(entry.point());
              if (chordSquared <= inner) {
                answer.add(entry.data());
              } else if (chordSquared <= outer) {
                Coordinate at = positions.get(entry.data() - 1);
                if (reach.holdsOnEllipsoid(centre, at.x, at.y)) {
                  answer.add(entry.data());
                }
              }
            });
      }
    };
  }

  @Override
  public Job join() {
    indexPoints();
    S2ContainsPointQuery query = countryQuery();
    return answer ->
        visitAround(
            S2Cap.full(),
            entry -> {
              for (S2Shape country : query.getContainingShapes(entry.point())) {
                answer.add(entry.data(), ((S2Chains) country).id);
              }
            });
  }

  private void visitAround(S2Cap cap, Consumer<S2PointIndex.Entry<Integer>> visitor) {
    S2Iterator<S2PointIndex.Entry<Integer>> cursor = points.iterator();
    for (S2CellId cell : S2Window.cover(cap)) {
      S2CellId last = cell.rangeMax();
      for (cursor.seek(cell.rangeMin()); !cursor.done(); cursor.next()) {
        if (cursor.compareTo(last) > 0) {
          break;
        }
        visitor.accept(cursor.entry());
      }
    }
  }

  private void indexPoints() {
    if (points.numPoints() == 0) {
      data.positions("points").forEach(at -> points.add(point(at), points.numPoints() + 1));
    }
  }

  private S2ContainsPointQuery countryQuery() {
    if (countries.getShapes().isEmpty()) {
      sources(data.shapes("countries")).forEach(source -> countries.add(new S2Chains(source)));
    }
    return new S2ContainsPointQuery(countries);
  }

  private Covered cover(String set) {
    Covered layer = new Covered(new ArrayList<>(), new ArrayList<>(), new S2CellIndex());
    for (S2Chains.Source source : sources(data.shapes(set))) {
      S2Chains shape = new S2Chains(source);
      S2Cap bound = shape.bound();
      layer.cells.add(S2Window.cover(bound), layer.shapes.size());
      layer.shapes.add(shape);
      layer.bounds.add(bound);
    }
    layer.cells.build();
    return layer;
  }

  private static List<S2Chains.Source> sources(List<Geometry> shapes) {
    return IntStream.range(0, shapes.size())
        .mapToObj(i -> S2Chains.Source.of(i + 1, shapes.get(i)))
        .toList();
  }

  private static S2Point point(Coordinate position) {
    return S2Chains.point(position.x, position.y);
  }
}
