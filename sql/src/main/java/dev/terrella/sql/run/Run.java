package dev.terrella.sql.run;

import dev.terrella.Layer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of a plan, on one snapshot and one thread at a time. */
public final class Run implements AutoCloseable {
  private static final int ROWS_PER_CHECK = 64;

  private final Function<String, Layer> layers;
  private final @Nullable Object[] slots;
  private final Stop stop;
  private final Deque<Runnable> closing = new ArrayDeque<>();
  private int rows;

  public Run(Function<String, Layer> layers, @Nullable Object[] slots, Stop stop) {
    this.layers = layers;
    this.slots = slots;
    this.stop = stop;
  }

  public Layer layer(String name) {
    return layers.apply(name).stoppedBy(stop);
  }

  /** Throws soon after the statement is stopped. Every loop that does not read a layer calls it. */
  public void check() {
    if (rows++ % ROWS_PER_CHECK == 0) {
      stop.check();
    }
  }

  public void checkNow() {
    stop.check();
  }

  public void set(Expr.Slot slot, @Nullable Object value) {
    slots[slot.index()] = value;
  }

  public Evaluator[] bind(List<? extends Expr> expressions) {
    Evaluator[] bound = new Evaluator[expressions.size()];
    for (int i = 0; i < bound.length; i++) {
      bound[i] = bind(expressions.get(i));
    }
    return bound;
  }

  /** What reads no column is worked out once, so a constant shape keeps its index. */
  public Evaluator bind(Expr expression) {
    if (expression instanceof Expr.Column column) {
      int index = column.index();
      return row -> row[index];
    } else if (expression instanceof Expr.Constant constant) {
      return row -> constant.value();
    } else if (expression instanceof Expr.Slot slot) {
      return row -> slots[slot.index()];
    }
    Expr.Call call = (Expr.Call) expression;
    Evaluator evaluator = call.operator().bind(call, bind(call.operands()), this);
    return call.isFixed() ? kept(call.outer(), evaluator) : evaluator;
  }

  /** Returns an evaluator that keeps its value until one of some slots changes. */
  public Evaluator kept(Set<Expr.Slot> read, Evaluator evaluator) {
    int[] indexes = read.stream().mapToInt(Expr.Slot::index).toArray();
    return new Evaluator() {
      private final @Nullable Object[] seen = new Object[indexes.length];
      private boolean known;
      private @Nullable Object value;

      @Override
      public @Nullable Object of(@Nullable Object[] row) {
        for (int i = 0; i < indexes.length; i++) {
          known &= seen[i] == slots[indexes[i]];
          seen[i] = slots[indexes[i]];
        }
        if (!known) {
          value = evaluator.of(row);
          known = true;
        }
        return value;
      }
    };
  }

  public void onClose(Runnable action) {
    closing.push(action);
  }

  @Override
  public void close() {
    if (!closing.isEmpty()) {
      try {
        closing.pop().run();
      } finally {
        close();
      }
    }
  }
}
