package dev.terrella.read;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A stream that lets its source go when a terminal operation ends, even one that stops early, as
 * {@code findFirst} does. A source cannot see that for itself. An iterator has no end to see, and a
 * stream of primitives is passed on as it is.
 *
 * <p>It is written out because a dynamic proxy would add to the start-up of every process.
 */
final class ClosingStream<T> implements Stream<T> {
  /** Lets go of the source, and runs none of the caller's own handlers. */
  interface Release extends AutoCloseable {
    @Override
    void close();
  }

  private final Stream<T> stream;
  private final Release release;

  ClosingStream(Stream<T> stream, Release release) {
    this.stream = stream;
    this.release = release;
  }

  private <R> Stream<R> then(Stream<R> next) {
    return new ClosingStream<>(next, release);
  }

  @Override
  public Stream<T> filter(Predicate<? super T> test) {
    return then(stream.filter(test));
  }

  @Override
  public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
    return then(stream.map(mapper));
  }

  @Override
  public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
    return then(stream.flatMap(mapper));
  }

  @Override
  public <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
    return then(stream.mapMulti(mapper));
  }

  @Override
  public Stream<T> distinct() {
    return then(stream.distinct());
  }

  @Override
  public Stream<T> sorted() {
    return then(stream.sorted());
  }

  @Override
  public Stream<T> sorted(Comparator<? super T> order) {
    return then(stream.sorted(order));
  }

  @Override
  public Stream<T> peek(Consumer<? super T> action) {
    return then(stream.peek(action));
  }

  @Override
  public Stream<T> limit(long count) {
    return then(stream.limit(count));
  }

  @Override
  public Stream<T> skip(long count) {
    return then(stream.skip(count));
  }

  @Override
  public Stream<T> takeWhile(Predicate<? super T> test) {
    return then(stream.takeWhile(test));
  }

  @Override
  public Stream<T> dropWhile(Predicate<? super T> test) {
    return then(stream.dropWhile(test));
  }

  @Override
  public Stream<T> sequential() {
    return then(stream.sequential());
  }

  @Override
  public Stream<T> parallel() {
    return then(stream.parallel());
  }

  @Override
  public Stream<T> unordered() {
    return then(stream.unordered());
  }

  @Override
  public Stream<T> onClose(Runnable handler) {
    return then(stream.onClose(handler));
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    try (release) {
      stream.forEach(action);
    }
  }

  @Override
  public void forEachOrdered(Consumer<? super T> action) {
    try (release) {
      stream.forEachOrdered(action);
    }
  }

  @Override
  public Object[] toArray() {
    try (release) {
      return stream.toArray();
    }
  }

  @Override
  public <A> A[] toArray(IntFunction<A[]> maker) {
    try (release) {
      return stream.toArray(maker);
    }
  }

  @Override
  public List<T> toList() {
    try (release) {
      return stream.toList();
    }
  }

  @Override
  public T reduce(T identity, BinaryOperator<T> adder) {
    try (release) {
      return stream.reduce(identity, adder);
    }
  }

  @Override
  public Optional<T> reduce(BinaryOperator<T> adder) {
    try (release) {
      return stream.reduce(adder);
    }
  }

  @Override
  public <U> U reduce(U identity, BiFunction<U, ? super T, U> adder, BinaryOperator<U> joiner) {
    try (release) {
      return stream.reduce(identity, adder, joiner);
    }
  }

  @Override
  public <R> R collect(Supplier<R> maker, BiConsumer<R, ? super T> adder, BiConsumer<R, R> joiner) {
    try (release) {
      return stream.collect(maker, adder, joiner);
    }
  }

  @Override
  public <R, A> R collect(Collector<? super T, A, R> collector) {
    try (release) {
      return stream.collect(collector);
    }
  }

  @Override
  public Optional<T> min(Comparator<? super T> order) {
    try (release) {
      return stream.min(order);
    }
  }

  @Override
  public Optional<T> max(Comparator<? super T> order) {
    try (release) {
      return stream.max(order);
    }
  }

  @Override
  public long count() {
    try (release) {
      return stream.count();
    }
  }

  @Override
  public boolean anyMatch(Predicate<? super T> test) {
    try (release) {
      return stream.anyMatch(test);
    }
  }

  @Override
  public boolean allMatch(Predicate<? super T> test) {
    try (release) {
      return stream.allMatch(test);
    }
  }

  @Override
  public boolean noneMatch(Predicate<? super T> test) {
    try (release) {
      return stream.noneMatch(test);
    }
  }

  @Override
  public Optional<T> findFirst() {
    try (release) {
      return stream.findFirst();
    }
  }

  @Override
  public Optional<T> findAny() {
    try (release) {
      return stream.findAny();
    }
  }

  @Override
  public IntStream mapToInt(ToIntFunction<? super T> mapper) {
    return stream.mapToInt(mapper);
  }

  @Override
  public LongStream mapToLong(ToLongFunction<? super T> mapper) {
    return stream.mapToLong(mapper);
  }

  @Override
  public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
    return stream.mapToDouble(mapper);
  }

  @Override
  public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
    return stream.flatMapToInt(mapper);
  }

  @Override
  public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
    return stream.flatMapToLong(mapper);
  }

  @Override
  public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
    return stream.flatMapToDouble(mapper);
  }

  @Override
  public Iterator<T> iterator() {
    return stream.iterator();
  }

  @Override
  public Spliterator<T> spliterator() {
    return stream.spliterator();
  }

  @Override
  public boolean isParallel() {
    return stream.isParallel();
  }

  @Override
  public void close() {
    stream.close();
  }
}
