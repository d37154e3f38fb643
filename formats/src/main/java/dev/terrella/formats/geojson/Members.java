package dev.terrella.formats.geojson;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.value.Dates;
import dev.terrella.formats.value.Rows;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The meaning of the small members of GeoJSON objects. */
final class Members {
  private Members() {}

  /** Adds JSON-FG's "time" to a feature's properties. */
  static Map<String, @Nullable Object> withTime(
      Map<String, @Nullable Object> properties, @Nullable Object time) {
    if (!(time instanceof Map<?, ?> members)) {
      return properties;
    }
    Map<String, @Nullable Object> more = new LinkedHashMap<>(properties);
    if (members.get(members.containsKey("timestamp") ? "timestamp" : "date")
        instanceof String text) {
      Rows.add(more, "time", Dates.parseOrKeep(text));
    }
    if (members.get("interval") instanceof List<?> ends && ends.size() == 2) {
      for (int i = 0; i < 2; i++) {
        Rows.add(
            more, i == 0 ? "time_start" : "time_end", Dates.parse(String.valueOf(ends.get(i))));
      }
    }
    return more;
  }

  static void checkBox(@Nullable Object value) {
    boolean valid = value == null;
    if (value instanceof List<?> box && box.size() >= 4 && box.size() % 2 == 0) {
      valid = true;
      for (Object bound : box) {
        valid &= bound == null || bound instanceof Number;
      }
    }
    if (!valid) {
      throw new BadRow("the 'bbox' is not an array of 4 or 6 numbers");
    }
  }
}
