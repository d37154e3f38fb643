package dev.terrella.read;

import dev.terrella.layer.LayerState;
import dev.terrella.storage.Pinned;
import dev.terrella.storage.page.FormatVersion;
import dev.terrella.storage.page.PageKind;
import java.nio.ByteBuffer;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Versions of layers whose pages can no longer be read once somebody says stop. */
record Stoppable(Versions versions, BooleanSupplier stop) implements Versions {
  /** So many reads take some microseconds, and make even a clock cheap to ask. */
  private static final int READS_PER_CHECK = 64;

  @Override
  public LayerState pin(String layer) {
    return watched(versions.pin(layer));
  }

  @Override
  public LayerState pinBeside(LayerState pinned, String layer) {
    return watched(versions.pinBeside(pinned, layer));
  }

  private LayerState watched(LayerState layer) {
    return layer.through(new Watched(layer.pages(), stop));
  }

  private static final class Watched implements Pinned {
    private final Pinned pages;
    private final BooleanSupplier stop;

    /** Threads may race on this, which only moves a check. */
    private int reads;

    Watched(Pinned pages, BooleanSupplier stop) {
      this.pages = pages;
      this.stop = stop;
    }

    private void check() {
      if (reads++ % READS_PER_CHECK == 0 && stop.getAsBoolean()) {
        reads = 0;
        throw new CancellationException("the query was stopped");
      }
    }

    @Override
    public ByteBuffer buffer(long page) {
      check();
      return pages.buffer(page);
    }

    @Override
    public ByteBuffer block(long page, PageKind kind) {
      return pages.block(page, kind);
    }

    @Override
    public byte[] catalogue() {
      return pages.catalogue();
    }

    @Override
    public FormatVersion format() {
      return pages.format();
    }

    @Override
    public void ensureOpen() {
      check();
      pages.ensureOpen();
    }

    @Override
    public void close() {
      pages.close();
    }
  }
}
