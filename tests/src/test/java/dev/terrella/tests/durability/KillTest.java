package dev.terrella.tests.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KillTest {
  @TempDir Path directory;

  @Test
  void aKilledWriterLosesNoAcknowledgedCommit() throws Exception {
    Path file = directory.resolve("db");
    Random random = new Random(7);
    long commits = 0;
    for (int kill = 0; kill < 10; kill++) {
      long acknowledged = commits;
      try (Child child = Child.start(CountingWriter.class, file.toString())) {
        // Every other kill comes just as a compaction starts.
        long target = kill % 2 == 0 ? commits + 1 + random.nextInt(20) : (commits / 16 + 1) * 16;
        for (; acknowledged < target; acknowledged++) {
          assertEquals(CountingWriter.COMMITTED, child.readLine());
        }
        LockSupport.parkNanos(random.nextInt(20_000_000));
        acknowledged += child.kill().size();
      }
      Map<String, List<Feature>> found = Samples.soundContents(file);
      commits = found.get(Samples.LAYER).size();
      assertTrue(commits == acknowledged || commits == acknowledged + 1, commits + " commits");
      assertEquals(CountingWriter.contentsAfter(commits), found);
    }
    Database.open(file).close();
    assertEquals(List.of("db"), Samples.fileNames(directory));
  }

  @Test
  void aKilledFirstLoadLeavesNoDatabaseAndTheNextOneClearsUp() throws Exception {
    Path file = directory.resolve("db.terrella");
    try (Child child = Child.start(EndlessLoad.class, file.toString())) {
      child.readLine();
      child.kill();
    }
    assertTrue(Files.notExists(file));
    Samples.create(directory, 10);
    assertEquals(List.of("db.terrella"), Samples.fileNames(directory));
    assertEquals(Map.of(Samples.LAYER, Samples.features(0, 10, 0)), Samples.soundContents(file));
  }

  static final class EndlessLoad {
    private EndlessLoad() {}

    public static void main(String[] arguments) {
      try (Database db = Database.open(Path.of(arguments[0]))) {
        Iterable<Feature> features =
            () -> LongStream.range(0, 1_000_000_000).mapToObj(EndlessLoad::feature).iterator();
        db.load(Samples.LAYER, FeatureSource.of(features));
      }
    }

    private static Feature feature(long id) {
      if (id == 5000) {
        System.out.println("loading");
      }
      return Samples.feature(id, 0);
    }
  }
}
