package dev.terrella.tests.properties;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.geometry.S2Point;
import dev.terrella.Earth;
import dev.terrella.Explanation;
import dev.terrella.FeatureId;
import dev.terrella.Filter;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.tests.properties.Scene.Stock;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Answers agree with Google's S2, where rounding to unit vectors cannot change them. */
@PropertyDefaults(shrinking = OFF)
class S2Test {
  /** About 0.06 mm. */
  private static final double TOO_CLOSE_RADIANS = 1e-11;

  @Property(seed = "131", tries = 20)
  void queriesAndDistancesAgreeWithS2AwayFromBoundaries(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Geometry geometry = polygonForS2(scene);
      S2Peer peer = S2Peer.of(geometry).orElseThrow();
      Window window = Window.of(geometry);
      Stock stock = scene.stock(100);
      List<FeatureId> meeting = stock.layer().ids(Query.of(Relation.INTERSECTS, window)).toList();
      List<FeatureId> within = stock.layer().ids(Query.of(Relation.WITHIN, window)).toList();
      int compared = 0;
      for (int i = 0; i < stock.size(); i++) {
        int id = i;
        Geometry stored = stock.geometries().get(id);
        S2Peer other = stored.getNumPoints() > 50 ? null : S2Peer.of(stored).orElse(null);
        double radians =
            other == null
                ? 0
                : Math.min(peer.radiansFromVertices(other), other.radiansFromVertices(peer));
        if (radians > TOO_CLOSE_RADIANS) {
          boolean outlinesMix = other.edgesCross(peer) || other.holdsSomeChainOf(peer);
          boolean meets = outlinesMix || peer.holdsSomeChainOf(other);
          Supplier<String> pair = () -> stock.describe(id) + " and " + Geo.text(geometry);
          assertEquals(meets, meeting.contains(FeatureId.of(id)), pair);
          if (other.chains().size() == 1) {
            assertEquals(meets && !outlinesMix, within.contains(FeatureId.of(id)), pair);
          }
          double metres = window.metresTo(stock.shapes().get(id), Earth.SPHERE).orElseThrow();
          assertEquals(meets ? 0 : radians * Geo.SPHERE_METRES, metres, 1e-3, pair);
          compared++;
        }
      }
      assertTrue(compared > 10);
    }
  }

  @Property(seed = "132", tries = 30)
  void noEdgeEntersAShrunkCircleAndItsCentreIsOnTheSideItClaims(@ForAll long seed)
      throws IOException {
    try (Scene scene = new Scene(seed)) {
      Geometry geometry = polygonForS2(scene);
      S2Peer peer = S2Peer.of(geometry).orElseThrow();
      Query query = Query.of(Relation.INTERSECTS, geometry).filter(Filter.SHRINK);
      for (Explanation.Circle circle : scene.stock(100).layer().explain(query).circles()) {
        S2Point centre = Geo.vector(new Coordinate(circle.lon(), circle.lat()));
        assertEquals(circle.inside(), peer.holds(centre), circle::toString);
        assertTrue(
            Math.toRadians(circle.radiusDegrees()) < peer.radiansToEdges(centre), circle::toString);
      }
    }
  }

  private static Geometry polygonForS2(Scene scene) {
    Geometry geometry = scene.sketcher.large();
    return S2Peer.of(geometry).isPresent() ? geometry : polygonForS2(scene);
  }
}
