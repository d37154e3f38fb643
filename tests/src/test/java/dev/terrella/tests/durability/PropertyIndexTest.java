package dev.terrella.tests.durability;

import static dev.terrella.tests.durability.Samples.EVERYWHERE;
import static dev.terrella.tests.durability.Samples.LAYER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.Layer;
import dev.terrella.LoadOptions;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Snapshot;
import dev.terrella.Transaction;
import dev.terrella.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PropertyIndexTest {
  private static final String PROPERTY = "edition";
  private static final String USED = "access: the property index on " + PROPERTY;

  @TempDir Path directory;
  private Path file;

  /** Stores edition 1 of ten features, prints the plan that finds them, and waits to be killed. */
  static final class Editor {
    private Editor() {}

    public static void main(String[] arguments) throws IOException {
      try (Database db = Database.open(Path.of(arguments[0]))) {
        Samples.put(db, Samples.features(0, 10, 1));
        db.createIndex(LAYER, PROPERTY);
        System.out.println(planOfRightAnswer(db.layer(LAYER), 1));
        if (arguments[1].equals("wait")) {
          System.in.readAllBytes();
        }
      }
    }
  }

  /** Prints the plan of a small query in a new process, and again after many runs of it. */
  static final class Asker {
    private Asker() {}

    public static void main(String[] arguments) {
      try (Database db = Database.openReadOnly(Path.of(arguments[0]))) {
        Query small = Query.of(Relation.INTERSECTS, Window.box(0, 0, 40, 40)).where(PROPERTY, 1);
        System.out.println(String.join("; ", db.layer(LAYER).explain(small).plan()));
        for (int i = 0; i < 30; i++) {
          db.layer(LAYER).count(small);
        }
        System.out.println(String.join("; ", db.layer(LAYER).explain(small).plan()));
      }
    }
  }

  @BeforeEach
  void create() {
    file = Samples.create(directory, 3000);
    try (Database db = Database.open(file)) {
      assertTrue(db.createIndex(LAYER, PROPERTY));
    }
  }

  /** Compares a filtered query with a scan, and returns its plan. */
  private static String planOfRightAnswer(Layer layer, long edition) {
    Query query = EVERYWHERE.where(PROPERTY, edition);
    assertEquals(
        layer
            .features()
            .filter(f -> f.geometry() != null && f.properties().get(PROPERTY).equals(edition))
            .map(Feature::id)
            .toList(),
        layer.ids(query).sorted().toList());
    return String.join("; ", layer.explain(query).plan());
  }

  private static void assertPlanSays(String phrase, String plan) {
    assertTrue(plan.contains(phrase), plan);
  }

  private void assertTheIndexFindsTheEdits() {
    try (Database db = Database.openReadOnly(file)) {
      assertPlanSays(USED, planOfRightAnswer(db.layer(LAYER), 1));
      assertEquals(10, db.layer(LAYER).count(EVERYWHERE.where(PROPERTY, 1)));
    }
  }

  @Test
  void anIndexServesRareValuesAndTheTreeCommonOnes() {
    try (Database db = Database.open(file)) {
      Samples.put(db, Samples.features(0, 10, 1));
      assertPlanSays("access: the R-tree", planOfRightAnswer(db.layer(LAYER), 0));
    }
    assertTheIndexFindsTheEdits();
  }

  @Test
  void readersShareASealedIndexAndLeaveNoCopyOfIt() throws IOException {
    Path folder = directory.resolve("db.terrella.indexes");
    List<String> sealed = Samples.fileNames(folder);
    try (Database first = Database.openReadOnly(file);
        Database second = Database.openReadOnly(file)) {
      assertPlanSays(USED, planOfRightAnswer(first.layer(LAYER), 1));
      assertPlanSays(USED, planOfRightAnswer(second.layer(LAYER), 1));
      assertEquals(sealed, Samples.fileNames(folder));
    }
    assertEquals(sealed, Samples.fileNames(folder));
  }

  @Test
  void smallQueriesStartAnIndexOnlyOnceTheyAddUp() throws Exception {
    try (Child child =
        Child.start(List.of(), Child.chronicleFlags(), Asker.class, file.toString())) {
      assertPlanSays("takes a second or two to start", child.readLine());
      assertPlanSays(USED, child.readLine());
    }
  }

  @Test
  void anIndexIsRebuiltAfterItsWriterWasKilled() throws Exception {
    List<String> flags = Child.chronicleFlags();
    try (Child child = Child.start(List.of(), flags, Editor.class, file.toString(), "wait")) {
      assertPlanSays(USED, child.readLine());
      child.kill();
    }
    assertTheIndexFindsTheEdits();
    Database.open(file).close();
    assertEquals(1, Samples.fileNames(directory.resolve("db.terrella.indexes")).size());
  }

  @Test
  void withoutTheFlagsAQueryScansAndSaysWhyAndTheIndexCatchesUpLater() throws Exception {
    try (Child child = Child.start(Editor.class, file.toString(), "close")) {
      assertPlanSays("needs the JVM flags --add-opens=java.base/java.lang=", child.readLine());
      assertEquals(0, child.waitFor());
    }
    assertTheIndexFindsTheEdits();
  }

  @Test
  void theIndexOfAnotherDatabaseAtTheSameCommitNumberIsNotTrusted() throws IOException {
    Path twin = Files.copy(file, directory.resolve("twin"));
    try (Database db = Database.open(file);
        Database other = Database.open(twin)) {
      Samples.put(db, Samples.features(0, 10, 2));
      Samples.put(other, Samples.features(0, 10, 1));
    }
    Files.move(twin, file, StandardCopyOption.REPLACE_EXISTING);
    assertTheIndexFindsTheEdits();
  }

  @Test
  void anIndexWorksWhereItsFolderCannotBeMade() throws IOException {
    file = Files.copy(file, directory.resolve("blocked"));
    Path inTheWay = Files.writeString(directory.resolve("blocked.indexes"), "the user's own");
    try (Database db = Database.open(file)) {
      Samples.put(db, Samples.features(0, 10, 1));
    }
    assertTheIndexFindsTheEdits();
    assertEquals("the user's own", Files.readString(inTheWay));
  }

  @Test
  void aDroppedIndexLeavesNoFile() {
    try (Database db = Database.open(file)) {
      assertTrue(db.dropIndex(LAYER, PROPERTY));
      assertPlanSays("has no index", planOfRightAnswer(db.layer(LAYER), 0));
    }
    assertFalse(Files.exists(directory.resolve("db.terrella.indexes")));
  }

  @Test
  void everyKindOfWriteKeepsAnswersRightForTheLatestCommitAndForOldSnapshots() {
    Random random = new Random(9);
    int served = 0;
    for (int opening = 0; opening < 6; opening++) {
      try (Database db = Database.open(file)) {
        List<Snapshot> snapshots = new ArrayList<>();
        for (int step = 0; step < 12; step++) {
          write(db, random);
          snapshots.add(db.snapshot());
          for (Snapshot snapshot :
              List.of(snapshots.get(step), snapshots.get(random.nextInt(step + 1)))) {
            String plan = planOfRightAnswer(snapshot.layer(LAYER), 1 + random.nextInt(5));
            served += plan.contains(USED) ? 1 : 0;
          }
        }
      }
    }
    assertTrue(served > 80, served + " of 144 queries used the index");
  }

  private static void write(Database db, Random random) {
    int first = random.nextInt(200);
    List<Feature> some = Samples.features(first, first + 20, 1 + random.nextInt(5));
    switch (random.nextInt(10)) {
      case 0 -> db.compact();
      case 1 -> db.write(tx -> some.forEach(feature -> tx.delete(LAYER, feature.id())));
      case 2 -> {
        try (Transaction rolledBack = db.begin()) {
          some.forEach(feature -> rolledBack.put(LAYER, feature));
        }
      }
      case 3 -> {
        db.write(tx -> some.forEach(feature -> tx.delete(LAYER, feature.id())));
        db.load(
            LAYER, FeatureSource.of(some), LoadOptions.DEFAULT.withMode(LoadOptions.Mode.APPEND));
      }
      case 4 -> {
        db.dropIndex(LAYER, PROPERTY);
        Samples.put(db, some);
        db.createIndex(LAYER, PROPERTY);
      }
      default -> Samples.put(db, some);
    }
  }

  @Test
  void aReaderMissesNothingWhileAWriterFillsTheIndexAgainAndAgain() throws Exception {
    try (Database db = Database.open(file)) {
      FutureTask<Void> writing =
          new FutureTask<>(
              () -> {
                for (int edition = 1; edition <= 300; edition++) {
                  Samples.put(db, Samples.features(0, 250, edition));
                }
              },
              null);
      new Thread(writing).start();
      while (!writing.isDone()) {
        try (Snapshot snapshot = db.snapshot()) {
          Layer layer = snapshot.layer(LAYER);
          Object edition = layer.get(FeatureId.of(0)).orElseThrow().properties().get(PROPERTY);
          long placed = edition.equals(0L) ? 2880 : 240;
          assertEquals(placed, layer.count(EVERYWHERE.where(PROPERTY, edition)));
        }
      }
      writing.get();
      assertPlanSays(USED, planOfRightAnswer(db.layer(LAYER), 300));
    }
  }
}
