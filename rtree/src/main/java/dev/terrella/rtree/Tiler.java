package dev.terrella.rtree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Cuts the sorted slots of one level into nodes, holding one slab of them at a time. Along a
 * Hilbert curve, a slab is a single node.
 */
final class Tiler<T> {
  /** A slab ends early when its slots hold this much memory. */
  private static final long MOST_HELD_BYTES = 32 << 20;

  private record Held<T>(long order, T slot) {}

  private final PackPlan plan;
  private final int level;
  private final Consumer<List<T>> nodes;
  private final List<Held<T>> slab = new ArrayList<>();
  private int face = -1;
  private int slabSlots = Node.CAPACITY;
  private long heldBytes;

  Tiler(PackPlan plan, int level, Consumer<List<T>> nodes) {
    this.plan = plan;
    this.level = level;
    this.nodes = nodes;
  }

  void add(T slot, IntBox box, int bytes) {
    long order = 0;
    if (plan.isTiled()) {
      FacePoint point = FacePoint.of(box);
      order = (long) point.face() << FacePoint.BITS | point.v();
      if (point.face() > face) {
        // A few slots stay on into the next face, or a small tree would have a node for each face.
        if (slab.size() >= Node.CAPACITY) {
          flush();
        }
        face = point.face();
        slabSlots = plan.slabSlots(face, level);
      }
    }
    slab.add(new Held<>(order, slot));
    heldBytes += bytes;
    if (slab.size() >= slabSlots || heldBytes >= MOST_HELD_BYTES) {
      flush();
    }
  }

  /** Cuts what is held into as few nodes as will hold it, of even sizes. */
  void flush() {
    slab.sort(Comparator.comparingLong(Held::order));
    int from = 0;
    for (int left = (slab.size() + Node.CAPACITY - 1) / Node.CAPACITY; left > 0; left--) {
      int to = from + (slab.size() - from) / left;
      List<T> node = new ArrayList<>(to - from);
      while (from < to) {
        node.add(slab.get(from++).slot());
      }
      nodes.accept(node);
    }
    slab.clear();
    heldBytes = 0;
  }
}
