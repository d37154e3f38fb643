package dev.terrella.formats.io;

import dev.terrella.Feature;
import dev.terrella.TerrellaException;
import dev.terrella.pipeline.Pipeline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A source that cuts rows off its file on one thread, and makes features of them on all cores. */
public abstract class ParallelSource extends RowSource {
  private static final int BATCH_BYTES = 1 << 17;

  /** What a row weighs beyond its bytes, so that a batch of tiny rows stays small. */
  private static final int ROW_BYTES = 64;

  /** A row that is cut off and not yet parsed. */
  public record Cut(int bytes, Supplier<Feature> parser) {}

  private record Pending(long position, Supplier<Feature> parser) {}

  private record Batch(List<Pending> rows, long bytes) implements Pipeline.Job<List<Outcome>> {
    @Override
    public List<Outcome> call() {
      List<Outcome> outcomes = new ArrayList<>(rows.size());
      for (Pending row : rows) {
        try {
          outcomes.add(new Outcome(row.position(), row.parser().get(), null));
        } catch (RuntimeException e) {
          outcomes.add(new Outcome(row.position(), null, e));
        }
      }
      return outcomes;
    }
  }

  private final Pipeline<List<Outcome>> pipeline;
  private Iterator<Outcome> ready = Collections.emptyIterator();
  private long cutting;
  private boolean exhausted;

  protected ParallelSource(Input input, String unit) {
    super(input, unit);
    pipeline = input.own(new Pipeline<>(this::nextBatch));
  }

  /**
   * Cuts off the next row, or returns null at the end. Calls {@link #cutting} first. A failure here
   * ends the reading, after the rows before it; a {@link BadRow} from the parser does not.
   */
  protected abstract @Nullable Cut cut() throws IOException;

  /** Gives the position of the row that is being cut off. */
  protected final void cutting(long position) {
    cutting = position;
  }

  @Override
  protected final @Nullable Feature read() throws IOException {
    while (!ready.hasNext()) {
      List<Outcome> next = pipeline.next();
      if (next == null) {
        return null;
      }
      ready = next.iterator();
    }
    Outcome outcome = ready.next();
    moveTo(outcome.position());
    return outcome.featureOrThrow();
  }

  private @Nullable Batch nextBatch() {
    List<Pending> rows = new ArrayList<>();
    int bytes = 0;
    while (!exhausted && bytes < BATCH_BYTES) {
      try {
        Cut cut = cut();
        exhausted = cut == null;
        if (cut != null) {
          rows.add(new Pending(cutting, cut.parser()));
          bytes += cut.bytes() + ROW_BYTES;
        }
      } catch (IOException | RuntimeException e) {
        exhausted = true;
        TerrellaException failure = Failures.reading(describe(cutting), e);
        rows.add(
            new Pending(
                cutting,
                () -> {
                  throw failure;
                }));
      }
    }
    return rows.isEmpty() ? null : new Batch(rows, bytes);
  }
}
