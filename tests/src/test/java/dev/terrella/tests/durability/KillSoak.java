package dev.terrella.tests.durability;

import static dev.terrella.tests.durability.Samples.LAYER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * Kills, in turn, a process that commits and compacts and one that reads, checks and backs up. This
 * process reads throughout as well. Each child prints the number of every commit that it has made
 * or verified, and anything else that it prints is a fault.
 */
final class KillSoak {
  private static final int SIZE = 120;
  private static final int STRIDE = 12;
  private static final long PAUSE_NANOS = 4_000_000;

  private KillSoak() {}

  /** Commit n rewrites feature 0, and every twelfth from one that goes round. */
  private static List<Feature> after(long commit) {
    return IntStream.range(0, SIZE)
        .mapToObj(id -> feature(id, id == 0 ? commit : commit - Math.floorMod(commit - id, STRIDE)))
        .toList();
  }

  private static Feature feature(int id, long edition) {
    return Samples.feature(id, edition, 300);
  }

  private static long edition(Feature feature) {
    return (Long) feature.properties().get("edition");
  }

  /** Requires a snapshot to be exactly one commit, and returns its number. */
  private static long verify(Snapshot snapshot) {
    List<Feature> found = snapshot.layer(LAYER).features().toList();
    long commit = edition(found.get(0));
    assertTrue(after(commit).equals(found), "a torn read of commit " + commit);
    assertEquals(SIZE - 4, snapshot.layer(LAYER).ids(Samples.EVERYWHERE).count());
    return commit;
  }

  private static long verify(Database db) {
    assertEquals(List.of(), db.check().problems());
    try (Snapshot snapshot = db.snapshot()) {
      return verify(snapshot);
    }
  }

  static String run(Path directory, int kills, long seed) throws IOException, InterruptedException {
    Path file = directory.resolve("killed");
    try (Database db = Database.open(file)) {
      Samples.put(db, after(0));
    }
    Random random = new Random(seed);
    Class<?>[] kinds = {Writing.class, Reading.class};
    Child[] children = {
      Child.start(kinds[0], file.toString()), Child.start(kinds[1], file.toString())
    };
    long[] seen = new long[2];
    try (Database db = Database.openReadOnly(file)) {
      for (int kill = 0; kill < kills; kill++) {
        int victim = kill % 2;
        try (Snapshot held = db.snapshot()) {
          seen[victim] = Math.max(seen[victim], number(children[victim].readLine()));
          LockSupport.parkNanos(random.nextInt(150_000_000));
          for (String line : children[victim].kill()) {
            seen[victim] = Math.max(seen[victim], number(line));
          }
          children[victim].close();
          verify(held);
        }
        try (Database fresh = Database.openReadOnly(file)) {
          // A killed writer's last commit, never acknowledged, reaches an open reader a little
          // later.
          assertTrue(verify(db) >= seen[0], "commit " + seen[0] + " is lost");
          assertTrue(verify(fresh) >= Math.max(seen[0], seen[1]), "a commit that was read is lost");
        }
        children[victim] = Child.start(kinds[victim], file.toString());
      }
    } finally {
      List.of(children).forEach(Child::close);
    }
    return kills
        + " kills of writers and readers, in "
        + seen[0]
        + " commits: none lost, none torn";
  }

  private static long number(String line) {
    assertTrue(line.matches("[0-9]+"), line);
    return Long.parseLong(line);
  }

  private static void reportFailures() {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace();
          System.out.println(failure);
          System.exit(1);
        });
  }

  static final class Writing {
    private Writing() {}

    public static void main(String[] arguments) {
      reportFailures();
      Database db = Database.open(Path.of(arguments[0]));
      for (int thread = 0; thread < 3; thread++) {
        new Thread(() -> write(db)).start();
      }
    }

    private static void write(Database db) {
      long[] commit = new long[1];
      while (!System.out.checkError()) {
        db.write(
            tx -> {
              commit[0] = edition(tx.get(LAYER, FeatureId.of(0)).orElseThrow()) + 1;
              after(commit[0]).stream()
                  .filter(feature -> edition(feature) == commit[0])
                  .forEach(feature -> tx.put(LAYER, feature));
            });
        System.out.println(commit[0]);
        if (commit[0] % 40 == 0) {
          db.compact();
        }
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  static final class Reading {
    private Reading() {}

    public static void main(String[] arguments) throws IOException {
      reportFailures();
      Path copy = Path.of(arguments[0] + "-copy");
      try (Database db = Database.openReadOnly(Path.of(arguments[0]))) {
        for (int round = 0; !System.out.checkError(); round++) {
          try (Snapshot held = db.snapshot()) {
            LockSupport.parkNanos(10 * PAUSE_NANOS);
            long latest = verify(db);
            assertTrue(verify(held) <= latest, "commits went backward");
            System.out.println(latest);
          }
          if (round % 3 == 1) {
            Files.deleteIfExists(copy);
            db.backup(copy);
            try (Database backup = Database.openReadOnly(copy)) {
              verify(backup);
            }
          }
        }
      }
    }
  }
}
