package dev.terrella.formats.crs;

import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Notices;
import java.util.concurrent.atomic.AtomicInteger;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.datum.GeocentricConverter;

/** Brings positions on one datum to WGS84, and says how far off they may be. Thread-safe. */
final class DatumChange {
  /** A datum that is this near WGS84 without a shift needs no notice. */
  private static final int QUIET_METRES = 5;

  private static final GeocentricConverter WGS84 = new GeocentricConverter(Ellipsoid.WGS84);

  private final KnownDatum datum;
  private final Notices notices;
  private final GeocentricConverter source;
  private final AtomicInteger saidMetres = new AtomicInteger(-1);

  DatumChange(KnownDatum datum, Notices notices) {
    this.datum = datum;
    this.notices = notices;
    source =
        new GeocentricConverter(new Ellipsoid("", datum.majorMetres(), datum.minorMetres(), 0, ""));
    if (datum.shifts().isEmpty()) {
      notices.add(
          ("no datum shift from "
                  + Failures.quote(datum.name())
                  + " to WGS84 is known, so positions may be off by ")
              + (datum.isOn(Ellipsoid.WGS84.getA(), Ellipsoid.WGS84.getB())
                  ? "a few metres, or by hundreds if it is a local datum"
                  : "hundreds of metres or more")
              + "; --crs takes a PROJ string with +towgs84");
    }
  }

  /** Tells whether no position is ever moved, or gives cause for a notice. */
  boolean isNone() {
    return datum.elsewhereMetres() <= QUIET_METRES
        && datum.shifts().stream()
            .allMatch(shift -> shift.helmert() == null && shift.boundMetres() <= QUIET_METRES);
  }

  /** Shifts a position in radians from Greenwich, and tells whether that moved it. */
  boolean apply(ProjCoordinate radians) {
    Shift nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < datum.shifts().size() && least > 0; i++) {
      Shift shift = datum.shifts().get(i);
      double outside = shift.degreesOutside(Math.toDegrees(radians.x), Math.toDegrees(radians.y));
      if (outside < least) {
        nearest = shift;
        least = outside;
      }
    }
    if (nearest == null) {
      return false;
    }
    Datum helmert = nearest.helmert();
    say(least == 0 ? nearest.boundMetres() : datum.elsewhereMetres(), helmert != null);
    if (helmert != null) {
      radians.z = 0;
      source.convertGeodeticToGeocentric(radians);
      helmert.transformFromGeocentricToWgs84(radians);
      WGS84.convertGeocentricToGeodetic(radians);
    }
    return helmert != null;
  }

  /** Gives a further notice only for a larger bound. */
  private void say(int metres, boolean moved) {
    if ((moved || metres > QUIET_METRES)
        && metres > saidMetres.get()
        && metres > saidMetres.getAndAccumulate(metres, Math::max)) {
      notices.add(
          ("the datum of " + Failures.quote(datum.name()))
              + (moved ? " is shifted to WGS84 by a Helmert transformation" : " is taken for WGS84")
              + ", with no grid, so positions may be off by "
              + (metres > 0 ? "up to " + metres + " m" : "as much as the declared shift is"));
    }
  }
}
