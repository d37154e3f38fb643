package dev.terrella.formats.geojson;

import org.jspecify.annotations.Nullable;

/**
 * The coordinate systems that hold inside an object.
 *
 * @param crs that of a "geometry", from GeoJSON's old member of this name
 * @param place that of JSON-FG's "place", from its "coordRefSys"
 */
record Systems(@Nullable String crs, @Nullable String place) {
  static final Systems NONE = new Systems(null, null);

  /** Returns these, or where they say nothing those of the object around. */
  Systems within(Systems outer) {
    return crs == null && place == null
        ? outer
        : new Systems(crs != null ? crs : outer.crs, place != null ? place : outer.place);
  }
}
