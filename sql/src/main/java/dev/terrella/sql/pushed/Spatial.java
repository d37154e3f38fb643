package dev.terrella.sql.pushed;

import dev.terrella.Earth;
import dev.terrella.Relation;
import dev.terrella.sql.function.ShapeRelations;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.value.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call that asks for a relation or a distance, seen from one of its two shapes.
 *
 * @param own the shape that varies with the row
 * @param other the shape that does not
 * @param swapped whether the own shape is the second
 * @param rest the arguments after the shapes
 */
public record Spatial(String function, Expr own, Expr other, boolean swapped, List<Expr> rest) {
  /** Returns a relation between a row's shape and a fixed one, or null for any other expression. */
  public static @Nullable Spatial relation(Expr call) {
    return call instanceof Expr.Call given
            && ShapeRelations.isRelation(given.operator().word(), given.operands().size())
        ? of(given)
        : null;
  }

  /** As {@link #relation}, for a distance. */
  public static @Nullable Spatial distance(Expr call) {
    return call.calls("st_distance") || call.calls("st_distancesphere")
        ? of((Expr.Call) call)
        : null;
  }

  static @Nullable Spatial of(Expr.Call call) {
    boolean swapped = call.operand(0).isFixed();
    Expr own = call.operand(swapped ? 1 : 0);
    Expr other = call.operand(swapped ? 0 : 1);
    List<Expr> rest =
        call.calls("st_distancesphere")
            ? List.of(new Expr.Constant(false, SqlType.BOOLEAN))
            : call.operands().subList(2, call.operands().size());
    return !own.isFixed() && other.isFixed() && rest.stream().allMatch(Expr::isFixed)
        ? new Spatial(call.operator().word(), own, other, swapped, rest)
        : null;
  }

  /** Tells whether the own shape is a table's geom. */
  public boolean isOn(Table table) {
    return own instanceof Expr.Column column && column.index() == table.geom();
  }

  /** Returns "own RELATION other", or null if the call is null for all. */
  @Nullable Relation relation(Fixed values, boolean reversed) {
    return ShapeRelations.relation(
        function, rest.stream().map(values::of).toArray(), swapped != reversed);
  }

  /** Returns the surface of a distance, or null if the call is null for all. */
  @Nullable Earth earth(Fixed values) {
    Object spheroid = rest.isEmpty() ? (Object) true : values.of(rest.get(0));
    return spheroid == null ? null : (Boolean) spheroid ? Earth.WGS84 : Earth.SPHERE;
  }
}
