package dev.terrella;

import dev.terrella.storage.StorageException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Results that are read lazily from a pinned commit. The pin is released when they run out or fail,
 * when the stream is closed, or when it has become unreachable.
 */
final class PinnedStream<T> implements Spliterator<T>, Runnable {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Commit commit;
  private final Iterator<T> results;
  private final Cleaner.Cleanable release;
  private boolean exhausted;

  private record Release(Commit commit) implements Runnable {
    @Override
    public void run() {
      commit.close();
    }
  }

  private PinnedStream(Commit commit, Iterator<T> results) {
    this.commit = commit;
    this.results = results;
    release = CLEANER.register(this, new Release(commit));
  }

  /** Takes over the state's pin. The iterator may throw what storage throws. */
  static <T> Stream<T> of(LayerState state, Iterator<T> results) {
    PinnedStream<T> source = new PinnedStream<>(state.commit(), results);
    return StreamSupport.stream(source, false).onClose(source);
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    if (exhausted) {
      return false;
    }
    boolean advanced = false;
    try {
      // The iterator may hold pages, which are only safe to read while the pin lasts.
      commit.pages().ensureOpen();
      exhausted = !results.hasNext();
      if (!exhausted) {
        action.accept(results.next());
        advanced = true;
      }
      return advanced;
    } catch (StorageException e) {
      throw Failures.of(e);
    } finally {
      if (!advanced) {
        run();
      }
      Reference.reachabilityFence(this);
    }
  }

  /** Releases the pin. */
  @Override
  public void run() {
    release.clean();
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL | IMMUTABLE;
  }
}
