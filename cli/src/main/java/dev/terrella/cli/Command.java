package dev.terrella.cli;

import static dev.terrella.cli.Option.ACCESS;
import static dev.terrella.cli.Option.APPEND;
import static dev.terrella.cli.Option.BOXES_ONLY;
import static dev.terrella.cli.Option.COUNT;
import static dev.terrella.cli.Option.COUNT_EACH;
import static dev.terrella.cli.Option.CQL;
import static dev.terrella.cli.Option.CQL_FIRST;
import static dev.terrella.cli.Option.CQL_SECOND;
import static dev.terrella.cli.Option.CURSOR;
import static dev.terrella.cli.Option.DISTANCE;
import static dev.terrella.cli.Option.DISTANCES;
import static dev.terrella.cli.Option.EARTH;
import static dev.terrella.cli.Option.EDGES;
import static dev.terrella.cli.Option.EXPLAIN;
import static dev.terrella.cli.Option.FILTER;
import static dev.terrella.cli.Option.FORMAT;
import static dev.terrella.cli.Option.ID;
import static dev.terrella.cli.Option.K;
import static dev.terrella.cli.Option.KEEP;
import static dev.terrella.cli.Option.LIMIT;
import static dev.terrella.cli.Option.MAP;
import static dev.terrella.cli.Option.NO_IDS;
import static dev.terrella.cli.Option.OFFSET;
import static dev.terrella.cli.Option.ORDERED;
import static dev.terrella.cli.Option.ORDER_BY;
import static dev.terrella.cli.Option.ORIENTED;
import static dev.terrella.cli.Option.OUTPUT;
import static dev.terrella.cli.Option.PACK;
import static dev.terrella.cli.Option.PAIRS;
import static dev.terrella.cli.Option.REPLACE;
import static dev.terrella.cli.Option.SECOND_DB;
import static dev.terrella.cli.Option.SELECT;
import static dev.terrella.cli.Option.SKIP_BAD;
import static dev.terrella.cli.Option.SKIP_SELF;
import static dev.terrella.cli.Option.STRING_IDS;
import static dev.terrella.cli.Option.WHERE;

import dev.terrella.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Every command. In its operands, brackets mark what is optional and dots what may repeat. */
enum Command {
  DEMO("[FOLDER]", "Load a sample, query it with a window that has holes, and draw that."),
  LOAD("DB LAYER FILE...", "Load files into a layer, in one transaction."),
  QUERY("DB LAYER [RELATION SHAPE]", "Find features by a relation to a shape, or any condition."),
  NEAREST("DB LAYER SHAPE", "Find the features nearest to a shape, with their distances."),
  JOIN("DB LAYER RELATION LAYER", "Pair the features of two layers, by a relation or as nearest."),
  RELATE("[SHAPE SHAPE]", "Print the DE-9IM matrix of two shapes, and their distance in metres."),
  MEASURE("SHAPE", "Print the area and the length of a shape."),
  CONSTRUCT("OPERATION SHAPE [SHAPE]...", "Make a shape from others: overlay, buffer and more."),
  PUT("DB LAYER ID SHAPE [NAME=VALUE]...", "Store a feature, in place of any with its id."),
  GET("DB LAYER ID...", "Print features by id."),
  DELETE("DB LAYER ID...", "Remove features by id: all of them or none."),
  INDEX("DB LAYER PROPERTY", "Index a property, to speed up conditions and order."),
  EXPORT("DB LAYER [FILE]", "Write a whole layer to a file, or to standard output."),
  SQL("DB [STATEMENT]", "Run SQL: a statement, a script from a pipe, or a shell."),
  SERVE("DB", "Serve a database as OGC API - Features, and as a globe to explore."),
  INFO("DB [LAYER]", "Describe the layers: counts, extents, properties and trees."),
  CHECK("DB", "Verify every checksum and invariant."),
  COMPACT("DB", "Repack the database, and give back its free space."),
  BACKUP("DB COPY", "Copy the database to a new file."),
  SALVAGE("DB COPY", "Copy what is left of a damaged database to a new file."),
  DROP("DB LAYER", "Remove a layer."),
  COMPLETION("", "Print a script that completes commands in bash and zsh."),
  HELP("[COMMAND]", "Describe a command, with examples.");

  final String operands;
  final String summary;

  Command(String operands, String summary) {
    this.operands = operands;
    this.summary = summary;
  }

