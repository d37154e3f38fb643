package dev.terrella.formats.map;

import dev.terrella.Explanation;
import dev.terrella.Explanation.Outcome;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Window;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/** A query's candidates by their outcome: as shapes if they are few enough, and else as dots. */
final class Candidates implements Explanation.Listener {
  private static final int MOST_SHAPES = 50_000;
  private static final int MOST_VERTICES = 1_000_000;
  private static final double SMALLEST_SHAPE_PIXELS = 4;
  private static final int CHARACTERS_PER_OUTCOME = 130_000;

  /** From the bottom of the picture to its top. */
  private static final List<Outcome> ORDER =
      List.of(
          Outcome.REJECTED_EARLY,
          Outcome.ACCEPTED_EARLY,
          Outcome.REJECTED_EXACTLY,
          Outcome.ACCEPTED_EXACTLY);

  private record Candidate(FeatureId id, double lon, double lat, Outcome outcome) {}

  private final View view;
  private final List<Candidate> first = new ArrayList<>();
  private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
  private Map<Outcome, Sketch> sketches = new EnumMap<>(Outcome.class);
  private boolean tooMany;
  private boolean anyUnseen;

  Candidates(View view) {
    this.view = view;
  }

  @Override
  public void candidate(FeatureId id, double lon, double lat, Outcome outcome) {
    counts.merge(outcome, 1L, Long::sum);
    anyUnseen |= !sketch(sketches, outcome).addPoint(lon, lat) && view.turn(lon, lat).z() < 0;
    if (first.size() < MOST_SHAPES) {
      first.add(new Candidate(id, lon, lat, outcome));
    } else {
      tooMany = true;
    }
  }

  private Sketch sketch(Map<Outcome, Sketch> all, Outcome outcome) {
    return all.computeIfAbsent(outcome, absent -> new Sketch(view));
  }

  /** Replaces the dots by the features' shapes, unless they are too many. */
  void fetchShapes(Layer layer) {
    Map<Outcome, Sketch> shapes = new EnumMap<>(Outcome.class);
    for (int i = 0; i < first.size() && !tooMany; i++) {
      Candidate candidate = first.get(i);
      Sketch sketch = sketch(shapes, candidate.outcome());
      Feature feature = layer.get(candidate.id()).orElse(null);
      if (feature == null || !addIfLarge(feature, sketch)) {
        sketch.addPoint(candidate.lon(), candidate.lat());
      }
      tooMany = sketch.vertices() > MOST_VERTICES;
    }
    sketches = tooMany ? sketches : shapes;
  }

  private boolean addIfLarge(Feature feature, Sketch sketch) {
    Geometry geometry = feature.geometry();
    if (geometry == null
        || view.pixels(geometry.getEnvelopeInternal().maxExtent()) < SMALLEST_SHAPE_PIXELS) {
      return false;
    }
    sketch.add(Window.of(geometry, feature.rules()));
    return true;
  }

  long count(Outcome outcome) {
    return counts.getOrDefault(outcome, 0L);
  }

  /** Returns what the reader should know of the drawing, as sentences. */
  String remarks() {
    return (tooMany ? "Features are many, so each is drawn as a dot. " : "")
        + (anyUnseen ? "Some candidates are on the far side. " : "");
  }

  String svg() {
    int dots = sketches.values().stream().mapToInt(Sketch::dotCount).sum();
    double dotPixels = Math.max(1.8, Math.min(8, 28 / Math.pow(dots + 1, 0.25)));
    StringBuilder svg = new StringBuilder();
    for (Outcome outcome : ORDER) {
      Sketch sketch = sketch(sketches, outcome);
      svg.append(sketch.svg(Ink.of(outcome).attributes(), dotPixels, CHARACTERS_PER_OUTCOME));
    }
    return svg.toString();
  }
}
