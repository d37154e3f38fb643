package dev.terrella.formats.geojson;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.value.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The meaning of the small members of GeoJSON objects. */
final class Members {
  private Members() {}

  /** Reads the "crs" of the 2008 specification, and the "EPSG" kind of its drafts. */
  static @Nullable String crs(@Nullable Object value) {
    if (value == null) {
      return null;
    } else if (value instanceof String name) {
      return name;
    } else if (Json.member(value, "properties", "name") instanceof String name) {
      return name;
    } else if (Json.member(value, "properties", "href") instanceof String address) {
      return address;
    }
    Object code = Json.member(value, "properties", "code");
    return code != null ? "EPSG:" + code : Json.text(value);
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
