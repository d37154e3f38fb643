package dev.terrella.read;

import dev.terrella.sphere.figure.Figure;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a feature that a query gives.
 *
 * @param properties null for all of them
 * @param clip what the geometry is cut down to, if anything
 */
public record Selection(
    @Nullable List<String> properties, boolean geometry, @Nullable Figure clip) {
  public static final Selection ALL = new Selection(null, true, null);

  public Selection withProperties(Collection<String> names) {
    return new Selection(List.copyOf(names), geometry, clip);
  }

  public Selection withoutGeometry() {
    return new Selection(properties, false, clip);
  }

  public Selection clippedTo(Figure window) {
    return new Selection(properties, geometry, window);
  }
}
