package dev.terrella.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What the command says about itself: help, and its version. */
final class Help {
  /** The column where the description of a flag starts. */
  private static final int INDENT = 24;

  private static final String SHAPES =
      """
      A SHAPE is WKT, BOX(west south, east north), CIRCLE(lon lat, 50km), a bare lon,lat or
      west,south,east,north, a file in any format that load reads, or - for standard input.
      """;

  private static final String RELATIONS =
      """
      A RELATION is read as "feature RELATION shape". It is intersects, disjoint, within, contains,
      coveredby, covers, touches, equals, crosses, overlaps, inside, encloses, inside-touching,
      encloses-touching, near (with --distance), or a DE-9IM pattern such as 'T*F**F***'.
      """;

  private static final String OPERATIONS =
      """
      The result is printed as WKT, unless --format or --output is given. An OPERATION is one of:
        intersection, difference, symdifference, closest-points SHAPE SHAPE
        union SHAPE...
        buffer SHAPE --distance D, which may be negative
        simplify, densify SHAPE --distance D
        centroid, point-on-surface, hull, boundary, valid, extent SHAPE
        point-along LINE --fraction F, and fraction-along LINE POINT
        azimuth POINT POINT, and destination POINT --azimuth DEGREES --distance D
      """;

  private Help() {}

  static String version() {
    return Objects.requireNonNullElse(
        Help.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  static String overview() {
    StringBuilder text = new StringBuilder("Usage: terrella COMMAND [ARGUMENT]...\n");
    text.append("An embedded spatial database for the round Earth.\n\nCommands:\n");
    for (Command command : Command.values()) {
      text.append("  ").append(command.word()).append(" ".repeat(12 - command.word().length()));
      text.append(command.summary).append('\n');
    }
    return text
        + "\nExamples:\n"
        + (firstExample(Command.DEMO) + firstExample(Command.LOAD) + firstExample(Command.QUERY))
        + "\n'terrella COMMAND --help' describes a command, and 'terrella --version' this release."
        + "\nExit codes: 0 done, 1 bad data or a failed operation, 2 bad usage.\n";
  }

  private static String firstExample(Command command) {
    return examples(command).get(0).indent(2);
  }

  static String of(Command command) {
    StringBuilder text = new StringBuilder("Usage: " + command.synopsis() + " [OPTION]...\n");
    text.append(command.summary).append("\n\nOptions:\n");
    for (Option option : command.options()) {
      String form = ("  " + option.flag + " " + option.label).stripTrailing();
      boolean fits = form.length() + 2 <= INDENT;
      text.append(form)
          .append(fits ? " ".repeat(INDENT - form.length()) : "\n" + " ".repeat(INDENT));
      text.append(option.description).append('\n');
    }
    return text
        + (command.operands.contains("RELATION") ? "\n" + RELATIONS : "")
        + (command == Command.CONSTRUCT ? "\n" + OPERATIONS : "")
        + (command.operands.contains("SHAPE") ? "\n" + SHAPES : "")
        + "\nExamples:\n"
        + String.join("\n", examples(command)).indent(2);
  }

  private static List<String> examples(Command command) {
    List<String> examples = new ArrayList<>();
    for (String arguments : exampleArguments(command)) {
      examples.add(("terrella " + command.word() + " " + arguments).strip());
    }
    return examples;
  }

  private static List<String> exampleArguments(Command command) {
    return switch (command) {
      case DEMO -> List.of(".");
      case LOAD ->
          List.of(
              "new.terrella cities cities.csv",
              "new.terrella cities cities.csv --replace --id name --skip-bad");
      case QUERY ->
          List.of(
              "world.terrella countries intersects 'BOX(170 -50, -170 -10)'",
              "world.terrella cities within eurasia.geojson --count --explain --map map.svg",
              "world.terrella cities near -74,40.7 --distance 50km --format geojson",
              "world.terrella cities --cql 'population BETWEEN 900 AND 999' --order-by name --select name");
      case NEAREST -> List.of("world.terrella cities 'POINT(-9.14 38.72)' -k 3");
      case JOIN ->
          List.of(
              "world.terrella cities within countries --format ids",
              "world.terrella cities within countries --keep unmatched --count",
              "world.terrella cities nearest cities -k 3 --skip-self --format ids --distances");
      case RELATE -> List.of("'POINT(180 0)' 'BOX(170 -10, -170 10)'", "-74,40.7 eurasia.geojson");
      case MEASURE -> List.of("'POLYGON((0 0, 90 0, 0 90, 0 0))' --earth sphere");
      case CONSTRUCT ->
          List.of(
              "intersection eurasia.geojson 'CIRCLE(10 55, 300km)' --output part.geojson",
              "buffer 'LINESTRING(179 0, -179 1)' --distance 5km",
              "centroid 'BOX(170 -10, -170 10)'");
      case PUT ->
          List.of("world.terrella cities alert 'POINT(-62.35 82.5)' name=Alert population=62");
      case GET -> List.of("world.terrella cities 1 alert --format geojson");
      case DELETE -> List.of("world.terrella cities alert");
      case INDEX ->
          List.of(
              "world.terrella cities name --ordered",
              "world.terrella cities country",
              "world.terrella cities country --drop");
      case EXPORT -> List.of("world.terrella cities cities.gpkg");
      case INFO, CHECK, COMPACT -> List.of("world.terrella");
      case SQL ->
          List.of(
              "world.terrella 'SELECT name FROM cities ORDER BY geom <-> ST_Point(10, 60) LIMIT 3'",
              "world.terrella 'SELECT id, ST_Buffer(geom, 500) FROM cities' --output near.gpkg");
      case SERVE -> List.of("world.terrella --port 8000");
      case BACKUP -> List.of("world.terrella copy.terrella");
      case SALVAGE -> List.of("world.terrella saved.terrella");
      case DROP -> List.of("world.terrella cities");
      case COMPLETION -> List.of("> terrella-completion.bash");
      case HELP -> List.of("query");
    };
  }
}
