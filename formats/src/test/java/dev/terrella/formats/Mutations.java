package dev.terrella.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.terrella.InvalidDataException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Seeded damage to a good file, which must give features or a clear error, in bounded time and
 * memory. {@code -Dmutations=N} sets the number of rounds, and {@code -Dmutations.seed=N} the seed.
 */
final class Mutations {
  private static final int ROUNDS = Integer.getInteger("mutations", 200);
  private static final long SEED = Long.getLong("mutations.seed", 5);

  /** No measure of speed: a round takes milliseconds, and this only ends one that hangs. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** What reading a file of a few kilobytes may allocate, garbage included. */
  private static final long MOST_BYTES = 64 << 20;

  private static final byte[] TELLING =
      "\0\1\177\377\200\"\\,;[]{}()<>&/\n-.e9".getBytes(ISO_8859_1);
  private static final List<String> NUMBERS =
      List.of("0", "-1", "1e308", "1e999", "2147483647", "-2147483649", "null", "[]", "\"\"", "");
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** Puts damaged bytes where the reader will find them, such as into an archive. */
  interface Planter {
    void plant(byte[] damaged) throws IOException;
  }

  private Mutations() {}

  /** Damages a file, and reads it. */
  static void check(Path file) throws IOException {
    check(file, file);
  }

  /** Damages one file, and reads another that it belongs to. */
  static void check(Path damaged, Path opened) throws IOException {
    check(
        Files.readAllBytes(damaged),
        bytes -> Files.write(damaged, bytes),
        opened,
        ReadOptions.DEFAULT);
  }

  /** Damages bytes, has them planted, and reads a file. Undamaged, it must have no bad row. */
  static void check(byte[] good, Planter planter, Path opened, ReadOptions options)
      throws IOException {
    planter.plant(good);
    assertEquals(List.of(), errors(opened, options));
    Random random = new Random(SEED);
    int noticed = 0;
    for (int round = 0; round < ROUNDS; round++) {
      planter.plant(damage(good, random));
      String where = opened.getFileName() + ", round " + round + ": ";
      List<String> errors =
          assertTimeoutPreemptively(PATIENCE, () -> boundedErrors(opened, options, where), where);
      for (String error : errors) {
        boolean clear =
            error.startsWith(opened.toString())
                && !error.matches("(?s).*(\n|Exception|java\\.|: null$|: $).*");
        assertTrue(clear, where + error);
      }
      noticed += errors.isEmpty() ? 0 : 1;
    }
    assertTrue(noticed > ROUNDS / 10, "only " + noticed + " were noticed");
  }

  /** A file of one batch is parsed on the thread that reads it, so that thread's count is all. */
  private static List<String> boundedErrors(Path file, ReadOptions options, String where) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    List<String> errors;
    try {
      errors = errors(file, options);
    } catch (RuntimeException | VirtualMachineError e) {
      throw new AssertionError(where + e, e);
    }
    long bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
    assertTrue(bytes < MOST_BYTES, where + (bytes >> 20) + " MiB were allocated; " + errors);
    return errors;
  }

  private static List<String> errors(Path file, ReadOptions options) {
    try {
      return Read.file(file, options).badRows();
    } catch (InvalidDataException e) {
      // A reader words any exception, so one that shows a slip in the code must be looked for.
      Throwable cause = e.getCause();
      if (cause instanceof NullPointerException
          || cause instanceof ClassCastException
          || cause instanceof NegativeArraySizeException
          || cause instanceof ArithmeticException) {
        throw e;
      }
      return List.of(e.getMessage());
    }
  }

  static byte[] damage(byte[] good, Random random) {
    int at = random.nextInt(good.length);
    int end = Math.min(good.length, at + 1 + random.nextInt(40));
    return switch (random.nextInt(10)) {
      case 0, 1 -> Arrays.copyOf(good, at);
      case 2 -> splice(good, at, end, new byte[0]);
      case 3 -> splice(good, at, at, Arrays.copyOfRange(good, at, end));
      case 4 -> withOtherNumber(good, at, NUMBERS.get(random.nextInt(NUMBERS.size())));
      default -> overwritten(good, random);
    };
  }

  /** Replaces the next run of digits, which leaves a text's syntax whole more often than not. */
  private static byte[] withOtherNumber(byte[] good, int from, String number) {
    int start = from;
    while (start < good.length && !Character.isDigit(good[start])) {
      start++;
    }
    int end = start;
    while (end < good.length && (Character.isDigit(good[end]) || good[end] == '.')) {
      end++;
    }
    return splice(good, start, end, number.getBytes(ISO_8859_1));
  }

  private static byte[] splice(byte[] good, int from, int to, byte[] insert) {
    byte[] bytes = Arrays.copyOf(good, good.length - (to - from) + insert.length);
    System.arraycopy(insert, 0, bytes, from, insert.length);
    System.arraycopy(good, to, bytes, from + insert.length, good.length - to);
    return bytes;
  }

  private static byte[] overwritten(byte[] good, Random random) {
    byte[] bytes = good.clone();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int at = random.nextInt(bytes.length);
      // A GeoPackage is mostly the zeros of empty pages.
      for (int tries = 0; tries < 20 && bytes[at] == 0 && bytes.length > 10_000; tries++) {
        at = random.nextInt(bytes.length);
      }
      int length = Math.min(4, bytes.length - at);
      switch (random.nextInt(4)) {
        case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        case 1 -> bytes[at] = TELLING[random.nextInt(TELLING.length)];
        case 2 -> Arrays.fill(bytes, at, at + length, (byte) (random.nextBoolean() ? 0xff : 0x7f));
        default -> System.arraycopy(good, random.nextInt(good.length / 2), bytes, at, length);
      }
    }
    return bytes;
  }
}
