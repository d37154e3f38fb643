package dev.terrella.server.globe;

import dev.terrella.Explanation;
import dev.terrella.Explanation.Outcome;
import dev.terrella.Extent;
import dev.terrella.FeatureId;
import dev.terrella.server.json.Json;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;

/** Counts a query's candidates by outcome, and keeps an even sample of each where they are many. */
final class Marks implements Explanation.Listener {
  /** About a decimetre. */
  static final int DECIMALS = 6;

  private static final int MOST_OF_EACH = 25_000;

  private record Mark(FeatureId id, double lon, double lat) {}

  private static final class Sample {
    final List<Mark> kept = new ArrayList<>();
    long count;
    long inView;
  }

  private final Map<Outcome, Sample> samples = new EnumMap<>(Outcome.class);

  /** Seeded, so that one question draws one picture. */
  private final SplittableRandom random = new SplittableRandom(0);

  private final Extent view;

  /** Counts all candidates, and keeps those in a view, whose sides may go past 180°. */
  Marks(Extent view) {
    this.view = view;
  }

  @Override
  public void candidate(FeatureId id, double lon, double lat, Outcome outcome) {
    Sample sample = sample(outcome);
    sample.count++;
    double eastward = (lon - view.west() + 720) % 360;
    if (lat < view.south() || lat > view.north() || eastward > view.east() - view.west()) {
      return;
    } else if (sample.inView++ < MOST_OF_EACH) {
      sample.kept.add(new Mark(id, lon, lat));
      return;
    }
    long place = random.nextLong(sample.inView);
    if (place < MOST_OF_EACH) {
      sample.kept.set((int) place, new Mark(id, lon, lat));
    }
  }

  private Sample sample(Outcome outcome) {
    return samples.computeIfAbsent(outcome, absent -> new Sample());
  }

  Object json() {
    Map<String, Object> outcomes = new LinkedHashMap<>();
    for (Outcome outcome : Outcome.values()) {
      Sample sample = sample(outcome);
      Numerals points = new Numerals(DECIMALS);
      sample.kept.forEach(mark -> points.position(mark.lon, mark.lat));
      List<String> ids = sample.kept.stream().map(mark -> Keys.of(mark.id)).toList();
      outcomes.put(
          outcome.name().toLowerCase(Locale.ROOT).replace('_', '-'),
          Json.object(
              "count",
              sample.count,
              "sampled",
              sample.inView > MOST_OF_EACH,
              "ids",
              ids,
              "points",
              points));
    }
    return outcomes;
  }
}
