package dev.terrella.spark.join;

import static java.util.Objects.requireNonNull;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.Layer;
import dev.terrella.LoadOptions;
import dev.terrella.spark.bridge.Pull;
import dev.terrella.spark.place.Item;
import dev.terrella.spark.place.ItemRows;
import dev.terrella.spark.place.PulledFeatures;
import dev.terrella.spark.value.Shapes;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Items to search: their shapes in a database, and their rows in a file beside it. A feature's id
 * is its row's place in that file, so ids are in the order in which the items came. Thread-safe.
 */
final class Index implements AutoCloseable {
  static final String SHAPES = "shapes.terrella";
  static final String ROWS = "rows";

  /** A map starts at each gigabyte and goes on for two, so every row is whole in one. */
  private static final int MAP_BITS = 30;

  final Layer layer;

  /** The greatest distance that an item asks for. */
  final double metres;

  private final Database database;
  private final List<ByteBuffer> maps = new ArrayList<>();
  private final int width;

  Index(Path folder, int width, double metres) {
    this.width = width;
    this.metres = metres;
    try (FileChannel rows = FileChannel.open(folder.resolve(ROWS))) {
      for (long start = 0; start < rows.size(); start += 1 << MAP_BITS) {
        maps.add(
            rows.map(
                FileChannel.MapMode.READ_ONLY,
                start,
                Math.min(Integer.MAX_VALUE, rows.size() - start)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    database = Database.openReadOnly(folder.resolve(SHAPES));
    layer = database.snapshot().layer(ROWS);
  }

  /** Writes the files of items that have shapes, and returns their {@link #metres}. */
  static double write(Pull<Item> items, Path folder) {
    try (RowFile rows = new RowFile(folder.resolve(ROWS));
        Database database = Database.open(folder.resolve(SHAPES))) {
      Pull<Feature> features =
          items.map(item -> Feature.of(rows.add(item), Shapes.geometry(requireNonNull(item.wkb))));
      database.load(
          ROWS,
          new PulledFeatures(features, "a side of the join"),
          LoadOptions.DEFAULT.withoutInteriorCells());
      return rows.metres;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class RowFile implements Closeable {
    private final OutputStream out;
    private final ItemRows codec = new ItemRows();
    private long size;
    double metres;

    RowFile(Path file) throws IOException {
      out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
    }

    long add(Item item) {
      byte[] bytes = codec.write(item.withoutShape()).getBytes();
      try {
        out.write(
            ByteBuffer.allocate(Integer.BYTES + bytes.length)
                .putInt(bytes.length)
                .put(bytes)
                .array());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      metres = Math.max(metres, item.metres);
      long place = size;
      size += Integer.BYTES + bytes.length;
      return place;
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }

  Item item(long id) {
    ByteBuffer map = maps.get((int) (id >>> MAP_BITS));
    int at = (int) id & ((1 << MAP_BITS) - 1);
    byte[] bytes = new byte[map.getInt(at)];
    map.get(at + Integer.BYTES, bytes);
    return ItemRows.read(ItemRows.of(bytes), width);
  }

  @Override
  public void close() {
    database.close();
  }
}
