package dev.terrella.formats.geojson;

import dev.terrella.FeatureId;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.value.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The meaning of the small members of GeoJSON objects. */
final class Members {
  private Members() {}

  /** A number that is no 64-bit integer is kept as a string id. */
  static @Nullable FeatureId id(@Nullable Object value) {
    if (value == null) {
      return null;
    } else if (value instanceof Long number) {
      return FeatureId.of(number);
    } else if (value instanceof Double number && number % 1 == 0 && Math.abs(number) < 0x1p53) {
      return FeatureId.of(number.longValue());
    } else if (value instanceof String || value instanceof Number) {
      return FeatureId.of(value.toString());
    }
    throw new BadRow("the 'id' is neither a string nor a number");
  }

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
