package dev.terrella.formats.table;

import static java.util.Map.entry;

import dev.terrella.formats.columns.Cells;
import dev.terrella.formats.columns.Columns;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Notices;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** Darwin Core's geodeticDatum, which names the datum of each row's degrees. */
final class Datums {
  private static final int WGS84 = 4326;

  /** No datum is this far from WGS84, so a code that moves a point farther is of a projection. */
  private static final double LARGEST_SHIFT_DEGREES = 0.1;

  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^A-Z0-9]");
  private static final Pattern CODE = Pattern.compile("(?:.*EPSG0?)?([1-9]\\d{3,4})");

  /** EPSG's geographic systems, by the usual names of their datums. */
  private static final Map<String, Integer> CODES =
      Map.ofEntries(
          entry("WGS84", WGS84),
          entry("WGS1984", WGS84),
          entry("WORLDGEODETICSYSTEM1984", WGS84),
          entry("WGS72", 4322),
          entry("NAD27", 4267),
          entry("NAD1927", 4267),
          entry("NORTHAMERICANDATUM1927", 4267),
          entry("NAD83", 4269),
          entry("NAD1983", 4269),
          entry("NORTHAMERICANDATUM1983", 4269),
          entry("ED50", 4230),
          entry("EUROPEANDATUM1950", 4230),
          entry("ETRS89", 4258),
          entry("OSGB36", 4277),
          entry("OSGB1936", 4277),
          entry("AGD66", 4202),
          entry("AGD84", 4203),
          entry("GDA94", 4283),
          entry("NZGD49", 4272),
          entry("NZGD2000", 4167),
          entry("SAD69", 4618),
          entry("SIRGAS2000", 4674),
          entry("TOKYO", 4301),
          entry("JGD2000", 4612));

  private Datums() {}

  static int column(Columns columns) {
    return IntStream.range(0, columns.names().size())
        .filter(i -> columns.letters(i).matches("(dwc)?geodeticdatum"))
        .findFirst()
        .orElse(GeometryCells.NONE);
  }

  /** Brings a point to WGS84. One whose datum is not known stays where it is, with a notice. */
  static Geometry shift(Geometry point, String datum, Reprojector reprojector, Notices notices) {
    if (datum.equals("WGS84") || Cells.isMissing(datum)) {
      return point;
    }
    String key = NOT_ALPHANUMERIC.matcher(datum.toUpperCase(Locale.ROOT)).replaceAll("");
    Matcher code = CODE.matcher(key);
    Integer epsg =
        key.length() < 100 && code.matches() ? Integer.valueOf(code.group(1)) : CODES.get(key);
    try {
      Geometry shifted = epsg == null ? null : reprojector.apply(point.copy(), "EPSG:" + epsg);
      if (shifted != null && isNear(shifted, point)) {
        return shifted;
      }
    } catch (BadFile | BadRow unknownCode) {
      // Said below.
    }
    notices.add(
        "rows whose geodeticDatum is no known datum are read as WGS84, and may be hundreds of"
            + " metres off");
    return point;
  }

  private static boolean isNear(Geometry a, Geometry b) {
    double east = Math.IEEEremainder(a.getCoordinate().x - b.getCoordinate().x, 360);
    double north = a.getCoordinate().y - b.getCoordinate().y;
    return Math.hypot(east * Math.cos(Math.toRadians(b.getCoordinate().y)), north)
        < LARGEST_SHIFT_DEGREES;
  }
}
