package dev.terrella.formats.crs;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Brings one file's geometries to longitude and latitude on WGS84. Thread-safe. */
public final class Reprojector {
  private final @Nullable String given;

  public Reprojector(Input input) {
    given = input.hints().crs();
  }

  /** Converts a geometry in place from the system that the file declares, and returns it. */
  public Geometry apply(Geometry geometry, @Nullable String declared) {
    String crs = given != null ? given : declared;
    if (crs != null && !crs.endsWith("CRS84") && !crs.endsWith(":4326")) {
      throw new BadFile("the coordinate system " + Failures.quote(crs) + " is unknown");
    }
    return geometry;
  }

  /** Tells whether two declarations are known to need the same conversion. */
  public static boolean same(@Nullable String a, @Nullable String b) {
    return java.util.Objects.equals(a, b) || (a == null && b != null && b.endsWith("CRS84"));
  }

  /** Converts a geometry in place from the system of its SRID, and returns it. */
  public Geometry applySrid(Geometry geometry) {
    int srid = geometry.getSRID();
    geometry.setSRID(0);
    return apply(geometry, srid <= 0 ? null : "EPSG:" + srid);
  }
}
