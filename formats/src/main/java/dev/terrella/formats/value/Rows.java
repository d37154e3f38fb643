package dev.terrella.formats.value;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** What the readers of tables share in making a feature of a row. */
public final class Rows {
  private Rows() {}

  /** Returns a feature whose id may be null. A number that is no 64-bit integer is a string id. */
  public static Feature feature(
      @Nullable Object id, @Nullable Geometry geometry, Map<String, @Nullable Object> properties) {
    if (id == null) {
      return Feature.withoutId(geometry, properties);
    } else if (id instanceof Long number) {
      return Feature.of(FeatureId.of(number), geometry, properties);
    } else if (id instanceof Double number && number % 1 == 0 && Math.abs(number) < 0x1p53) {
      return Feature.of(FeatureId.of(number.longValue()), geometry, properties);
    } else if (id instanceof Map || id instanceof List || id instanceof Boolean) {
      throw new BadRow("the 'id' is neither a string nor a number");
    }
    return Feature.of(FeatureId.of(ColumnType.TEXT.text(id)), geometry, properties);
  }

  /** Returns a feature of a row's values, of which one is the id unless its index is -1. */
  public static Feature feature(
      List<String> names, @Nullable Object[] values, int idIndex, @Nullable Geometry geometry) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      if (i != idIndex) {
        properties.put(names.get(i), values[i]);
      }
    }
    return feature(idIndex < 0 ? null : values[idIndex], geometry, properties);
  }

  /** Returns the names with "_2", "_3" and so on after any that is taken, so no column is lost. */
  public static List<String> distinct(List<String> names, UnaryOperator<String> key) {
    Set<String> given = new HashSet<>(names.stream().map(key).toList());
    Map<String, Integer> lastSuffix = new HashMap<>();
    List<String> distinct = new ArrayList<>();
    for (String name : names) {
      String free = name;
      if (lastSuffix.putIfAbsent(key.apply(name), 1) != null) {
        do {
          free = name + "_" + lastSuffix.merge(key.apply(name), 1, Integer::sum);
        } while (!given.add(key.apply(free)));
      }
      distinct.add(free);
    }
    return distinct;
  }

  /** Adds a property, with "_2", "_3" and so on after its name if that is taken. */
  public static void add(
      Map<String, @Nullable Object> properties, String name, @Nullable Object value) {
    String free = name;
    for (int suffix = 2; properties.containsKey(free); suffix++) {
      free = name + "_" + suffix;
    }
    properties.put(free, value);
    Limits.checkColumns(properties.size());
  }

  /** Returns the value of a float as it prints, so 0.1 stays 0.1. */
  public static double widen(float value) {
    return Double.parseDouble(Float.toString(value));
  }

  /** Returns the value of 64 bits that have no sign. */
  public static Number unsigned(long bits) {
    return bits >= 0 ? (Number) bits : new BigDecimal(Long.toUnsignedString(bits));
  }

  /** Returns bytes as a property, which is their hexadecimal text. */
  public static String binary(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }
}
