package dev.terrella.sphere.measure;

import static dev.terrella.sphere.Samples.vertex;
import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.sphere.DenseSearch;
import dev.terrella.sphere.Samples;
import dev.terrella.sphere.exact.Vertex;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** Holds the quick distance and its bounds to GeographicLib. */
@PropertyDefaults(shrinking = OFF, tries = 200)
class GlobeTest {
  private static final int PAIRS = 100;

  @Property(seed = "41")
  void aGeodesicOfOverAHundredKilometresIsRightToAMicrometre(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < PAIRS; i++) {
      Coordinate from = Samples.place(random);
      Coordinate to = Samples.placeFrom(random, from);
      double metres = DenseSearch.metres(Globe.WGS84, from, to);
      Vertex end = vertex(to);
      double solved = Globe.WGS84.metres(vertex(from), end.x, end.y, end.z);
      assertEquals(metres, solved, metres > 1e5 ? 1e-6 : 2e-5);
      // Between vertices it is then rounded down, by less than 8 µm.
      assertEquals(solved - 4e-6, Globe.WGS84.metres(vertex(from), end), 4.1e-6);
    }
  }

  @Property(seed = "42")
  void aRoughDistanceIsNeverOverTheTrueOneAndSeldomFarUnder(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < PAIRS; i++) {
      Coordinate from = Samples.place(random);
      Coordinate to = Samples.placeFrom(random, from);
      Vertex a = vertex(from);
      Vertex b = vertex(to);
      for (Globe globe : Globe.values()) {
        double metres = DenseSearch.metres(globe, from, to);
        double rough = globe.leastMetres(a.x, a.y, a.z, b.x, b.y, b.z);
        assertTrue(rough <= metres, rough + " over " + metres);
        if (metres > 100 && metres < 1.5e7) {
          // Half of the margin is left unused.
          assertEquals(1 - 7e-5, rough / metres, 3.5e-5);
        }
      }
    }
  }

  /** The second pair is pushed just past the chord, which is where the bound would fail. */
  @Property(seed = "43")
  void aPairThatIsSurelyFartherByItsChordIsFartherInMetres(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < PAIRS; i++) {
      Coordinate a = Samples.place(random);
      double metres = Samples.scale(random, 1, 1.1e7);
      Coordinate b = away(random, a, metres);
      double moves = Samples.scale(random, 1e-3 * metres, 1e7);
      double share = random.nextBoolean() ? random.nextInt(2) : random.nextDouble();
      Coordinate c = away(random, a, share * moves);
      Coordinate near = away(random, b, (1 - share) * moves);
      double bearing = Samples.ROUND.Inverse(c.y, c.x, near.y, near.x).azi1;
      double chord = chord(a, b);
      for (int round = 0; round < 5 && chord < 2; round++) {
        double reach = 2 * Math.asin(chord / 2) * Samples.ROUND.EquatorialRadius();
        Coordinate d = Samples.travel(Samples.ROUND, c, bearing, reach);
        double sure = Globe.WGS84.chordSurelyFarther(chord(a, b), chord(a, c) + chord(b, d));
        if (chord(c, d) > sure) {
          assertTrue(DenseSearch.metres(Globe.WGS84, c, d) > DenseSearch.metres(Globe.WGS84, a, b));
        }
        chord = sure + 1e-3 * (sure - chord(a, b));
      }
    }
  }

  private static Coordinate away(SplittableRandom random, Coordinate from, double metres) {
    return Samples.travel(Samples.ROUND, from, random.nextDouble(360), metres);
  }

  private static double chord(Coordinate from, Coordinate to) {
    Vertex end = vertex(to);
    return Math.sqrt(vertex(from).chordSquared(end.x, end.y, end.z));
  }

  @Test
  void longDistancesThatAreEqualBySymmetryTie() {
    for (int lon = -170; lon < 170; lon += 17) {
      Vertex centre = new Vertex(lon, 31);
      assertEquals(
          Globe.WGS84.metres(centre, new Vertex(lon - 7, 44)),
          Globe.WGS84.metres(new Vertex(lon + 7, 44), centre));
      assertEquals(
          Globe.WGS84.metres(new Vertex(0, -90), new Vertex(0, -71.3)),
          Globe.WGS84.metres(new Vertex(0, -90), new Vertex(lon, -71.3)));
    }
  }
}