  static Command named(String word) {
    List<String> words = new ArrayList<>();
    for (Command command : values()) {
      if (command.word().equals(word)) {
        return command;
      }
      words.add(command.word());
    }
    throw new IllegalArgumentException(
        "unknown command '" + word + "' (see terrella --help)" + Spelling.hint(words, word));
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String synopsis() {
    return ("terrella " + word() + " " + operands).strip();
  }

  List<String> operandNames() {
    return operands.isEmpty() ? List.of() : List.of(operands.split(" ", -1));
  }

  List<Option> options() {
    List<Option> options = new ArrayList<>(ownOptions());
    if (options.contains(FORMAT)) {
      options.add(Option.FLAT);
    }
    if (this == LOAD || operands.contains("SHAPE")) {
      options.addAll(Option.READING);
    }
    if (List.of(LOAD, PUT, DELETE, INDEX, SQL, COMPACT, DROP).contains(this)) {
      options.add(Option.WAIT);
    }
    options.add(Option.VERBOSE);
    options.add(Option.HELP);
    return options;
  }

  private List<Option> ownOptions() {
    return switch (this) {
      case LOAD -> List.of(PACK, APPEND, REPLACE, ID, NO_IDS, SKIP_BAD);
      case QUERY ->
          List.of(
              DISTANCE,
              WHERE,
              CQL,
              SELECT,
              ORDER_BY,
              OFFSET,
              CURSOR,
              ACCESS,
              COUNT,
              LIMIT,
              FILTER,
              BOXES_ONLY,
              Option.CLIP,
              EXPLAIN,
              MAP,
              FORMAT,
              OUTPUT,
              EARTH);
      case NEAREST ->
          List.of(K, DISTANCE, WHERE, CQL, SELECT, ACCESS, EXPLAIN, FORMAT, OUTPUT, EARTH);
      case JOIN ->
          List.of(
              K,
              DISTANCE,
              KEEP,
              COUNT,
              COUNT_EACH,
              DISTANCES,
              SKIP_SELF,
              CQL_FIRST,
              CQL_SECOND,
              SECOND_DB,
              EDGES,
              ORIENTED,
              FORMAT,
              OUTPUT,
              EARTH);
      case RELATE -> List.of(PAIRS, EARTH);
      case MEASURE -> List.of(EARTH);
      case CONSTRUCT ->
          List.of(
              DISTANCE, Option.TOLERANCE, Option.FRACTION, Option.AZIMUTH, FORMAT, OUTPUT, EARTH);
      case PUT -> List.of(STRING_IDS, EARTH);
      case GET -> List.of(STRING_IDS, FORMAT, OUTPUT);
      case DELETE -> List.of(STRING_IDS);
      case INDEX -> List.of(ORDERED, Option.DROP);
      case EXPORT -> List.of(FORMAT);
      case SQL -> List.of(FORMAT, OUTPUT);
      case SERVE ->
          List.of(
              Option.PORT, Option.HOST, Option.ALLOW_HOST, Option.ALLOW_ORIGIN, Option.TIME_LIMIT);
      case SALVAGE -> List.of(Option.LOST);
      case DEMO, INFO, CHECK, COMPACT, BACKUP, DROP, COMPLETION, HELP -> List.of();
    };
  }

  void run(Arguments arguments, Terminal terminal) {
    switch (this) {
      case DEMO -> Demo.run(arguments, terminal);
      case LOAD -> Loading.run(arguments, terminal);
      case QUERY -> Searches.query(arguments, terminal);
      case NEAREST -> Searches.nearest(arguments, terminal);
      case JOIN -> Joining.run(arguments, terminal);
      case RELATE -> Measures.relate(arguments, terminal);
      case MEASURE -> Measures.measure(arguments, terminal);
      case CONSTRUCT -> Constructing.run(arguments, terminal);
      case PUT -> ById.put(arguments, terminal);
      case GET -> ById.get(arguments, terminal);
      case DELETE -> ById.delete(arguments, terminal);
      case INDEX -> Upkeep.index(arguments, terminal);
      case EXPORT -> Upkeep.export(arguments, terminal);
      case SQL -> Sql.run(arguments, terminal);
      case SERVE -> Serving.run(arguments, terminal);
      case INFO -> Info.run(arguments, terminal);
      case CHECK -> Upkeep.check(arguments, terminal);
      case COMPACT -> Upkeep.compact(arguments, terminal);
      case BACKUP -> Upkeep.backup(arguments, terminal);
      case SALVAGE -> Upkeep.salvage(arguments, terminal);
      case DROP -> Upkeep.drop(arguments, terminal);
      case COMPLETION -> terminal.print(Completion.script());
      case HELP ->
          terminal.print(
              arguments.size() == 0 ? Help.overview() : Help.of(named(arguments.operand(0))));
    }
  }
}
