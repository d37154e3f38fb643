package dev.terrella.sql.function;

import dev.terrella.Construct;
import dev.terrella.Extent;
import dev.terrella.Union;
import dev.terrella.sql.value.Geography;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One shape from a group's. Each is null for a group with no shape. */
final class ShapeAggregates {
  private ShapeAggregates() {}

  static void addTo(Functions table) {
    table.addAggregate("ST_Union(geography) geography", United::new);
    table.addAggregate("ST_Collect(geography) geography", () -> new Listed(false));
    table.addAggregate("ST_MakeLine(geography) geography", () -> new Listed(true));
    table.addAggregate("ST_Extent(geography) box2d", Spanned::new);
  }

  private static final class United implements Mergeable {
    private final Union union = new Union();
    private boolean any;

    @Override
    public void add(Arguments row) {
      union.add(row.window(0));
      any = true;
    }

    @Override
    public @Nullable Object result() {
      return any ? Geography.of(union.result()) : null;
    }

    @Override
    public List<?> summary() {
      return Stream.ofNullable(result()).toList();
    }
  }

  private static final class Listed implements Mergeable {
    private final Gathered shapes = new Gathered();
    private final boolean asLine;

    Listed(boolean asLine) {
      this.asLine = asLine;
    }

    @Override
    public void add(Arguments row) {
      shapes.add(row.shape(0));
    }

    @Override
    public @Nullable Object result() {
      return asLine ? shapes.line() : shapes.collection();
    }

    @Override
    public List<?> summary() {
      return shapes.parts().stream().map(Geography::of).toList();
    }
  }

  /**
   * The least box around all: it leaves out the widest gap in longitude, if that is a degree or
   * more.
   */
  private static final class Spanned implements Mergeable {
    /** By the whole degree in which they start: the least west and the greatest east of spans. */
    private final TreeMap<Integer, double[]> spans = new TreeMap<>();

    private double south = 90;
    private double north = -90;

    @Override
    public void add(Arguments row) {
      Extent box =
          row.value(0) instanceof Extent given
              ? given
              : Construct.extent(row.window(0)).orElse(null);
      if (box == null) {
        return;
      }
      south = Math.min(south, box.south());
      north = Math.max(north, box.north());
      if (box.west() > box.east()) {
        cover(box.west(), 180);
        cover(-180, box.east());
      } else {
        cover(box.west(), box.east());
      }
    }

    @Override
    public List<?> summary() {
      return spans.values().stream()
          .map(span -> new Extent(span[0], south, span[1], north))
          .toList();
    }

    private void cover(double west, double east) {
      double[] span =
          spans.computeIfAbsent((int) Math.floor(west), unused -> new double[] {west, east});
      span[0] = Math.min(span[0], west);
      span[1] = Math.max(span[1], east);
    }

    @Override
    public @Nullable Object result() {
      if (spans.isEmpty()) {
        return null;
      }
      double west = spans.firstEntry().getValue()[0];
      double east = spans.values().stream().mapToDouble(span -> span[1]).max().orElseThrow();
      double widest = Math.max(1, west + 360 - east);
      double reached = west;
      for (double[] span : spans.values()) {
        if (span[0] - reached > widest) {
          widest = span[0] - reached;
          west = span[0];
          east = reached;
        }
        reached = Math.max(reached, span[1]);
      }
      return new Extent(west, south, east, north);
    }
  }
}
