package dev.terrella.formats.cql2;

import dev.terrella.Condition;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Expression;
import dev.terrella.InvalidDataException;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.formats.cql2.Syntax.Call;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The functions of a filter that take shapes. */
final class Places {
  static final List<String> TESTS =
      List.of(
          "s_intersects",
          "s_disjoint",
          "s_equals",
          "s_touches",
          "s_crosses",
          "s_overlaps",
          "s_within",
          "s_contains",
          "s_covers",
          "s_coveredby",
          "s_relate",
          "s_dwithin");

  /** Those that read otherwise with their shapes swapped. */
  private static final Map<String, Relation> CONVERSES =
      Map.of(
          "s_within", Relation.CONTAINS,
          "s_contains", Relation.WITHIN,
          "s_covers", Relation.COVERED_BY,
          "s_coveredby", Relation.COVERS);

  private final Names names;
  private final Function<Syntax.Shape, Window> reader;
  private final Earth earth;

  Places(Names names, Function<Syntax.Shape, Window> reader, Earth earth) {
    this.names = names;
    this.reader = reader;
    this.earth = earth;
  }

  static boolean isLiteral(Syntax syntax) {
    return syntax.bare() instanceof Syntax.Shape
        || (syntax.bare() instanceof Call call && call.name().equals("bbox"));
  }

  Condition test(Call call) {
    call.taking(call.name().equals("s_relate") || call.name().equals("s_dwithin") ? 3 : 2);
    Window first = window(call.get(0));
    Window second = window(call.get(1));
    if (first != null && second != null) {
      return relation(call, false).holds(first, second) ? Condition.ALWAYS : Condition.ALWAYS.not();
    } else if (second != null) {
      return Condition.of(relation(call, false), second);
    } else if (first != null) {
      return Condition.of(relation(call, true), first);
    } else if (call.name().equals("s_relate")) {
      throw new Mistake(call.at(), "S_RELATE needs a shape on one side");
    }
    // Every shape stands to itself as a point does.
    Condition hasPoints = Condition.of(Relation.INTERSECTS, Window.box(-180, -90, 180, 90));
    Window point = Window.point(0, 0);
    return relation(call, false).holds(point, point) ? hasPoints : hasPoints.not();
  }

  private Relation relation(Call call, boolean swapped) {
    if (call.name().equals("s_dwithin")) {
      Object given = literal(call.get(2));
      Distance distance =
          given instanceof Number metres
              ? Distance.ofMetres(metres.doubleValue())
              : Distance.parse(String.valueOf(given));
      return Relation.near(distance.on(earth));
    } else if (call.name().equals("s_relate")) {
      String pattern = String.valueOf(literal(call.get(2)));
      if (!pattern.matches("(?i)[TF*012]{9}")) {
        throw new Mistake(call.get(2).at(), "a pattern is nine of T, F, *, 0, 1 and 2, in quotes");
      }
      return Relation.parse(
          swapped
              ? pattern.replaceAll("(.)(.)(.)(.)(.)(.)(.)(.)(.)", "$1$4$7$2$5$8$3$6$9")
              : pattern);
    }
    Relation relation = Relation.parse(call.name().substring("s_".length()));
    return swapped ? CONVERSES.getOrDefault(call.name(), relation) : relation;
  }

  Expression metres(Call call) {
    Window first = window(call.taking(2).get(0));
    Window second = window(call.get(1));
    if (first != null && second != null) {
      OptionalDouble metres = first.metresTo(second, earth);
      return Expression.of(metres.isPresent() ? (Object) metres.getAsDouble() : null);
    }
    Window other = first != null ? first : second;
    if (other == null) {
      throw new Mistake(call.at(), "S_DISTANCE needs a shape on one side");
    }
    return Expression.metresTo(other, earth);
  }

  /** Returns null for the feature's own geometry. */
  private @Nullable Window window(Syntax given) {
    Syntax syntax = given.bare();
    try {
      if (syntax instanceof Syntax.Shape shape) {
        return reader.apply(shape);
      } else if (syntax instanceof Call call && call.name().equals("bbox")) {
        return box(call);
      }
    } catch (InvalidDataException | IllegalArgumentException e) {
      String reason = String.valueOf(e.getMessage());
      throw new Mistake(
          syntax.at(),
          reason.replace("BOX(west south, east north)", "BBOX(west, south, east, north)"));
    }
    if (names.isGeometry(syntax)) {
      return null;
    }
    throw new Mistake(
        syntax.at(), "expected geom, or a shape such as POINT(10 60) or BBOX(0, 50, 10, 60)");
  }

  /** Heights, which a box of six numbers has, are not stored and so not asked about. */
  private static Window box(Call call) {
    int half = call.arguments().size() == 6 ? 3 : 2;
    call.taking(2 * half);
    double[] sides = new double[2 * half];
    for (int i = 0; i < sides.length; i++) {
      if (!(literal(call.get(i)) instanceof Number number)) {
        throw new Mistake(call.get(i).at(), "a side of a box is a number");
      }
      sides[i] = number.doubleValue();
    }
    return Window.box(sides[0], sides[1], sides[half], sides[half + 1]);
  }

  private static @Nullable Object literal(Syntax syntax) {
    if (syntax.bare() instanceof Syntax.Literal literal) {
      return literal.value();
    }
    throw new Mistake(syntax.at(), "only a plain number or string can stand here");
  }
}
