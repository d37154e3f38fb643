package dev.terrella.sql.pushed;

import dev.terrella.Counted;
import dev.terrella.Feature;
import dev.terrella.Join;
import dev.terrella.Layer;
import dev.terrella.Match;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Range;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The engine's join of two tables, on all cores. Its columns are theirs and then one more, for the
 * distance of the nearest or for a count.
 *
 * @param loop the same rows the slow way, for what the engine's join does not cover
 */
public record LayerJoin(
    Scan first, Scan second, Pairing pairing, Join.Keep keep, Output output, Supplier<Step> loop)
    implements Step {
  /** What its rows are. */
  public enum Output {
    PAIRS(""),
    /** One row, with the number of the others. */
    COUNT(", counting"),
    /** Each of the first table's, with the number of its partners. */
    COUNT_FOR_FIRST(", counting for each of the first"),
    COUNT_FOR_SECOND(", counting for each of the second");

    private final String wording;

    Output(String wording) {
      this.wording = wording;
    }
  }

  public LayerJoin giving(Output other, BitSet needed) {
    Scan one = first.reading(needed.get(0, first.width()));
    return new LayerJoin(
        one, second.reading(needed.get(first.width(), width() - 1)), pairing, keep, other, loop);
  }

  @Override
  public Supplier<Rows> bind(Run run) {
    Layer one = run.layer(first.table().name());
    Layer other = run.layer(second.table().name());
    // By SQL, a row with no shape has a null distance, and so comes last rather than never.
    if (pairing.distance() != null
        && pairing.relation() == null
        && (hasNoShape(one) || hasNoShape(other))) {
      return loop.get().bind(run);
    }
    boolean pairs = output == Output.PAIRS;
    Decoder ofFirst =
        new Decoder(
            first.table(),
            first.needed(),
            one,
            pairs && first.table().size() <= second.table().size());
    Decoder ofSecond =
        new Decoder(
            second.table(),
            second.needed(),
            other,
            pairs && second.table().size() <= first.table().size());
    Supplier<Query> firsts = first.queries(run, one, ofFirst.select(Query.all()));
    Supplier<Query> seconds = second.queries(run, other, ofSecond.select(Query.all()));
    boolean swapped = output == Output.COUNT_FOR_SECOND;
    return () -> {
      Join asked = pairing.join(run, swapped);
      Query partners = asked == null ? seconds.get().where(Conditions.NEVER) : seconds.get();
      Join kept = (asked == null ? Join.on(Relation.INTERSECTS) : asked).keep(keep);
      Join join =
          swapped
              ? kept.first(partners).second(firsts.get())
              : kept.first(firsts.get()).second(partners);
      return switch (output) {
        case COUNT -> Count.row(one.joinCount(join, other), width(), run);
        case COUNT_FOR_FIRST ->
            Rows.of(one.countEachFeature(join, other), counted -> counted(counted, ofFirst, 0));
        case COUNT_FOR_SECOND ->
            Rows.of(
                other.countEachFeature(join, one),
                counted -> counted(counted, ofSecond, first.width()));
        case PAIRS ->
            ofFirst.needsOnlyIds() && ofSecond.needsOnlyIds()
                ? Rows.of(one.joinIds(join, other), match -> pair(match, ofFirst, ofSecond))
                : Rows.of(one.joinFeatures(join, other), match -> pair(match, ofFirst, ofSecond));
      };
    };
  }

  private static boolean hasNoShape(Layer layer) {
    return layer.info().withoutGeometry() > 0;
  }

  private @Nullable Object[] pair(Match<?> match, Decoder ofFirst, Decoder ofSecond) {
    @Nullable Object[] row = ofFirst.fill(match.first(), new Object[width()], 0);
    Object partner = match.second();
    if (partner != null) {
      ofSecond.fill(partner, row, first.width());
      row[row.length - 1] = pairing.distance() == null ? null : match.metres();
    }
    return row;
  }

  private @Nullable Object @Nullable [] counted(
      Counted<Feature> counted, Decoder decoder, int from) {
    if (counted.count() == 0 && keep == Join.Keep.MATCHED) {
      return null;
    }
    @Nullable Object[] row = decoder.fill(counted.value(), new Object[width()], from);
    row[row.length - 1] = counted.count();
    return row;
  }

  @Override
  public int width() {
    return first.width() + second.width() + 1;
  }

  @Override
  public List<Step> inputs() {
    return List.of(first, second);
  }

  @Override
  public List<Expr> expressions() {
    return pairing.expressions();
  }

  @Override
  public String describe() {
    boolean semi = pairing.distance() == null && !pairing.limit().equals(Range.ALL);
    String kind =
        keep == Join.Keep.UNMATCHED
            ? "anti "
            : keep == Join.Keep.ALL ? "left " : semi ? "semi " : "";
    return "Engine " + kind + "join: " + pairing.wording() + output.wording;
  }
}
