package dev.terrella.cli;

import dev.terrella.Construct;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Extent;
import dev.terrella.Feature;
import dev.terrella.Window;
import dev.terrella.formats.FlatMap;
import dev.terrella.formats.Windows;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** The command {@code construct}, which needs no database. */
final class Constructing {
  private final Arguments arguments;
  private final Shapes shapes;
  private final Earth earth;

  private Constructing(Arguments arguments, Terminal terminal) {
    this.arguments = arguments;
    shapes = new Shapes(arguments, terminal);
    earth = arguments.earth();
  }

  static void run(Arguments arguments, Terminal terminal) {
    Construction construction = Construction.of(arguments);
    Constructing command = new Constructing(arguments, terminal);
    if (!construction.makesShape()) {
      String figure = command.figure(construction);
      terminal.println(figure);
      if (figure.isEmpty()) {
        terminal.note(
            construction == Construction.EXTENT
                ? "an empty shape has no extent"
                : "there is no bearing from a point to itself");
      }
      return;
    }
    Output output = new Output(arguments, terminal);
    Feature result = Feature.of(1, command.shape(construction));
    String file = arguments.value(Option.OUTPUT);
    if (arguments.has(Option.FORMAT) || (file != null && !file.equals("-"))) {
      output.features(() -> Stream.of(result));
    } else {
      Feature drawn = arguments.has(Option.FLAT) ? FlatMap.redraw(result) : result;
      terminal.println(Windows.toText(Objects.requireNonNull(drawn.geometry())));
    }
  }

  private Geometry shape(Construction construction) {
    return switch (construction) {
      case INTERSECTION -> Construct.intersection(operand(1), operand(2));
      case UNION ->
          arguments.size() == 3
              ? Construct.union(operand(1), operand(2))
              : Construct.union(arguments.operandsFrom(1).stream().map(shapes::window));
      case DIFFERENCE -> Construct.difference(operand(1), operand(2));
      case SYMDIFFERENCE -> Construct.symmetricDifference(operand(1), operand(2));
      case BUFFER -> buffer();
      case CENTROID -> Construct.centroid(operand(1));
      case POINT_ON_SURFACE -> Construct.pointOnSurface(operand(1));
      case HULL -> Construct.convexHull(operand(1));
      case BOUNDARY -> Construct.boundary(operand(1));
      case VALID -> Construct.valid(operand(1));
      case SIMPLIFY -> Construct.simplify(operand(1), distance());
      case DENSIFY -> Construct.densify(operand(1), distance());
      case CLOSEST_POINTS ->
          new GeometryFactory()
              .createMultiPoint(
                  Construct.closestPoints(operand(1), operand(2), earth).toArray(new Point[0]));
      case POINT_ALONG -> Construct.pointAlong(operand(1), number(Option.FRACTION), earth);
      case DESTINATION -> Construct.destination(operand(1), number(Option.AZIMUTH), distance());
      case EXTENT, FRACTION_ALONG, AZIMUTH -> throw new AssertionError(construction);
    };
  }

  /** What has no value, as the extent of nothing, is an empty line. */
  private String figure(Construction construction) {
    if (construction == Construction.EXTENT) {
      return Construct.extent(operand(1)).map(Constructing::text).orElse("");
    } else if (construction == Construction.FRACTION_ALONG) {
      return text(Construct.fractionAlong(operand(1), operand(2), earth));
    }
    OptionalDouble degrees = Construct.azimuthDegrees(operand(1), operand(2), earth);
    return degrees.isPresent() ? text(degrees.getAsDouble()) : "";
  }

  private static String text(Extent box) {
    return ("BOX(" + text(box.west()) + " " + text(box.south()) + ", ")
        + (text(box.east()) + " " + text(box.north()) + ")");
  }

  private static String text(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private Geometry buffer() {
    String given = Objects.requireNonNull(arguments.value(Option.DISTANCE)).strip();
    boolean inward = given.matches("-[0-9.].*");
    Distance distance = Distance.parse(inward ? given.substring(1) : given).on(earth);
    double metres = inward ? -distance.metres() : distance.metres();
    String tolerance = arguments.value(Option.TOLERANCE);
    return tolerance == null
        ? Construct.buffer(operand(1), metres, distance.earth())
        : Construct.buffer(
            operand(1), metres, distance.earth(), Distance.parse(tolerance).metres());
  }

  private Window operand(int index) {
    return shapes.window(arguments.operand(index));
  }

  private Distance distance() {
    return Objects.requireNonNull(arguments.distance());
  }

  private double number(Option option) {
    String value = Objects.requireNonNull(arguments.value(option));
    try {
      return new BigDecimal(value).doubleValue();
    } catch (NumberFormatException notANumber) {
      throw new IllegalArgumentException(
          option.flag + " is a number, not '" + value + "'", notANumber);
    }
  }
}
