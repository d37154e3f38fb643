package dev.terrella.sphere.codec;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.index.Runs;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A large shape's edge index, read in place. Patches are stored level by level, so the children of
 * one end where those of the next begin. The lowest level is cheap to make, and is left out.
 */
final class StoredPatches implements Patch.Source {
  static final int BYTES_EACH = 6 * Integer.BYTES;

  private static final int CHORD = 3 * Integer.BYTES;
  private static final int CHAIN = 4 * Integer.BYTES;
  private static final int CHILDREN_END = 5 * Integer.BYTES;
  private static final int CELL = -1;

  /** Rounding a centre to this scale moves it by less than one {@link Cap#PADDING}. */
  private static final double SCALE = 1 << 30;

  private final ByteBuffer bytes;
  private final int offset;
  private final Coordinates coordinates;
  private final List<Chain> chains;

  StoredPatches(ByteBuffer bytes, int offset, Coordinates coordinates, List<Chain> chains) {
    this.bytes = bytes;
    this.offset = offset;
    this.coordinates = coordinates;
    this.chains = chains;
  }

  /** Returns the patches of a shape that are stored, in order. */
  static List<Patch> list(Shape shape) {
    List<Patch> patches = new ArrayList<>(List.of(shape.root()));
    for (int i = 0; i < patches.size(); i++) {
      if (storesChildren(patches.get(i))) {
        patches.addAll(List.of(patches.get(i).children()));
      }
    }
    return patches;
  }

  private static boolean storesChildren(Patch patch) {
    return patch.chain == null || patch.last - patch.first > Patch.FAN_OUT * Patch.FAN_OUT;
  }

  static void write(ByteBuffer to, List<Patch> patches, List<Chain> chains) {
    Map<Integer, Integer> chainByFirstVertex = new HashMap<>();
    for (int i = 0; i < chains.size(); i++) {
      chainByFirstVertex.put(chains.get(i).first(), i);
    }
    int childrenEnd = 1;
    for (Patch patch : patches) {
      childrenEnd += storesChildren(patch) ? patch.children().length : 0;
      to.putInt((int) Math.rint(patch.x * SCALE));
      to.putInt((int) Math.rint(patch.y * SCALE));
      to.putInt((int) Math.rint(patch.z * SCALE));
      to.putFloat(Math.nextUp((float) (patch.chord + 2 * Cap.PADDING)));
      to.putInt(
          patch.chain == null ? CELL : chainByFirstVertex.getOrDefault(patch.chain.first(), CELL));
      to.putInt(childrenEnd);
    }
  }

  Patch root() {
    return listed(0);
  }

  @Override
  public Patch[] children(Patch parent) {
    if (!storesChildren(parent)) {
      return new Runs(coordinates).children(parent);
    }
    int at = offset + parent.handle * BYTES_EACH + CHILDREN_END;
    int start = parent.handle == 0 ? 1 : bytes.getInt(at - BYTES_EACH);
    Patch[] children = new Patch[bytes.getInt(at) - start];
    int size = Patch.edgesPerChild(parent.last - parent.first);
    for (int i = 0; i < children.length; i++) {
      if (parent.chain == null) {
        children[i] = listed(start + i);
      } else {
        int first = parent.first + i * size;
        int last = Math.min(parent.last, first + size);
        children[i] =
            new Patch(cap(start + i), parent.chain, first, last, coordinates, this, start + i);
      }
    }
    return children;
  }

  /** Reads a cell, or the run of a whole chain. */
  private Patch listed(int handle) {
    int number = bytes.getInt(offset + handle * BYTES_EACH + CHAIN);
    if (number == CELL) {
      return new Patch(cap(handle), null, 0, 0, coordinates, this, handle);
    }
    Chain chain = chains.get(number);
    return new Patch(cap(handle), chain, chain.first(), chain.last(), coordinates, this, handle);
  }

  private Cap cap(int handle) {
    int at = offset + handle * BYTES_EACH;
    double x = bytes.getInt(at);
    double y = bytes.getInt(at + Integer.BYTES);
    double z = bytes.getInt(at + 2 * Integer.BYTES);
    double scale = 1 / Math.sqrt(x * x + y * y + z * z);
    return new Cap(x * scale, y * scale, z * scale, bytes.getFloat(at + CHORD));
  }
}
