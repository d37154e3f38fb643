package dev.terrella.formats.crs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;

/**
 * A Helmert transformation to WGS84, and the box of degrees that it is for. The box may cross 180°.
 *
 * @param boundMetres how far off it may be in its box, or 0 if that is not known
 * @param helmert null if the datum counts as WGS84 here
 */
record Shift(
    double west,
    double south,
    double east,
    double north,
    int boundMetres,
    @Nullable Datum helmert) {
  private static final int PARAMETERS = 7;

  /**
   * Reads the box, the bound, and then metres, arc-seconds and parts per million, less last zeros.
   */
  static Shift parse(String text) {
    double[] numbers =
        Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    double[] parameters = Arrays.copyOfRange(numbers, 5, 5 + PARAMETERS);
    Datum helmert =
        numbers.length == 5 ? null : new Datum("", parameters, null, Ellipsoid.WGS84, "");
    return new Shift(numbers[0], numbers[1], numbers[2], numbers[3], (int) numbers[4], helmert);
  }

  /** Returns the shift that a file declares, for the whole globe. */
  static Shift declared(Datum datum) {
    double[] shift = datum.getTransformToWGS84();
    boolean moves = shift != null && (shift[0] != 0 || shift[1] != 0 || shift[2] != 0);
    return new Shift(-180, -90, 180, 90, 0, moves ? datum : null);
  }

  /** Returns 0 in the box, and otherwise the degrees across plus the degrees up or down to it. */
  double degreesOutside(double lon, double lat) {
    double width = east > west ? east - west : east - west + 360;
    double eastward = lon - west - 360 * Math.floor((lon - west) / 360);
    double across = eastward <= width ? 0 : Math.min(eastward - width, 360 - eastward);
    return across + Math.max(0, Math.max(south - lat, lat - north));
  }
}
