package dev.terrella;

import static dev.terrella.Samples.assertHolds;
import static dev.terrella.Samples.at;
import static dev.terrella.Samples.features;
import static dev.terrella.Samples.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadTest extends WithDatabase {
  private static final LoadOptions APPEND = LoadOptions.DEFAULT.withMode(LoadOptions.Mode.APPEND);

  private final List<String> skipped = new ArrayList<>();
  private final LoadOptions skipping = APPEND.withSkipBad(bad -> skipped.add(bad.getMessage()));

  /** Gives its features and throws its exceptions, one on each line. */
  private static final class Lines implements FeatureSource {
    private final String name;
    private final Deque<Object> rows;
    private long line;
    private boolean closed;

    Lines(String name, Object... rows) {
      this.name = name;
      this.rows = new ArrayDeque<>(List.of(rows));
    }

    @Override
    public Feature next() {
      line++;
      Object row = rows.poll();
      if (row instanceof RuntimeException failure) {
        throw failure;
      }
      return (Feature) row;
    }

    @Override
    public long position() {
      return line;
    }

    @Override
    public String describe(long position) {
      return name + ", line " + position;
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  private String refusal(FeatureSource source, LoadOptions options) {
    return assertThrows(InvalidDataException.class, () -> db.load("a", source, options))
        .getMessage();
  }

  @ParameterizedTest
  @EnumSource
  void aLoadKeepsEveryFeatureUnderEitherPacking(Packing packing) {
    List<Feature> features = features(-5000, 10_000, 1);
    List<Feature> shuffled = new ArrayList<>(features);
    Collections.shuffle(shuffled, new Random(1));
    LoadSummary summary = db.load("a", FeatureSource.of(shuffled), APPEND.withPacking(packing));
    long bare =
        features.stream().filter(f -> f.geometry() == null || f.geometry().isEmpty()).count();
    assertEquals(
        List.of(10_000L, 0L, bare, 10_000L),
        List.of(
            summary.loaded(), summary.skipped(), summary.withoutGeometry(), summary.layerSize()));
    reopen();
    assertHolds(db, "a", features);
    assertEquals(packing, db.layer("a").info().packing());
    assertTrue(db.layer("a").info().treeFill() > 0.95);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 3000})
  void appendingFewOrManyKeepsOldAndNew(int count) {
    List<Feature> all = features(1, 3000 + count, 2);
    db.load("a", FeatureSource.of(all.subList(count, all.size())));
    assertEquals(
        all.size(), db.load("a", FeatureSource.of(all.subList(0, count)), APPEND).layerSize());
    assertHolds(db, "a", all);
  }

  @Test
  void aNullAmongTheFeaturesIsABadRowAndNotTheEnd() {
    List<Feature> rows = Arrays.asList(Feature.of(1, null), null, Feature.of(2, null));
    assertEquals(2, db.load("a", FeatureSource.of(rows), skipping).loaded());
    assertEquals(List.of("feature 2 is null"), skipped);
  }

  @Test
  void anExistingLayerIsRefusedUnlessItIsReplacedOrAppendedTo() {
    db.load("a", FeatureSource.of(features(1, 500, 3)));
    db.createIndex("a", "n");
    Lines unread = new Lines("x", at(1, 0, 0));
    assertThrows(LayerExistsException.class, () -> db.load("a", unread));
    assertTrue(unread.closed);
    Lines one = new Lines("x", Feature.withoutId(point(1, 2), Map.of()));
    db.load("a", one, LoadOptions.DEFAULT.withMode(LoadOptions.Mode.REPLACE));
    assertHolds(db, "a", List.of(at(1, 1, 2)));
    assertEquals(Map.of(), db.layer("a").info().properties());
    assertEquals(List.of("n"), db.layer("a").info().indexedProperties());
  }

  @Test
  void theFirstBadRowStopsTheLoadAndLeavesNoFile() {
    List<Object> rows = new ArrayList<>(features(1, 5000, 4));
    rows.set(1234, at(1235, 10, 95));
    rows.set(1240, new InvalidFeatureException("later"));
    Lines source = new Lines("roads.csv", rows.toArray());
    String message = refusal(source, LoadOptions.DEFAULT);
    assertTrue(message.startsWith("roads.csv, line 1235: ") && message.contains("95"), message);
    assertTrue(source.closed);
    assertEquals(List.of(), db.layerNames());
    assertFalse(Files.exists(file()));
  }

  @Test
  void aFailedReplacementLeavesTheLayerAsItWas() {
    List<Feature> before = features(1, 2000, 5);
    db.load("a", FeatureSource.of(before));
    Lines broken = new Lines("x", at(1, 0, 0), new InvalidDataException("x is cut short"));
    assertEquals("x is cut short", refusal(broken, skipping.withMode(LoadOptions.Mode.REPLACE)));
    assertHolds(db, "a", before);
  }

  @Test
  void aDuplicateIdIsReportedWithBothPlaces() {
    Feature named = Feature.of(FeatureId.of("7"), null, Map.of());
    List<Lines> sources =
        List.of(
            new Lines("one", at(7, 0, 0), named),
            new Lines("two", at(8, 0, 0), at(9, 1, 1), named));
    String wayOut = "; to number a file's rows, give --no-ids (ReadOptions.withoutIds)";
    assertEquals(
        "two, line 3: duplicate id '7', already at one, line 2" + wayOut,
        assertThrows(InvalidFeatureException.class, () -> db.load("a", sources, APPEND))
            .getMessage());
    db.load("a", new Lines("one", at(7, 0, 0)));
    assertEquals(
        "two, line 1: duplicate id 7, already in the layer" + wayOut,
        refusal(new Lines("two", at(7, 1, 1)), APPEND));
  }

  @Test
  void skippedRowsAreListedAndTheRestIsLoaded() {
    db.load("a", new Lines("old", at(1, 0, 0)));
    Lines source =
        new Lines(
            "f",
            at(1, 5, 5),
            at(2, 1, 1),
            new InvalidFeatureException("f, line 3: not a number"),
            Feature.of(FeatureId.of(3), null, Map.of("odd", new Object())),
            at(2, 6, 6),
            Feature.of(2, null),
            Feature.of(FeatureId.of("x".repeat(1025)), null, Map.of()),
            at(3, 2, 2));
    LoadSummary summary = db.load("a", source, skipping);
    assertEquals("2 loaded (0 without geometry), 6 skipped, 3 in the layer", summary.toString());
    assertEquals(
        List.of(
            "f, line 3: not a number",
            "f, line 4: property 'odd': the type java.lang.Object cannot be stored",
            "f, line 7: the id has 1025 bytes, over the limit of 1024",
            "f, line 1: duplicate id 1, already in the layer",
            "f, line 5: duplicate id 2, already at f, line 2",
            "f, line 6: duplicate id 2, already at f, line 2"),
        skipped);
    assertHolds(db, "a", List.of(at(1, 0, 0), at(2, 1, 1), at(3, 2, 2)));
  }

  @Test
  void featuresWithoutIdsAreNumberedPastEveryGivenId() {
    Map<String, Object> kept = Map.of("k", "v");
    db.load(
        "a",
        new Lines(
            "f",
            Feature.withoutId(point(1, 1), kept),
            Feature.withoutId(null, kept),
            at(1, 2, 2),
            at(300, 3, 3)));
    db.load("a", new Lines("g", Feature.withoutId(point(4, 4), Map.of())), APPEND);
    assertHolds(
        db,
        "a",
        List.of(
            at(1, 2, 2),
            at(300, 3, 3),
            Feature.of(FeatureId.of(301), point(1, 1), kept),
            Feature.of(FeatureId.of(302), null, kept),
            at(303, 4, 4)));
    Lines last = new Lines("h", at(Long.MAX_VALUE, 0, 0), Feature.withoutId(null, kept));
    assertTrue(refusal(last, APPEND).contains("no integer is left"));
  }

  @Test
  void progressRunsThroughReadingAndThenWriting() {
    List<LoadProgress> steps = new ArrayList<>();
    db.load("a", FeatureSource.of(features(1, 5000, 6)), APPEND.withProgress(steps::add));
    assertEquals(
        List.of(
            List.of(4096L, 0L, 0L),
            List.of(5000L, 0L, 5000L),
            List.of(5000L, 4096L, 5000L),
            List.of(5000L, 5000L, 5000L)),
        steps.stream().map(step -> List.of(step.read(), step.written(), step.toWrite())).toList());
  }
}
