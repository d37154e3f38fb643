package dev.terrella.spark.join;

import dev.terrella.spark.bridge.Pull;
import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.bridge.Tasks;
import dev.terrella.spark.place.Item;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * An index as bytes to broadcast. The tasks of an executor share one copy on its disk, which goes
 * when Spark has dropped the broadcast.
 */
final class SharedIndex implements Serializable {
  private static final Cleaner CLEANER = Cleaner.create();

  private final byte[] shapes;
  private final byte[] rows;
  private final int width;
  private final double metres;
  private transient @Nullable Index opened;

  private SharedIndex(Pull<Item> items, int width) {
    this.width = width;
    Path folder = Tasks.newFolder();
    try {
      metres = Index.write(items, folder);
      shapes = Files.readAllBytes(folder.resolve(Index.SHAPES));
      rows = Files.readAllBytes(folder.resolve(Index.ROWS));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Tasks.delete(folder);
    }
  }

  static Broadcast<SharedIndex> broadcast(SparkContext spark, Pull<Item> items, int width) {
    return spark.broadcast(new SharedIndex(items, width), Scala.anyTag());
  }

  /** Returns the index, which stays open until the task ends. */
  @SuppressWarnings("ReachabilityFenceUsage") // The end of the task is the finally block.
  synchronized Index borrow() {
    if (opened == null) {
      Path folder = Tasks.newFolder();
      try {
        Files.write(folder.resolve(Index.SHAPES), shapes);
        Files.write(folder.resolve(Index.ROWS), rows);
      } catch (IOException e) {
        Tasks.delete(folder);
        throw new UncheckedIOException(e);
      }
      Index index = new Index(folder, width, metres);
      CLEANER.register(this, removal(index, folder));
      opened = index;
    }
    Tasks.atEnd(() -> Reference.reachabilityFence(this));
    return opened;
  }

  private static Runnable removal(Index index, Path folder) {
    return () -> {
      index.close();
      Tasks.delete(folder);
    };
  }
}
