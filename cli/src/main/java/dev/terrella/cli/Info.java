package dev.terrella.cli;

import dev.terrella.Database;
import dev.terrella.Extent;
import dev.terrella.LayerInfo;
import dev.terrella.PropertyType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The command {@code info}. */
final class Info {
  private static final int EXTENT_DECIMALS = 6;

  private Info() {}

  static void run(Arguments arguments, Terminal terminal) {
    try (Database database = Database.openReadOnly(arguments.database())) {
      if (arguments.size() > 1) {
        print(arguments.layer(database, 1).info(), terminal);
        return;
      }
      List<String> names = database.layerNames();
      terminal.println(
          Text.harmless(arguments.operand(0))
              + ": "
              + Text.counted(names.size(), "layer")
              + ", "
              + Text.bytes(database.fileBytes())
              + ", of which "
              + Text.bytes(database.freeBytes())
              + " free");
      for (String name : names) {
        terminal.println("");
        print(database.layer(name).info(), terminal);
      }
    }
  }

  private static void print(LayerInfo layer, Terminal terminal) {
    List<String> lines = new ArrayList<>();
    lines.add(layer.name());
    long unplaced = layer.withoutGeometry();
    lines.add(
        "  features:   "
            + layer.size()
            + (unplaced == 0 ? "" : " (" + unplaced + " with no geometry)"));
    layer.extent().ifPresent(extent -> lines.add("  extent:     " + box(extent)));
    lines.add(
        "  tree:       "
            + word(layer.packing())
            + ", "
            + Text.counted(layer.treeHeight(), "level")
            + ", "
            + Text.counted(layer.treeNodes(), "node")
            + ", leaves "
            + Math.round(100 * layer.treeFill())
            + "% full");
    List<String> properties = new ArrayList<>();
    layer
        .properties()
        .forEach(
            (name, types) -> {
              String held = words(types);
              properties.add(name + " (" + (held.isEmpty() ? "null" : held) + ")");
            });
    if (!properties.isEmpty()) {
      lines.add("  properties: " + String.join(", ", properties));
    }
    List<String> indexes = new ArrayList<>(layer.indexedProperties());
    layer.orderedProperties().forEach(name -> indexes.add(name + " (ordered)"));
    if (!indexes.isEmpty()) {
      lines.add("  indexes:    " + String.join(", ", indexes));
    }
    lines.forEach(line -> terminal.println(Text.harmless(line)));
  }

  private static String box(Extent extent) {
    return "BOX("
        + (degrees(extent.west()) + " " + degrees(extent.south()))
        + ", "
        + (degrees(extent.east()) + " " + degrees(extent.north()))
        + ")";
  }

  private static String degrees(double degrees) {
    return Text.rounded(degrees, EXTENT_DECIMALS).stripTrailingZeros().toPlainString();
  }

  static String words(Set<PropertyType> types) {
    return types.stream().map(Info::word).collect(Collectors.joining(" or "));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
