package dev.terrella.tests.durability;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.DamagedDatabaseException;
import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.SalvageReport;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Damages one byte or page of a database that is open and has been read. Reads must be right or
 * throw, salvage must lose only what the page's block held, and no write may bless the damage.
 */
final class DamageSoak {
  private static final int PAGE = 4096;
  private static final int TRIALS_PER_DATABASE = 50;
  private static final int EXTENT_KIND = 3;

  private final Path file;
  private final Path copy;
  private final Random random;
  private byte[] sound = {};
  private Map<String, List<Feature>> expected = Map.of();
  private int reported;
  private int costly;

  private DamageSoak(Path directory, long seed) {
    file = directory.resolve("damaged");
    copy = directory.resolve("salvaged");
    random = new Random(seed);
  }

  static String run(Path directory, int trials, long seed) throws IOException {
    DamageSoak soak = new DamageSoak(directory, seed);
    for (int trial = 0; trial < trials; trial++) {
      if (trial % TRIALS_PER_DATABASE == 0) {
        soak.build();
      }
      soak.trial();
    }
    return (trials + " damaged bytes or pages: " + soak.reported + " reported, the rest harmless;")
        + (" salvage lost features after " + soak.costly + ", only those in the damaged block");
  }

  private void build() throws IOException {
    Files.deleteIfExists(file);
    RandomLife life = new RandomLife(random, Map.of());
    try (Database db = Database.open(file)) {
      for (int step = 0; step < 14; step++) {
        life.step(db);
      }
    }
    expected = life.allowed().get(0);
    sound = Files.readAllBytes(file);
  }

  private void trial() throws IOException {
    Files.delete(file);
    Files.write(file, sound);
    int page = random.nextInt(sound.length / PAGE);
    try (Database db = Database.open(file)) {
      assertEquals(expected, RandomLife.soundContents(db));
      damage(page);
      reported += readIsReported() ? 1 : 0;
      salvage(page);
      writeOver(db);
    }
    readIsReported();
  }

  private void damage(int page) throws IOException {
    byte[] bytes = new byte[PAGE];
    int position = page * PAGE;
    switch (random.nextInt(4)) {
      case 0 -> random.nextBytes(bytes);
      case 1 -> System.arraycopy(sound, otherPage(page) * PAGE, bytes, 0, PAGE);
      default -> {
        position += random.nextInt(random.nextBoolean() ? 64 : PAGE);
        bytes = new byte[] {(byte) (sound[position] ^ (1 + random.nextInt(255)))};
      }
    }
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(position);
      out.write(bytes);
    }
  }

  private int otherPage(int page) {
    return (page + 1 + random.nextInt(sound.length / PAGE - 1)) % (sound.length / PAGE);
  }

  private boolean readIsReported() {
    try (Database db = Database.openReadOnly(file)) {
      boolean checked = db.check().isSound();
      try {
        assertEquals(expected, RandomLife.contents(db));
      } catch (DamagedDatabaseException e) {
        assertFalse(checked, "the check missed: " + e.getMessage());
      }
      return !checked;
    }
  }

  private void salvage(int page) throws IOException {
    Files.deleteIfExists(copy);
    SalvageReport report = Database.salvage(file, copy);
    Map<String, List<Feature>> saved;
    try (Database db = Database.openReadOnly(copy)) {
      saved = RandomLife.soundContents(db);
    }
    assertEquals(expected.keySet(), saved.keySet());
    String held = extentsOver(page);
    long lost = 0;
    for (String layer : expected.keySet()) {
      Set<Feature> kept = new HashSet<>(saved.get(layer));
      List<Feature> gone = expected.get(layer).stream().filter(f -> !kept.remove(f)).toList();
      assertEquals(Set.of(), kept, "salvage brought back what was not current");
      assertEquals(gone.stream().map(Feature::id).toList(), report.lostIds(layer));
      gone.forEach(
          f -> assertTrue(held.contains((String) f.properties().get("text")), "lost " + f));
      lost += gone.size();
    }
    assertEquals(lost, report.lost());
    assertEquals(lost == 0, report.problems().isEmpty(), report::toString);
    costly += lost > 0 ? 1 : 0;
  }

  /** Returns the bytes of whatever in the sound file looks like an extent that takes in a page. */
  private String extentsOver(int page) {
    ByteBuffer bytes = ByteBuffer.wrap(sound).order(ByteOrder.LITTLE_ENDIAN);
    StringBuilder held = new StringBuilder();
    for (int first = Math.max(2, page - 7); first <= page; first++) {
      int at = first * PAGE;
      int pages = bytes.getInt(at + 4) >>> 8;
      if (bytes.get(at + 4) == EXTENT_KIND
          && bytes.getInt(at + 8) == first
          && first + pages > page) {
        held.append(new String(sound, at, Math.min(pages * PAGE, sound.length - at), ISO_8859_1));
      }
    }
    return held.toString();
  }

  /** Has the damaged page copied if it can: by compaction, or by moving records and nodes. */
  private void writeOver(Database db) {
    String layer = List.copyOf(expected.keySet()).get(random.nextInt(expected.size()));
    try {
      if (random.nextBoolean()) {
        db.compact();
      } else {
        List<Feature> again =
            expected.get(layer).stream().filter(f -> random.nextInt(3) > 0).toList();
        db.write(tx -> again.forEach(feature -> tx.put(layer, feature)));
      }
    } catch (DamagedDatabaseException refused) {
      // Then it has changed nothing, which the caller reads.
    }
  }
}
