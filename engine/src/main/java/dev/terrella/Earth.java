package dev.terrella;

import dev.terrella.sphere.measure.Globe;

/**
 * The surface that distances, lengths and areas are measured on. Relations are the same on both.
 */
public enum Earth {
  /** The WGS84 ellipsoid. */
  WGS84,

  /** A sphere with a radius of 6,371,008.8 m. */
  SPHERE;

  Globe globe() {
    return this == WGS84 ? Globe.WGS84 : Globe.SPHERE;
  }
}
