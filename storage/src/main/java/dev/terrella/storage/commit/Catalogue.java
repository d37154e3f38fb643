package dev.terrella.storage.commit;

import dev.terrella.storage.page.Block;
import java.nio.ByteBuffer;

/** The block that a header points to: where the space map is, then the caller's own bytes. */
public final class Catalogue {
  /** That of a new file. */
  public static final Catalogue NONE = new Catalogue(new int[0], new byte[0]);

  public final int[] spaceMapPages;
  public final byte[] content;

  public Catalogue(int[] spaceMapPages, byte[] content) {
    this.spaceMapPages = spaceMapPages;
    this.content = content;
  }

  public static int payloadBytes(int spaceMapPages, byte[] content) {
    return (1 + spaceMapPages) * Integer.BYTES + content.length;
  }

  /** Returns the number of pages in its block. */
  public int pages() {
    return Block.pagesFor(payloadBytes(spaceMapPages.length, content));
  }

  public ByteBuffer encode() {
    ByteBuffer payload = Block.allocate(payloadBytes(spaceMapPages.length, content));
    payload.putInt(spaceMapPages.length);
    for (int page : spaceMapPages) {
      payload.putInt(page);
    }
    return payload.put(content).flip();
  }

  public static Catalogue decode(ByteBuffer payload) {
    int[] pages = new int[payload.getInt()];
    for (int i = 0; i < pages.length; i++) {
      pages[i] = payload.getInt();
    }
    byte[] content = new byte[payload.remaining()];
    payload.get(content);
    return new Catalogue(pages, content);
  }
}
