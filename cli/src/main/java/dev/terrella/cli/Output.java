package dev.terrella.cli;

import dev.terrella.Feature;
import dev.terrella.formats.FeatureFiles;
import dev.terrella.formats.FlatMap;
import dev.terrella.formats.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where features go, and in what format. */
final class Output {
  private static final String TABLE = "table";
  private static final String IDS = "ids";

  private final Terminal terminal;
  private final @Nullable Path file;
  private final @Nullable String given;
  private final String format;
  private boolean withGeometry = true;
  private List<String> selected = List.of();
  private final boolean flat;

  /** Prints a table, unless the flags say otherwise. */
  Output(Arguments arguments, Terminal terminal) {
    this(arguments, terminal, arguments.value(Option.OUTPUT), TABLE);
  }

  Output(Arguments arguments, Terminal terminal, @Nullable String fileName, String usualFormat) {
    this.terminal = terminal;
    file = fileName == null || fileName.equals("-") ? null : arguments.target(fileName);
    flat = arguments.has(Option.FLAT);
    given = arguments.choice(Option.FORMAT);
    format = given == null ? usualFormat : given;
    if (file != null && (TABLE.equals(given) || IDS.equals(given))) {
      throw new IllegalArgumentException(
          "--format " + given + " is for standard output; redirect that instead of naming a file");
    }
  }

  /** Leaves out the geometry's column if the results are printed as rows, and tells whether so. */
  boolean dropGeometry(List<String> properties) {
    selected = properties.stream().distinct().toList();
    withGeometry = file != null || format.endsWith("json");
    return !withGeometry;
  }

  boolean wantsIds() {
    return format.equals(IDS);
  }

  boolean isFile() {
    return file != null;
  }

  boolean isTable() {
    return file == null && format.equals(TABLE);
  }

  boolean isDelimited() {
    return file == null && format.endsWith("sv");
  }

  /** Prints rows, if the format {@link #isDelimited}, and returns their number. */
  long rows(List<String> names, Iterator<? extends List<?>> rows) {
    return FeatureFiles.writeRows(terminal.out, fileFormat(), names, rows);
  }

  /** As {@link #features}, but a table has just their properties, each in full. */
  void result(Supplier<Stream<Feature>> rows) {
    if (isTable()) {
      Table.print(rows, Table.Cells.WHOLE_PROPERTIES, isAligned(), terminal);
    } else {
      features(rows);
    }
  }

  private boolean isAligned() {
    return terminal.showsResults || given != null;
  }

  /** Prints a line for each result, closes the stream, and returns the number of lines. */
  <T> long ids(Stream<T> results, Function<T, String> line) {
    long count = 0;
    try (results) {
      for (Iterator<T> each = results.iterator(); each.hasNext(); count++) {
        terminal.println(line.apply(each.next()));
      }
    }
    return count;
  }

  /** Writes the features, and returns their number. Formats with columns ask for them twice. */
  long features(Supplier<Stream<Feature>> stored) {
    Supplier<Stream<Feature>> features = flat ? () -> stored.get().map(FlatMap::redraw) : stored;
    if (file != null) {
      long count =
          given == null
              ? FeatureFiles.write(file, features)
              : FeatureFiles.write(file, fileFormat(), features);
      terminal.note("wrote " + Text.counted(count, "feature") + " to " + file);
      return count;
    } else if (wantsIds()) {
      return ids(features.get(), feature -> Text.harmless(feature.id().toString()));
    } else if (format.equals(TABLE)) {
      return Table.print(
          features, withGeometry ? Table.Cells.ALL : Table.Cells.PROPERTIES, isAligned(), terminal);
    } else if (!withGeometry) {
      return rows(features.get());
    }
    return FeatureFiles.write(terminal.out, fileFormat(), features);
  }

  private long rows(Stream<Feature> features) {
    List<String> names = new ArrayList<>(selected);
    String id = "id";
    while (names.contains(id)) {
      id = "_" + id;
    }
    names.add(0, id);
    try (features) {
      return rows(names, features.map(this::row).iterator());
    }
  }

  private List<@Nullable Object> row(Feature feature) {
    List<@Nullable Object> row = new ArrayList<>();
    row.add(feature.id().isInteger() ? (Object) feature.id().asLong() : feature.id().toString());
    selected.forEach(name -> row.add(feature.properties().get(name)));
    return row;
  }

  private Format fileFormat() {
    return Format.valueOf(format.toUpperCase(Locale.ROOT));
  }

  /** Puts a property first. One that has its name moves aside, and is kept. */
  static Feature ledBy(String name, Object value, Feature feature) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    properties.put(name, value);
    for (Map.Entry<String, @Nullable Object> property : feature.properties().entrySet()) {
      putUnderFreeName(properties, property.getKey(), property.getValue());
    }
    return Feature.of(feature.id(), feature.geometry(), properties).withRules(feature.rules());
  }

  /** Adds a property to a result, with underscores after its name if that is taken. */
  static void putUnderFreeName(
      Map<String, @Nullable Object> properties, String name, @Nullable Object value) {
    String free = name;
    while (properties.containsKey(free)) {
      free += "_";
    }
    properties.put(free, value);
  }
}
