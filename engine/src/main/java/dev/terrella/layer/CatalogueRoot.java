package dev.terrella.layer;

import dev.terrella.codec.ByteSink;
import dev.terrella.codec.ByteSource;
import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.page.FormatVersion;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of the catalogue that every commit writes. Its size is bounded: all other layers are on
 * the {@link Shelf}. Version 1 has no shelf, and keeps every layer here.
 *
 * @param commit its number, by which salvage finds the latest if the headers are lost; 0 in version
 *     1
 * @param layers how many there are, here and on the shelf
 * @param nextNumber the number of the next new layer
 * @param recent the layers that changed last, the latest first
 */
public record CatalogueRoot(
    long commit, int layers, int nextNumber, long shelfRoot, List<StoredLayer> recent) {
  /** Starts a root of version 2. One of version 1 starts with the length of a name, or is empty. */
  private static final byte MARK = 0;

  public static CatalogueRoot decode(byte[] bytes) {
    ByteSource in = new ByteSource(bytes);
    FormatVersion format =
        bytes.length > 0 && bytes[0] == MARK ? FormatVersion.TWO : FormatVersion.ONE;
    if (format == FormatVersion.ONE) {
      List<StoredLayer> all = decodeLayers(in, bytes.length, format);
      int nextNumber = 0;
      for (StoredLayer layer : all) {
        nextNumber = Math.max(nextNumber, layer.number() + 1);
      }
      return new CatalogueRoot(0, all.size(), nextNumber, BTree.EMPTY, all);
    }
    in.skip(1);
    return new CatalogueRoot(
        in.getUnsigned(),
        in.getCount(),
        in.getCount(),
        in.getUnsigned(),
        decodeLayers(in, bytes.length, format));
  }

  private static List<StoredLayer> decodeLayers(ByteSource in, int end, FormatVersion format) {
    List<StoredLayer> layers = new ArrayList<>();
    while (in.position() < end) {
      layers.add(StoredLayer.decode(in, format));
    }
    return layers;
  }

  byte[] encode(FormatVersion format) {
    ByteSink out = new ByteSink();
    if (format != FormatVersion.ONE) {
      out.putByte(MARK)
          .putUnsigned(commit)
          .putUnsigned(layers)
          .putUnsigned(nextNumber)
          .putUnsigned(shelfRoot);
    }
    for (StoredLayer layer : recent) {
      layer.encode(out, format);
    }
    return out.toArray();
  }
}
