package dev.terrella.read;

import dev.terrella.storage.file.StorageException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Results that are read lazily from a pinned commit. The pin is released when they run out or fail,
 * when a terminal operation ends, when the stream is closed, or when it has become unreachable.
 */
final class PinnedStream<T> implements Spliterator<T>, Runnable, ClosingStream.Release {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Pins pins;
  private final Results<T> results;
  private final Cleaner.Cleanable release;
  private final Abandonment abandonment;
  private final UnaryOperator<RuntimeException> failures;
  private final List<T> head;
  private int headUsed;
  private boolean exhausted;

  private PinnedStream(
      Pins pins, List<T> head, Results<T> results, UnaryOperator<RuntimeException> failures) {
    this.failures = failures;
    this.pins = pins;
    this.head = head;
    this.results = results;
    abandonment = new Abandonment(pins);
    release = CLEANER.register(this, abandonment);
  }

  /** Releases the pins, and warns the first time that it was left to the garbage collector. */
  private static final class Abandonment implements Runnable {
    private static final AtomicBoolean WARNED = new AtomicBoolean();

    private final Pins pins;
    private volatile boolean ended;

    Abandonment(Pins pins) {
      this.pins = pins;
    }

    @Override
    public void run() {
      pins.run();
      if (!ended && !WARNED.getAndSet(true)) {
        System.getLogger("dev.terrella")
            .log(
                System.Logger.Level.WARNING,
                ("a stream of layer '"
                        + pins.first().stored().name()
                        + "' was left unfinished, and")
                    + " kept its commit's space from reuse until a garbage collection: close it");
      }
    }
  }

  /**
   * Takes over the pins, unless it throws. It reads some results ahead: if those are all, the pins
   * are released at once, which spares a small query the cleaner and its lock.
   */
  static <T> Stream<T> of(
      Pins pins, Results<T> results, int ahead, UnaryOperator<RuntimeException> failures) {
    List<T> head = new ArrayList<>();
    while (head.size() < ahead) {
      T result = results.next();
      if (result == null) {
        results.close();
        pins.run();
        return head.stream();
      }
      head.add(result);
    }
    PinnedStream<T> source = new PinnedStream<>(pins, head, results, failures);
    return new ClosingStream<>(StreamSupport.stream(source, false).onClose(source), source);
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    if (exhausted) {
      return false;
    }
    boolean advanced = false;
    try {
      advanced = advance(action);
      return advanced;
    } catch (StorageException e) {
      throw failures.apply(e);
    } finally {
      if (!advanced) {
        run();
      }
      Reference.reachabilityFence(this);
    }
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    try {
      while (!exhausted) {
        advance(action);
      }
    } catch (StorageException e) {
      throw failures.apply(e);
    } finally {
      run();
      Reference.reachabilityFence(this);
    }
  }

  private boolean advance(Consumer<? super T> action) {
    // The results may hold pages, which are only safe to read while the pin lasts.
    pins.ensureOpen();
    T result = headUsed < head.size() ? head.get(headUsed++) : results.next();
    if (result == null) {
      exhausted = true;
      return false;
    }
    action.accept(result);
    return true;
  }

  /** Releases the pin. */
  @Override
  public void run() {
    results.close();
    abandonment.ended = true;
    release.clean();
  }

  @Override
  public void close() {
    run();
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
