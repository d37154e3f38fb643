package dev.terrella.formats.csv;

import dev.terrella.formats.io.Input;
import dev.terrella.formats.table.Declared;
import dev.terrella.formats.table.Heading;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the .prj beside a table, and GDAL's .csvt, which has a type for each column. */
final class SideFiles {
  private SideFiles() {}

  static Declared read(Input input, Heading heading) throws IOException {
    String csvt = input.siblingText("csvt");
    List<String> names = heading.names();
    List<String> types =
        csvt == null
            ? List.of()
            : Arrays.stream(csvt.split("[,;\t]", -1))
                .map(type -> type.replace("\"", "").strip())
                .toList();
    if (csvt != null && types.size() != names.size()) {
      input
          .notices()
          .add(
              "the .csvt beside it is ignored: it has "
                  + types.size()
                  + " types for "
                  + names.size()
                  + " columns");
      types = List.of();
    }
    Set<Integer> text = matching(types, "String(\\(\\d+\\))?").boxed().collect(Collectors.toSet());
    return new Declared(
        input.siblingText("prj"),
        only(names, types, "CoordX|Point\\(X\\)"),
        only(names, types, "CoordY|Point\\(Y\\)"),
        only(names, types, "WKT"),
        text,
        matching(types, "Integer\\(Boolean\\)").boxed().collect(Collectors.toSet()));
  }

  private static @Nullable String only(List<String> names, List<String> types, String type) {
    int[] found = matching(types, type).toArray();
    return found.length == 1 ? names.get(found[0]) : null;
  }

  private static IntStream matching(List<String> types, String type) {
    return IntStream.range(0, types.size()).filter(i -> types.get(i).matches("(?i)" + type));
  }
}
