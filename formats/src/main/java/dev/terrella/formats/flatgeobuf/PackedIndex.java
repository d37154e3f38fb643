package dev.terrella.formats.flatgeobuf;

import dev.terrella.formats.io.Scratch;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * Builds FlatGeobuf's packed R-tree from its leaves in order, with each level in a temporary file.
 * A leaf has its feature's offset, and any other node the number of its first child.
 */
final class PackedIndex implements Closeable {
  static final int FAN_OUT = 16;

  /** A box and an offset. */
  static final int NODE_BYTES = 40;

  private static final class Level {
    final Scratch file = Scratch.create();
    final OutputStream out = new BufferedOutputStream(Files.newOutputStream(file.path()));
    final long size;

    /** The number of this level's first node, where the root is 0. */
    final long first;

    final Envelope siblings = new Envelope();
    long written;

    Level(long size, long first) throws IOException {
      this.size = size;
      this.first = first;
    }
  }

  private final long features;
  private final List<Level> levels = new ArrayList<>();
  private final ByteBuffer node = ByteBuffer.allocate(NODE_BYTES).order(ByteOrder.LITTLE_ENDIAN);

  PackedIndex(long features) {
    this.features = features;
  }

  /** Returns the nodes on each level, from the leaves up. Even one feature has a root above it. */
  static List<Long> levelSizes(long features, int fanOut) {
    List<Long> sizes = new ArrayList<>(List.of(features));
    long size = features;
    do {
      size = (size + fanOut - 1) / fanOut;
      sizes.add(size);
    } while (size > 1);
    return sizes;
  }

  /** Adds the next leaf. Its box is null if the feature has no geometry. */
  void add(Envelope box, long featureOffset) throws IOException {
    if (levels.isEmpty()) {
      List<Long> sizes = levelSizes(features, FAN_OUT);
      long above = sizes.stream().mapToLong(Long::longValue).sum();
      for (long size : sizes) {
        above -= size;
        levels.add(new Level(size, above));
      }
    }
    add(0, box, featureOffset);
  }

  private void add(int height, Envelope box, long offset) throws IOException {
    Level level = levels.get(height);
    double far = Double.POSITIVE_INFINITY;
    double[] sides =
        box.isNull() ? new double[] {far, far, -far, -far} : GeometryEncoder.sides(box);
    node.clear().asDoubleBuffer().put(sides);
    level.out.write(node.putLong(NODE_BYTES - Long.BYTES, offset).array());
    level.siblings.expandToInclude(box);
    long index = level.written++;
    if (height + 1 < levels.size()
        && (level.written % FAN_OUT == 0 || level.written == level.size)) {
      add(height + 1, level.siblings, level.first + index - index % FAN_OUT);
      level.siblings.setToNull();
    }
  }

  void writeTo(OutputStream out) throws IOException {
    for (int height = levels.size() - 1; height >= 0; height--) {
      levels.get(height).out.flush();
      Files.copy(levels.get(height).file.path(), out);
    }
  }

  @Override
  public void close() {
    for (Level level : levels) {
      try {
        level.out.close();
      } catch (IOException nothingMoreIsNeeded) {
        // It was copied already, or the writing has failed.
      }
      level.file.close();
    }
  }
}
