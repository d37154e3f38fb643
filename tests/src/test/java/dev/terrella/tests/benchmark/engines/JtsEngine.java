package dev.terrella.tests.benchmark.engines;

import dev.terrella.tests.benchmark.data.RealData;
import dev.terrella.tests.benchmark.harness.Answer;
import dev.terrella.tests.benchmark.harness.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedPolygon;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.SegmentStringUtil;

/**
 * JTS in memory, on a flat map. It uses a prepared polygon's locator and segment finder directly,
 * because {@code PreparedPolygon.intersects} tests every hole against each candidate that misses.
 */
public final class JtsEngine implements Engine {
  private final RealData data;
  private final Map<String, HPRtree> trees = new HashMap<>();

  private record Item(int id, Geometry shape, Coordinate first) {}

  private record CountryPart(int id, Envelope box, PointOnGeometryLocator locator) {
    boolean holds(Coordinate position) {
      return locator.locate(position) != Location.EXTERIOR;
    }
  }

  public JtsEngine(RealData data) {
    this.data = data;
  }

  @Override
  public String name() {
    return "JTS";
  }

  @Override
  public Job intersecting(String set, List<Geometry> windows) {
    HPRtree tree = tree(set);
    List<Polygon> pieces = windows.stream().flatMap(each -> FlatMap.cut(each).stream()).toList();
    return answer -> {
      for (Polygon piece : pieces) {
        // A geometry keeps its envelope, which is part of preparing it.
        piece.geometryChanged();
        PreparedPolygon window = new PreparedPolygon(piece);
        visit(
            tree,
            piece.getEnvelopeInternal(),
            item -> {
              if (meets(window, item)) {
                answer.add(item.id);
              }
            });
      }
    };
  }

  private static boolean meets(PreparedPolygon window, Item item) {
    if (window.getPointLocator().locate(item.first) != Location.EXTERIOR) {
      return true;
    }
    Geometry shape = item.shape;
    return shape.getDimension() > 0
        && (window
                .getIntersectionFinder()
                .intersects(SegmentStringUtil.extractSegmentStrings(shape))
            || SimplePointInAreaLocator.isContained(window.getGeometry().getCoordinate(), shape));
  }

  @Override
  public Job countriesAt(List<Coordinate> positions) {
    HPRtree tree = new HPRtree();
    countryParts().forEach(part -> tree.insert(part.box, part));
    return answer -> {
      for (Coordinate position : positions) {
        tree.query(
            new Envelope(position),
            found -> {
              if (found instanceof CountryPart part && part.holds(position)) {
                answer.add(part.id);
              }
            });
      }
    };
  }

  /** Ranks by distance in degrees, which is not the true order. */
  @Override
  public Job nearest(List<Coordinate> centres, int neighbours) {
    STRtree tree = new STRtree();
    items("points").forEach(item -> tree.insert(new Envelope(item.first), item));
    ItemDistance distance = (a, b) -> ((Envelope) a.getBounds()).distance((Envelope) b.getBounds());
    return answer -> {
      for (Coordinate centre : centres) {
        Envelope at = new Envelope(centre);
        for (Object found : tree.nearestNeighbour(at, centre, distance, neighbours)) {
          answer.add(((Item) found).id);
        }
      }
    };
  }

  @Override
  public Job within(List<Coordinate> centres, Reach reach) {
    HPRtree points = tree("points");
    return answer -> centres.forEach(centre -> within(points, centre, reach, answer));
  }

  private static void within(HPRtree points, Coordinate centre, Reach reach, Answer answer) {
    double inner = haversine(reach.innerRadians());
    double outer = haversine(reach.outerRadians());
    double cosLat = Math.cos(Math.toRadians(centre.y));
    Envelope box = new Envelope(centre);
    box.expandBy(
        Math.toDegrees(Math.asin(Math.min(1, Math.sin(reach.outerRadians()) / cosLat))),
        Math.toDegrees(reach.outerRadians()));
    visit(
        points,
        box,
        item -> {
          Coordinate at = item.first;
          double apart =
              haversine(Math.toRadians(at.y - centre.y))
                  + cosLat
                      * Math.cos(Math.toRadians(at.y))
                      * haversine(Math.toRadians(at.x - centre.x));
          if (apart <= inner || (apart <= outer && reach.holdsOnEllipsoid(centre, at.x, at.y))) {
            answer.add(item.id);
          }
        });
  }

  private static double haversine(double radians) {
    double sine = Math.sin(radians / 2);
    return sine * sine;
  }

  @Override
  public Job join() {
    HPRtree points = tree("points");
    List<CountryPart> parts = countryParts();
    return answer -> {
      for (CountryPart part : parts) {
        visit(
            points,
            part.box,
            item -> {
              if (part.holds(item.first)) {
                answer.add(item.id, part.id);
              }
            });
      }
    };
  }

  private static void visit(HPRtree tree, Envelope box, Consumer<Item> visitor) {
    tree.query(box, found -> visitor.accept((Item) found));
  }

  private HPRtree tree(String set) {
    return trees.computeIfAbsent(
        set,
        unused -> {
          HPRtree tree = new HPRtree();
          items(set).forEach(item -> tree.insert(item.shape.getEnvelopeInternal(), item));
          tree.build();
          return tree;
        });
  }

  private List<Item> items(String set) {
    List<Item> items = new ArrayList<>();
    for (Geometry shape : data.shapes(set)) {
      items.add(new Item(items.size() + 1, shape, shape.getCoordinate()));
    }
    return items;
  }

  private List<CountryPart> countryParts() {
    List<CountryPart> parts = new ArrayList<>();
    for (Item country : items("countries")) {
      for (Polygon part : FlatMap.cut(country.shape)) {
        PointOnGeometryLocator locator = new IndexedPointInAreaLocator(part);
        parts.add(new CountryPart(country.id, part.getEnvelopeInternal(), locator));
      }
    }
    return parts;
  }
}
