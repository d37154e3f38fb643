package dev.terrella.sql.step;

import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row for each item of the array in its input's one row, and its number if that is wanted. */
public record Unnest(Step input, boolean numbered) implements Step {
  @Override
  public Supplier<Rows> bind(Run run) {
    Supplier<Rows> source = input.bind(run);
    return () -> {
      List<?> items = source.get().toList().get(0)[0] instanceof List<?> list ? list : List.of();
      return Rows.of(
          IntStream.range(0, items.size())
              .mapToObj(i -> Arrays.copyOf(new @Nullable Object[] {items.get(i), i + 1L}, width()))
              .iterator(),
          run);
    };
  }

  @Override
  public int width() {
    return numbered ? 2 : 1;
  }

  @Override
  public List<Step> inputs() {
    return List.of(input);
  }

  @Override
  public String describe() {
    return "A row for each item";
  }
}
