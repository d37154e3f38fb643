package dev.terrella.layer;

import dev.terrella.codec.ByteSink;
import dev.terrella.codec.ByteSource;
import dev.terrella.codec.Text;
import dev.terrella.storage.WriteTransaction;
import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.btree.BTreeWriter;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.FormatVersion;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.PageReader;
import dev.terrella.storage.record.StoreReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The layers that are not in the {@link CatalogueRoot}: a B+tree from each one's name, and from its
 * number, to a block that holds its entry. The two keys lead to two copies, so that one damaged
 * page cannot cost a layer the names of its properties.
 */
public record Shelf(StoreReader pages, long rootPage) {
  private static final byte BY_NAME = 0;
  private static final byte BY_NUMBER = 1;

  @Nullable StoredLayer find(String name) {
    long page = tree().get(key(name));
    try {
      return page == BTree.ABSENT ? null : read(pages, page);
    } catch (StorageException damage) {
      for (BTree.Cursor all = tree().cursor(); all.next(); ) {
        StoredLayer copy = all.key()[0] == BY_NUMBER ? readIfSound(all.value()) : null;
        if (copy != null && copy.name().equals(name)) {
          return copy;
        }
      }
      throw damage;
    }
  }

  private @Nullable StoredLayer readIfSound(long page) {
    try {
      return read(pages, page);
    } catch (StorageException e) {
      e.rethrowUnlessDamage();
      return null;
    }
  }

  /** Returns null also if that copy is damaged: the layer's records then stay where they are. */
  @Nullable StoredLayer find(int number) {
    long page = tree().get(key(number));
    return page == BTree.ABSENT ? null : readIfSound(page);
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (BTree.Cursor all = tree().cursor(); all.next() && all.key()[0] == BY_NAME; ) {
      names.add(Text.decode(all.key(), 1));
    }
    return names;
  }

  /** The tree is read once in a while, so every read can be verified, however long it is open. */
  private BTree tree() {
    PageReader verifying =
        new PageReader() {
          @Override
          public ByteBuffer buffer(long page) {
            pages.block(page, PageKind.BTREE_NODE);
            return pages.buffer(page);
          }

          @Override
          public int offset(long page) {
            return pages.offset(page);
          }
        };
    return new BTree(verifying, rootPage);
  }

  /** Reads the entry in a block of the kind {@link PageKind#LAYER}. */
  public static StoredLayer read(StoreReader pages, long page) {
    return decode(pages.block(page, PageKind.LAYER));
  }

  public static StoredLayer decode(ByteBuffer payload) {
    return StoredLayer.decode(new ByteSource(payload, 0), FormatVersion.TWO);
  }

  /** Tells whether a key of the tree is one of a layer's two. */
  public static boolean isKeyOf(byte[] key, StoredLayer layer) {
    return Arrays.equals(key, key[0] == BY_NAME ? key(layer.name()) : key(layer.number()));
  }

  static void add(WriteTransaction pages, BTreeWriter tree, StoredLayer layer) {
    ByteSink entry = encode(layer);
    tree.put(key(layer.name()), pages.writeBlock(PageKind.LAYER, entry.view()));
    tree.put(key(layer.number()), pages.writeBlock(PageKind.LAYER, entry.view()));
  }

  static void remove(WriteTransaction pages, BTreeWriter tree, StoredLayer layer) {
    int bytes = encode(layer).size();
    pages.freeBlock(tree.remove(key(layer.name())), bytes);
    pages.freeBlock(tree.remove(key(layer.number())), bytes);
  }

  static ByteSink encode(StoredLayer layer) {
    ByteSink entry = new ByteSink();
    layer.encode(entry, FormatVersion.TWO);
    return entry;
  }

  private static byte[] key(String name) {
    return new ByteSink().putByte(BY_NAME).put(Text.encode(name)).toArray();
  }

  private static byte[] key(int number) {
    return ByteBuffer.allocate(1 + Integer.BYTES).put(BY_NUMBER).putInt(number).array();
  }
}
