package dev.terrella.storage.commit;

import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.SpaceMap;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One commit of one file, and the count of the snapshots that read it. */
public final class Version {
  private static final int STRIPES = 16;

  public final PageFile file;
  public final Header header;
  public final Catalogue catalogue;

  private final Pins[] pins = new Pins[STRIPES];
  private volatile @Nullable BitSet used;

  /** Padded to two cache lines, so that threads on different stripes share none. */
  @SuppressWarnings({"unused", "serial"})
  private static final class Pins extends AtomicInteger {
    long p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, p11, p12, p13;
  }

  public Version(PageFile file, Header header, Catalogue catalogue, @Nullable BitSet used) {
    this.file = file;
    this.header = header;
    this.catalogue = catalogue;
    this.used = used;
    for (int i = 0; i < STRIPES; i++) {
      pins[i] = new Pins();
    }
  }

  public static Version empty(PageFile file) {
    return new Version(file, Header.NONE, new Catalogue(new int[0], new byte[0]), null);
  }

  public static Version newest(PageFile file) {
    Header header = Recovery.newestCommit(file);
    ByteBuffer payload = file.payload(header.cataloguePage(), PageKind.CATALOGUE);
    return new Version(file, header, Catalogue.decode(payload), null);
  }

  /** Counts a reader, and returns the counter to decrement when it has finished. */
  public AtomicInteger pin() {
    AtomicInteger stripe = pins[(int) Thread.currentThread().getId() & (STRIPES - 1)];
    stripe.incrementAndGet();
    return stripe;
  }

  public boolean isPinned() {
    for (Pins stripe : pins) {
      if (stripe.get() != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the pages that this commit uses, read on the first call. Not to be changed. */
  public BitSet usedPages() {
    BitSet pages = used;
    if (pages == null) {
      pages = SpaceMap.read(file, catalogue.spaceMapPages);
      used = pages;
    }
    return pages;
  }
}
