package dev.terrella.sql.function;

import static java.util.Objects.requireNonNull;

import dev.terrella.Construct;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Relation;
import dev.terrella.sql.value.SqlError;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Relations and measures. With an empty shape, every relation but ST_Disjoint is false. */
public final class ShapeRelations {
  private static final Map<String, Relation> NAMED =
      Map.of(
          "ST_Intersects", Relation.INTERSECTS,
          "ST_Within", Relation.WITHIN,
          "ST_Contains", Relation.CONTAINS,
          "ST_ContainsProperly", Relation.ENCLOSES,
          "ST_Covers", Relation.COVERS,
          "ST_CoveredBy", Relation.COVERED_BY,
          "ST_Touches", Relation.TOUCHES,
          "ST_Crosses", Relation.CROSSES,
          "ST_Overlaps", Relation.OVERLAPS,
          "ST_Equals", Relation.EQUALS);

  private static final Map<String, Relation> BY_NAME =
      NAMED.entrySet().stream()
          .collect(
              Collectors.toMap(
                  named -> named.getKey().toLowerCase(Locale.ROOT), Map.Entry::getValue));

  private ShapeRelations() {}

  static void addTo(Functions table) {
    NAMED.forEach(
        (name, relation) ->
            table.add(name + "(geography, geography) boolean", a -> holds(relation, a)));
    table.add("ST_Disjoint(geography, geography) boolean", a -> !holds(Relation.INTERSECTS, a));
    table.add("ST_Relate(geography, geography) text", a -> a.window(0).relate(a.window(1)));
    table.add("ST_Relate(geography, geography, text) boolean", a -> holds(pattern(a.text(2)), a));
    table.add(
        "ST_DWithin(geography, geography, double, boolean?) boolean",
        a -> holds(near(a.real(2), a.earth(3)), a));

    table.add("ST_Distance(geography, geography, boolean?) double", a -> metres(a, a.earth(2)));
    table.add("ST_DistanceSphere(geography, geography) double", a -> metres(a, Earth.SPHERE));
    table.add("ST_Area(geography, boolean?) double", a -> a.window(0).squareMetres(a.earth(1)));
    table.add(
        "ST_Length(geography, boolean?) double",
        a -> ShapeAccessors.only(a.shape(0), 1).window().lengthMetres(a.earth(1)));
    table.add(
        "ST_Perimeter(geography, boolean?) double",
        a -> ShapeAccessors.only(a.shape(0), 2).window().lengthMetres(a.earth(1)));
    table.add(
        "ST_Azimuth(geography, geography) double",
        a -> {
          OptionalDouble degrees =
              isEmpty(a)
                  ? OptionalDouble.empty()
                  : Construct.azimuthDegrees(a.window(0), a.window(1), Earth.WGS84);
          return degrees.isPresent() ? (Object) Math.toRadians(degrees.getAsDouble()) : null;
        });
    table.add(
        "ST_LineLocatePoint(geography, geography, boolean?) double",
        a ->
            isEmpty(a)
                ? null
                : (Object) Construct.fractionAlong(a.window(0), a.window(1), a.earth(2)));
  }

  /** Tells whether a call, with so many arguments, asks for a {@link #relation}. */
  public static boolean isRelation(String name, int arguments) {
    return BY_NAME.containsKey(name)
        || name.equals("st_dwithin")
        || (name.equals("st_relate") && arguments == 3);
  }

  /**
   * Returns what a call asks of its two shapes, or null if that is null for any shapes.
   *
   * @param rest the arguments after the shapes
   * @param swapped whether to read it from the second shape to the first
   */
  public static @Nullable Relation relation(String name, @Nullable Object[] rest, boolean swapped) {
    if (Arrays.asList(rest).contains(null)) {
      return null;
    }
    Arguments a = new Arguments(rest);
    Relation relation =
        switch (name) {
          case "st_dwithin" -> near(a.real(0), a.earth(1));
          case "st_relate" -> pattern(a.text(0));
          default -> requireNonNull(BY_NAME.get(name));
        };
    return swapped ? relation.converse() : relation;
  }

  private static Relation near(double metres, Earth earth) {
    return Relation.near(Distance.ofMetres(metres).on(earth));
  }

  private static Relation pattern(String text) {
    if (!text.matches("[TFtf*012]{9}")) {
      throw SqlError.State.BAD_VALUE.error(
          SqlError.quote(text) + " is not a pattern of nine of T, F, *, 0, 1 and 2");
    }
    return Relation.parse(text);
  }

  private static boolean isEmpty(Arguments a) {
    return a.shape(0).isEmpty() || a.shape(1).isEmpty();
  }

  private static boolean holds(Relation relation, Arguments a) {
    return !isEmpty(a) && relation.holds(a.window(0), a.window(1));
  }

  private static @Nullable Double metres(Arguments a, Earth earth) {
    OptionalDouble metres = a.window(0).metresTo(a.window(1), earth);
    return metres.isPresent() ? metres.getAsDouble() : null;
  }
}
