package dev.terrella.storage.commit;

import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.SpaceMap;
import java.io.IOException;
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

  /** Rises with each commit that this process found, and did not make. */
  public final long era;

  /** The nodes that it wrote, if it is a small commit of this process. Not to be changed. */
  public final int[] written;

  private final Pins[] pins = new Pins[STRIPES];
  private volatile @Nullable BitSet used;

  /** Padded to two cache lines, so that threads on different stripes share none. */
  @SuppressWarnings({"unused", "serial"})
  private static final class Pins extends AtomicInteger {
    long p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, p11, p12, p13;
  }

  private Version(PageFile file, Header header, Catalogue catalogue, long era) {
    this(file, header, catalogue, null, new int[0], era);
  }

  public Version(
      PageFile file,
      Header header,
      Catalogue catalogue,
      @Nullable BitSet used,
      int[] written,
      long era) {
    this.written = written;
    this.era = era;
    this.file = file;
    this.header = header;
    this.catalogue = catalogue;
    this.used = used;
    for (int i = 0; i < STRIPES; i++) {
      pins[i] = new Pins();
    }
  }

  public static Version empty(PageFile file, long era) {
    return new Version(file, Header.NONE, Catalogue.NONE, era);
  }

  /** Reads the commit that a writer goes on from. */
  public static Version newest(PageFile file, long era) throws IOException {
    ByteBuffer headers = Headers.copy(file);
    return read(file, Recovery.newestCommit(file, headers), headers, era, false);
  }

  /**
   * Reads a commit's catalogue, from a copy of the headers if its own block is damaged. If it is in
   * neither, salvage gets {@link Catalogue#NONE}.
   */
  public static Version read(
      PageFile file, Header header, ByteBuffer headers, long era, boolean salvaging) {
    Catalogue catalogue;
    try {
      catalogue = Catalogue.decode(file.payload(header.cataloguePage(), PageKind.CATALOGUE));
    } catch (StorageException damage) {
      catalogue = header.catalogueIn(headers);
      if (catalogue == null && !salvaging) {
        throw damage;
      }
    }
    return new Version(file, header, catalogue == null ? Catalogue.NONE : catalogue, era);
  }

  /** Returns the pages that the commit with a catalogue uses. */
  public static BitSet pagesOf(PageFile file, int cataloguePage) {
    ByteBuffer payload = file.payload(cataloguePage, PageKind.CATALOGUE);
    return SpaceMap.read(file, Catalogue.decode(payload).spaceMapPages);
  }

  /** Returns the checksum that the catalogue's block has in the file at this moment. */
  public int catalogueChecksum() {
    return file.unverified(header.cataloguePage()).getInt(PageFile.offset(header.cataloguePage()));
  }

  /** Counts a reader, and returns the counter to decrement when it has finished. */
  public AtomicInteger pin() {
    AtomicInteger stripe = pins[(int) Thread.currentThread().getId() & (STRIPES - 1)];
    stripe.incrementAndGet();
    return stripe;
  }

  /** Returns the number of readers. */
  public int pins() {
    int count = 0;
    for (Pins stripe : pins) {
      count += stripe.get();
    }
    return count;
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
