package dev.terrella.formats.crs;

import java.util.List;

/**
 * A datum in the registry.
 *
 * @param shifts in the order in which PROJ prefers them when it has no grids
 * @param elsewhereMetres how far off the nearest shift may be outside all their boxes
 */
record KnownDatum(
    String name,
    double majorMetres,
    double minorMetres,
    double meridianDegrees,
    int elsewhereMetres,
    List<Shift> shifts) {
  /** Tells whether an ellipsoid is this datum's, as far as files round it. */
  boolean isOn(double major, double minor) {
    return Math.abs(major - majorMetres) < 2 && Math.abs(minor - minorMetres) < 2;
  }
}
