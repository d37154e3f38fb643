package dev.terrella.sql.pushed;

import dev.terrella.Database;
import dev.terrella.Distance;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads its input once, loads a shape of each row into a temporary database, and then gives the
 * rows whose boxes are near an outer shape. A filter above it makes the exact test.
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
        if (asked == null
            || !(values.of(relation.other()) instanceof Geography shape)
            || shape.isEmpty()) {
          return Rows.NONE;
        }
        Distance reach = asked.distance().orElse(Distance.ofMetres(0));
        Relation near =
            Relation.near(Distance.ofMetres(reach.metres() + SLACK_METRES).on(reach.earth()));
        run.check();
        return Rows.of(
            index.ids(Query.of(near, shape.window()).filter(dev.terrella.Filter.BOXES_ONLY)),
            id -> all.get((int) id.asLong()));
      }
    };
  }

  private static Layer load(List<@Nullable Object[]> rows, Evaluator shapeOf, Run run) {
    Path folder;
    try {
      folder = Files.createTempDirectory("terrella-join");
    } catch (IOException e) {
      throw SqlError.State.SYSTEM.error(
          "cannot make a temporary folder for a join: " + e.getMessage(), e);
    }
    run.onClose(() -> remove(folder));
    Database database = Database.open(folder.resolve("rows.terrella"));
    run.onClose(database::close);
    Iterable<Feature> features =
        () ->
            IntStream.range(0, rows.size())
                .mapToObj(
                    i -> {
                      run.check();
                      return shapeOf.of(rows.get(i)) instanceof Geography shape
                          ? Feature.of(i, shape.geometry()).withRules(shape.rules())
                          : Feature.of(i, null);
                    })
                .iterator();
    database.load(LAYER, FeatureSource.of(features));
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
    return Stream.concat(Stream.of(relation.own(), relation.other()), relation.rest().stream())
        .toList();
  }

  @Override
  public String describe() {
    return "Engine index, built for this query, of " + relation.own() + " near " + relation.other();
  }
}
