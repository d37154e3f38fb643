package dev.terrella.cli;

import dev.terrella.TerrellaException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Keeps a result for a format that reads it twice, since running a statement again may give
 * another. A long one goes to a temporary file.
 */
final class Spool implements AutoCloseable {
  private static final int ROWS_HELD = 1000;

  /** Integer ids below this are remembered in a bit each. */
  private static final long SMALL_IDS = 1 << 28;

  record Shape(Geometry geometry, boolean straightEdges, boolean oriented)
      implements Serializable {}

  private final List<List<?>> held = new ArrayList<>();
  private final BitSet smallIds = new BitSet();
  private final Set<Object> otherIds = new HashSet<>();
  private @Nullable Path file;
  private long spilled;
  private boolean hasKey;

  /** Reads all the rows, and sees whether a column, if it is not -1, can be their ids. */
  Spool(Iterator<? extends List<?>> rows, int id) {
    hasKey = id >= 0;
    while (held.size() < ROWS_HELD && rows.hasNext()) {
      held.add(noted(rows.next(), id));
    }
    if (!rows.hasNext()) {
      return;
    }
    boolean whole = false;
    try {
      file = Files.createTempFile("terrella", ".rows");
      try (ObjectOutputStream out =
          new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
        while (rows.hasNext()) {
          out.writeObject(noted(rows.next(), id));
          if (++spilled % ROWS_HELD == 0) {
            out.reset();
          }
        }
      }
      whole = true;
    } catch (IOException e) {
      throw failure(e);
    } finally {
      if (!whole) {
        close();
      }
    }
  }

  private List<?> noted(List<?> row, int id) {
    Object key = hasKey ? row.get(id) : null;
    if (key instanceof Long number && number >= 0 && number < SMALL_IDS) {
      hasKey = !smallIds.get(number.intValue());
      smallIds.set(number.intValue());
    } else {
      hasKey = (key instanceof Long || key instanceof String) && otherIds.add(key);
    }
    return row;
  }

  /** Tells whether every row has an id of its own. */
  boolean hasKey() {
    return hasKey;
  }

  Stream<List<?>> rows() {
    if (file == null) {
      return held.stream();
    }
    try {
      ObjectInputStream in =
          new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)));
      return LongStream.range(0, held.size() + spilled)
          .<List<?>>mapToObj(row -> row < held.size() ? held.get((int) row) : read(in))
          .onClose(() -> close(in));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static List<?> read(ObjectInputStream in) {
    try {
      return (List<?>) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw failure(e);
    }
  }

  private static void close(Closeable resource) {
    try {
      resource.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static TerrellaException failure(Exception cause) {
    return new TerrellaException(
        "cannot keep the result in a temporary file: " + cause.getMessage(), cause);
  }

  @Override
  public void close() {
    Path written = file;
    if (written != null) {
      close(() -> Files.deleteIfExists(written));
    }
  }
}
