package dev.terrella.cli;

import dev.terrella.CheckReport;
import dev.terrella.Database;
import dev.terrella.Layer;
import dev.terrella.LayerInfo;
import dev.terrella.SalvageReport;
import dev.terrella.Spelling;
import dev.terrella.TerrellaException;
import dev.terrella.formats.FeatureFiles;
import dev.terrella.formats.Format;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The commands that work on a whole layer or database. */
final class Upkeep {
  private Upkeep() {}

  static void index(Arguments arguments, Terminal terminal) {
    String property = arguments.operand(2);
    try (Database database = Database.openExisting(arguments.database(), arguments.patience())) {
      Layer layer = arguments.layer(database, 1);
      String subject = "'" + property + "' in '" + layer.name() + "'";
      boolean ordered = arguments.has(Option.ORDERED);
      if (arguments.has(Option.DROP)) {
        dropIndex(database, layer, property, ordered);
        terminal.note("dropped the index of " + subject);
        return;
      }
      warnIfUnknown(property, layer, terminal);
      boolean isNew =
          ordered
              ? database.createOrderedIndex(layer.name(), property)
              : database.createIndex(layer.name(), property);
      Optional<String> obstacle = ordered ? Optional.empty() : Database.indexObstacle();
      if (obstacle.isPresent()) {
        terminal.note(
            "warning: the index of "
                + subject
                + " is recorded but not built, so queries here will scan: "
                + obstacle.get());
      } else {
        terminal.note(isNew ? "indexed " + subject : subject + " is already indexed");
      }
    }
  }

  private static void dropIndex(Database database, Layer layer, String property, boolean ordered) {
    if (ordered
        ? database.dropOrderedIndex(layer.name(), property)
        : database.dropIndex(layer.name(), property)) {
      return;
    }
    LayerInfo info = layer.info();
    throw new TerrellaException(
        ("there is no "
                + (ordered ? "ordered " : "")
                + "index of '"
                + property
                + "' in '"
                + layer.name()
                + "'")
            + (info.orderedProperties().contains(property)
                ? "; give --ordered to drop its ordered index"
                : Spelling.hint(
                    ordered ? info.orderedProperties() : info.indexedProperties(), property)));
  }

  static void warnIfUnknown(String property, Layer layer, Terminal terminal) {
    if (!layer.properties().containsKey(property)) {
      terminal.note("warning: " + unknown(property, layer));
    }
  }

  static String unknown(String property, Layer layer) {
    return ("no feature in '" + layer.name() + "' has the property '" + property + "'")
        + Spelling.hint(layer.properties().keySet(), property);
  }

  static void export(Arguments arguments, Terminal terminal) {
    String file = arguments.size() > 2 ? arguments.operand(2) : null;
    Output output = new Output(arguments, terminal, file, "geojson");
    try (Database database = Database.openReadOnly(arguments.database())) {
      output.features(arguments.layer(database, 1)::features);
    }
  }

  static void check(Arguments arguments, Terminal terminal) {
    try (Database database = Database.openReadOnly(arguments.database())) {
      CheckReport report = database.check();
      if (!report.isSound()) {
        report.problems().forEach(problem -> terminal.println(Text.harmless(problem)));
        throw new TerrellaException(
            arguments.operand(0)
                + " is damaged: "
                + Text.counted(report.problems().size(), "problem")
                + "; terrella salvage saves what is left");
      }
      terminal.println(
          "ok: "
              + Text.counted(report.layers(), "layer")
              + ", "
              + Text.counted(report.features(), "feature"));
    }
  }

  static void compact(Arguments arguments, Terminal terminal) {
    Interruption.guard(
        Database.openExisting(arguments.database(), arguments.patience()),
        database -> {
          String before = Text.bytes(database.fileBytes());
          database.compact();
          terminal.note("compacted from " + before + " to " + Text.bytes(database.fileBytes()));
        });
  }

  static void backup(Arguments arguments, Terminal terminal) {
    Path copy = arguments.target(arguments.operand(1));
    Interruption.guard(
        Database.openReadOnly(arguments.database()),
        database -> {
          database.backup(copy);
          terminal.note("copied " + Text.bytes(database.fileBytes()) + " to " + copy);
        });
  }

  static void salvage(Arguments arguments, Terminal terminal) {
    Path copy = arguments.target(arguments.operand(1));
    String lost = arguments.value(Option.LOST);
    Path list = lost == null ? null : Path.of(lost);
    if (list != null && (Files.exists(list) || absolute(list).equals(absolute(copy)))) {
      throw new IllegalArgumentException(lost + " is taken; give --lost the name of a new file");
    }
    SalvageReport report = Database.salvage(arguments.database(), copy);
    report.problems().forEach(problem -> terminal.println(Text.harmless(problem)));
    terminal.println(
        ("saved "
                + Text.counted(report.saved(), "feature")
                + " to "
                + Text.harmless(copy.toString()))
            + (report.problems().isEmpty()
                ? "; nothing was lost"
                : "; " + report.lost() + " known to be lost, " + report.unsure() + " unsure"));
    if (list != null) {
      listLost(report, copy, list);
    }
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static void listLost(SalvageReport report, Path copy, Path list) {
    try (Database saved = Database.openReadOnly(copy);
        OutputStream out = Files.newOutputStream(list, StandardOpenOption.CREATE_NEW)) {
      Iterator<List<Object>> rows =
          saved.layerNames().stream()
              .flatMap(
                  name ->
                      report.lostIds(name).stream()
                          .map(
                              id ->
                                  List.<Object>of(
                                      name, id.isInteger() ? id.asLong() : id.toString())))
              .iterator();
      FeatureFiles.writeRows(out, Format.CSV, List.of("layer", "id"), rows);
    } catch (IOException e) {
      throw new TerrellaException("cannot write " + list + ": " + e.getMessage(), e);
    }
  }

  static void drop(Arguments arguments, Terminal terminal) {
    try (Database database = Database.openExisting(arguments.database(), arguments.patience())) {
      Layer layer = arguments.layer(database, 1);
      long size = layer.size();
      database.dropLayer(layer.name());
      terminal.note("dropped '" + layer.name() + "' with " + Text.counted(size, "feature"));
    }
  }
}
