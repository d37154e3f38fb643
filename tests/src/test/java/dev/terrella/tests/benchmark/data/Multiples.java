package dev.terrella.tests.benchmark.data;

import dev.terrella.Feature;
import dev.terrella.formats.FeatureFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Makes a larger set from the polygons, by adding copies of them at other longitudes. The copies
 * lie all around the circles but never in one, so the circles find the same features as before.
 */
public final class Multiples {
  /** A little more than 100 miles. */
  private static final double CLEARANCE_DEGREES = 1.5;

  /** Its multiples spread evenly around a circle. */
  private static final double GOLDEN_ANGLE = 137.507764;

  private final List<Geometry> originals;
  private final HPRtree circles = new HPRtree();

  private Multiples(RealData data, int stride) {
    List<Geometry> polygons = data.shapes("polygons");
    originals =
        IntStream.range(0, polygons.size() / stride)
            .mapToObj(i -> polygons.get(i * stride))
            .toList();
    for (Coordinate centre : data.positions("centres")) {
      double cosine = Math.cos(Math.toRadians(Math.abs(centre.y) + CLEARANCE_DEGREES));
      for (int turn = -360; turn <= 360; turn += 360) {
        Envelope box = new Envelope(new Coordinate(centre.x + turn, centre.y));
        box.expandBy(CLEARANCE_DEGREES / cosine, CLEARANCE_DEGREES);
        circles.insert(box, centre);
      }
    }
  }

  /** Returns a file that holds every {@code stride}-th polygon so many times. */
  public static Path file(RealData data, int stride, int times) throws IOException {
    return data.cached(
        "polygons-" + times + "-over-" + stride + ".ndjson",
        file -> {
          Multiples multiples = new Multiples(data, stride);
          FeatureFiles.write(file, () -> multiples.features(times));
        });
  }

  private Stream<Feature> features(int times) {
    int size = originals.size();
    return IntStream.range(0, times * size)
        .mapToObj(i -> Feature.of(i + 1L, copy(originals.get(i % size), i / size, times)));
  }

  private Geometry copy(Geometry original, int copy, int times) {
    if (copy == 0) {
      return original;
    }
    Envelope box = original.getEnvelopeInternal();
    for (int attempt = copy; ; attempt += times) {
      double shift =
          Math.IEEEremainder(box.getMinX() + attempt * GOLDEN_ANGLE, 360) - box.getMinX();
      Envelope moved = new Envelope(box);
      moved.translate(shift, 0);
      if (moved.getMaxX() < 180 && circles.query(moved).isEmpty()) {
        Coordinate[] ring = original.copy().getCoordinates();
        for (Coordinate vertex : ring) {
          vertex.x = Math.rint((vertex.x + shift) * 1e6) / 1e6;
        }
        return original.getFactory().createPolygon(ring);
      }
    }
  }
}
