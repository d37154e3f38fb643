package dev.terrella.read;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a feature that a query gives.
 *
 * @param properties null for all of them
 */
public record Selection(@Nullable List<String> properties, boolean geometry) {
  public static final Selection ALL = new Selection(null, true);

  public Selection withProperties(Collection<String> names) {
    return new Selection(List.copyOf(names), geometry);
  }

  public Selection withoutGeometry() {
    return new Selection(properties, false);
  }
}
