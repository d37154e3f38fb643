package dev.terrella.sql.pushed;

import java.util.Comparator;
import dev.terrella.Database;
import dev.terrella.Distance;
import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import java.nio.file.Files;
import dev.terrella.sql.value.Geography;
import java.io.IOException;
import java.util.stream.IntStream;
import dev.terrella.Layer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.run.Step;
import java.util.stream.Stream;
import java.util.function.Supplier;

/**
 * Reads its input once, loads a shape of each row into a temporary database, and then gives the rows
 * whose boxes are near an outer shape. A filter above it makes the exact test.
 */
public record ShapeLookup(Step input, Spatial relation) implements Step {
  /** So few are quicker to test than to load. */
  private static final int FEW = 8;

  /** A box or a circle is stored as an outline that is within 1 cm of it. */
  private static final double SLACK_METRES = 0.02;

  private static final String LAYER = "rows";

  @Override
  public Supplier<Rows> bind(Run run) {
    Supplier<Rows> source = input.bind(run);
    Evaluator own = run.bind(relation.own());
    Fixed values = new Fixed(run);
    return new Supplier<>() {
      private @Nullable List<@Nullable Object[]> rows;
      private @Nullable Layer index;

      @Override
      public Rows get() {
        if (rows == null) {
          rows = source.get().toList();
          index = rows.size() <= FEW ? null : load(rows, own, run);
        }
        List<@Nullable Object[]> all = rows;
        if (index == null) {
          return Rows.of(all.iterator(), run);
        }
        Relation asked = relation.relation(values, false);
        if (asked == null || !(values.of(relation.other()) instanceof Geography shape) || shape.isEmpty()) {
          return Rows.NONE;
        }
        Distance reach = asked.distance().orElse(Distance.ofMetres(0));
        Relation near = Relation.near(Distance.ofMetres(reach.metres() + SLACK_METRES).on(reach.earth()));
        run.check();
        return Rows.of(index.ids(Query.of(near, shape.window()).filter(dev.terrella.Filter.BOXES_ONLY)), id -> all.get((int) id.asLong()));
      }
    };
  }

  private static Layer load(List<@Nullable Object[]> rows, Evaluator shapeOf, Run run) {
    Path folder;
    try {
      folder = Files.createTempDirectory("terrella-join");
    } catch (IOException e) {
      throw SqlError.State.SYSTEM.error("cannot make a temporary folder for a join: " + e.getMessage(), e);
    }
    run.onClose(() -> remove(folder));
    Database database = Database.open(folder.resolve("rows.terrella"));
    run.onClose(database::close);
    Stream<Feature> features =
        IntStream.range(0, rows.size()).mapToObj(i -> {
          run.check();
          return shapeOf.of(rows.get(i)) instanceof Geography shape ? Feature.of(i, shape.geometry()).withRules(shape.rules()) : Feature.of(i, null);
        });
    database.load(LAYER, FeatureSource.of(features::iterator));
    return database.layer(LAYER);
  }

  private static void remove(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException stillMapped) {
      // Windows keeps a mapped file until it is collected. The answer is whole either way.
    }
  }

  @Override
  public int width() {
    return input.width();
  }

  @Override
  public List<Step> inputs() {
    return List.of(input);
  }

  @Override
  public List<Expr> expressions() {
    return Stream.concat(Stream.of(relation.own(), relation.other()), relation.rest().stream()).toList();
  }

  @Override
  public String describe() {
    return "Engine index, built for this query, of " + relation.own() + " near " + relation.other();
  }
}
