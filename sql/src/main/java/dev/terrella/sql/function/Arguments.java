package dev.terrella.sql.function;

import static java.util.Objects.requireNonNull;

import dev.terrella.Earth;
import dev.terrella.Window;
import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.Interval;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The values that a function is called with, which are of the types that it declared. */
public final class Arguments {
  private final @Nullable Object[] values;

  public Arguments(@Nullable Object[] values) {
    this.values = values;
  }

  /** Returns a copy of the first values. */
  public @Nullable Object[] first(int count) {
    return Arrays.copyOf(values, count);
  }

  int size() {
    return values.length;
  }

  /** Is null only in a function that takes nulls. */
  @Nullable Object orNull(int index) {
    return values[index];
  }

  Object value(int index) {
    return requireNonNull(values[index]);
  }

  long whole(int index) {
    return (Long) value(index);
  }

  /** Returns an integer, cut to what an int holds. */
  int small(int index) {
    return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, whole(index)));
  }

  double real(int index) {
    return (Double) value(index);
  }

  BigDecimal decimal(int index) {
    return (BigDecimal) value(index);
  }

  String text(int index) {
    return (String) value(index);
  }

  LocalDateTime time(int index) {
    return Casts.inUtc((Temporal) value(index));
  }

  Interval interval(int index) {
    return (Interval) value(index);
  }

  List<?> list(int index) {
    return (List<?>) value(index);
  }

  Geography shape(int index) {
    return (Geography) value(index);
  }

  Window window(int index) {
    return shape(index).window();
  }

  Geometry geometry(int index) {
    return shape(index).geometry();
  }

  /** Reads PostGIS's optional use_spheroid. */
  Earth earth(int index) {
    return index >= values.length || (Boolean) value(index) ? Earth.WGS84 : Earth.SPHERE;
  }
}
