package dev.terrella.tests.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.DamagedDatabaseException;
import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.UnknownFormatException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
  private static final int PAGE = 4096;

  @TempDir Path directory;
  private Path file;
  private Map<String, List<Feature>> expected;
  private byte[] sound;
  private long freePages;

  @BeforeEach
  void create() throws IOException {
    file = directory.resolve("db");
    try (Database db = Database.open(file)) {
      for (Workload.Step step : Workload.steps().subList(0, 6)) {
        step.action().accept(db);
        expected = step.after();
      }
      freePages = db.freeBytes() / PAGE;
    }
    sound = Files.readAllBytes(file);
  }

  /** Requires the right answer or named damage, and tells whether any damage was reported. */
  private boolean isReportedDamaged() {
    try (Database db = Database.openReadOnly(file)) {
      boolean checked = db.check().isSound();
      try {
        assertEquals(expected, Samples.contents(db));
      } catch (DamagedDatabaseException e) {
        assertFalse(checked, "the check missed: " + e.getMessage());
        throw e;
      }
      return !checked;
    } catch (DamagedDatabaseException e) {
      assertTrue(e.getMessage().startsWith(file + " is damaged: page "), e.getMessage());
      return true;
    }
  }

  private boolean flipIsReported(int position, int mask) throws IOException {
    overwrite(position, (byte) (sound[position] ^ mask));
    boolean reported = isReportedDamaged();
    overwrite(position, sound[position]);
    return reported;
  }

  private void overwrite(int position, byte... bytes) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(position);
      out.write(bytes);
    }
  }

  @Test
  void aFlippedByteInAnyPageInUseIsReportedAndNeverGivesAWrongAnswer() throws IOException {
    Random random = new Random(5);
    int pages = sound.length / PAGE;
    int[] offsets = {0, 3, 4, 5, 6, 7, 8, 11, 12, 15, 16, 17, 18, 64, 1000, 2048, PAGE - 1};
    for (int offset : offsets) {
      int reported = 0;
      for (int page = 2; page < pages; page++) {
        reported += flipIsReported(page * PAGE + offset, 1 << random.nextInt(8)) ? 1 : 0;
      }
      assertEquals(pages - 2 - freePages, reported, "at offset " + offset);
    }
  }

  @Test
  void damageToEitherHeaderStillGivesTheLatestCommit() throws IOException {
    for (int header = 0; header < 2; header++) {
      for (int offset = 0; offset < PAGE; offset += offset < 100 ? 1 : 333) {
        assertFalse(flipIsReported(header * PAGE + offset, 1 << offset % 8));
      }
      overwrite(header * PAGE, new byte[PAGE]);
      assertFalse(isReportedDamaged());
      overwrite(0, sound);
    }
  }

  @Test
  void damageToBothHeadersIsNamed() throws IOException {
    overwrite(20, (byte) 1);
    overwrite(PAGE + 20, (byte) 1);
    var e = assertThrows(DamagedDatabaseException.class, () -> Database.open(file));
    assertTrue(e.getMessage().contains("headers"), e.getMessage());
  }

  @Test
  void aPageThatWasWrittenToTheWrongPlaceIsReported() throws IOException {
    int reported = 0;
    for (int page = 3; page < sound.length / PAGE; page++) {
      overwrite(page * PAGE, Arrays.copyOfRange(sound, (page - 1) * PAGE, page * PAGE));
      reported += isReportedDamaged() ? 1 : 0;
      overwrite(0, sound);
    }
    assertTrue(reported >= sound.length / PAGE - 3 - freePages, reported + " reported");
  }

  @Test
  void aFileTruncatedAnywhereIsRefusedAndLeftUntouched() throws IOException {
    for (int length = sound.length - 1; length >= 8; length -= length > 100 ? 1023 : 1) {
      Path cut = Files.write(directory.resolve("cut-" + length), Arrays.copyOf(sound, length));
      var e = assertThrows(DamagedDatabaseException.class, () -> Database.open(cut));
      assertTrue(e.getMessage().contains("truncated to " + length), e.getMessage());
      assertEquals(length, Files.size(cut));
    }
    Path empty = Files.createFile(directory.resolve("empty"));
    assertThrows(UnknownFormatException.class, () -> Database.openReadOnly(empty));
  }
}
