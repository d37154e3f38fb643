package dev.terrella.formats.io;

/** The limits past which input is refused. */
public final class Limits {
  /** Vertices in one geometry. */
  public static final int VERTICES = 10_000_000;

  /** Levels of arrays and objects in JSON, and of collections in a geometry. */
  public static final int NESTING = 64;

  /** Columns in a table. */
  public static final int COLUMNS = 16_384;

  /** Characters in a number. */
  public static final int NUMBER_CHARS = 1000;

  /** Bytes in a file that is unpacked to a temporary one. */
  private static final long UNPACKED_BYTES = 64L << 30;

  private static final int RECORD_BYTES = 512 << 20;

  private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();

  /** What each of these takes of the heap at the height of its load, as measured. */
  private static final int VERTEX_BYTES = 96;

  private static final int PART_BYTES = 384;
  private static final int VALUE_BYTES = 160;

  private Limits() {}

  /** Returns the most bytes in a record: less in a heap that could not hold it and its feature. */
  public static int recordBytes() {
    return (int) Math.min(RECORD_BYTES, HEAP_BYTES / 4);
  }

  /** Returns the length of a record, if that is within the limit. */
  public static int checkRecord(long bytes) {
    if (bytes > recordBytes()) {
      throw recordTooLarge();
    }
    return (int) bytes;
  }

  /** Returns a length that a file declares, if the rest of the file has room for it. */
  public static int checkLength(long declared, long remaining) {
    if (declared < 0 || declared > remaining) {
      throw new BadFile(
          "a length of "
              + declared
              + " bytes is declared where "
              + Math.max(remaining, 0)
              + " remain; the file is damaged or cut short");
    }
    return checkRecord(declared);
  }

  /** Returns the error for a record past the limit. */
  public static BadFile recordTooLarge() {
    return new BadFile(
        "a record is larger than the limit of "
            + (recordBytes() >> 20)
            + (recordBytes() < RECORD_BYTES ? " MiB, a quarter of the Java heap" : " MiB"));
  }

  /** Refuses a geometry with too many vertices. */
  public static void checkVertices(long count) {
    if (count > VERTICES) {
      throw new BadRow("the geometry has more than the limit of " + VERTICES + " vertices");
    }
    checkHeap(count, VERTEX_BYTES, "the shape", "vertices");
  }

  /** Refuses a geometry with more points, lines or rings than the heap can hold. */
  public static void checkParts(long count) {
    checkHeap(count, PART_BYTES, "the shape", "parts");
  }

  /** Refuses a record with more nested values than the heap can hold. */
  public static void checkValues(long count) {
    checkHeap(count, VALUE_BYTES, "the record", "values");
  }

  private static void checkHeap(long count, int bytesEach, String whole, String units) {
    if (count * bytesEach > HEAP_BYTES) {
      throw new BadRow(
          (whole
                  + " has more than "
                  + HEAP_BYTES / bytesEach
                  + " "
                  + units
                  + ", too many for a Java heap of ")
              + ((HEAP_BYTES >> 20) + " MiB; allow more with -Xmx"));
    }
  }

  /** Refuses a value that is nested too deeply. */
  public static void checkNesting(int depth) {
    if (depth > NESTING) {
      throw new BadRow("the nesting is deeper than the limit of " + NESTING + " levels");
    }
  }

  /** Refuses a number with too many characters. */
  public static void checkNumber(int chars) {
    if (chars > NUMBER_CHARS) {
      throw new BadRow("a number is longer than the limit of " + NUMBER_CHARS + " characters");
    }
  }

  /** Refuses a file that is too large to unpack. */
  public static void checkUnpacked(long bytes) {
    if (bytes > UNPACKED_BYTES) {
      throw new BadFile("it unpacks to more than the limit of " + (UNPACKED_BYTES >> 30) + " GiB");
    }
  }

  /** Refuses a table with too many columns. */
  public static void checkColumns(long count) {
    if (count > COLUMNS) {
      throw new BadFile("there are more than the limit of " + COLUMNS + " columns");
    }
  }
}
