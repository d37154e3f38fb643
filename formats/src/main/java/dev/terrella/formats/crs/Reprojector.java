package dev.terrella.formats.crs;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Brings one file's geometries to longitude and latitude on WGS84. Thread-safe. */
public final class Reprojector {
  private static final int MOST_SYSTEMS = 1000;

  private final @Nullable String given;
  private final Notices notices;
  private final Map<String, Optional<Conversion>> conversions = new ConcurrentHashMap<>();

  private final Map<String, Boolean> axisOrders = new ConcurrentHashMap<>();

  public Reprojector(Input input) {
    this(input.hints().crs(), input.notices());
  }

  /** Takes the system that the user gave, if any. */
  public Reprojector(@Nullable String given, Notices notices) {
    this.given = given;
    this.notices = notices;
    conversion(null);
  }

  /**
   * Returns the more telling of a code and a description that a file gives, or null for neither.
   */
  public static @Nullable String declaration(
      String authority, @Nullable String code, @Nullable String wkt) {
    boolean listed = code != null && authority.matches("(?i)EPSG|ESRI|OGC");
    String coded = listed ? authority.toUpperCase(Locale.ROOT) + ":" + code : null;
    if (wkt == null || wkt.isBlank()) {
      return code == null || authority.isEmpty() || authority.equalsIgnoreCase("NONE")
          ? null
          : authority + ":" + code;
    }
    return coded != null && isPlain(coded) ? coded : wkt;
  }

  /**
   * Returns the system that a member of JSON names: GeoJSON's "crs" of 2008 and of its drafts, or
   * JSON-FG's "coordRefSys". Of a compound system it is the first part.
   */
  public static @Nullable String declaration(@Nullable Object value) {
    if (value == null) {
      return null;
    } else if (value instanceof String name) {
      return name.replaceFirst("^\\[(.*)]$", "$1");
    } else if (value instanceof List<?> parts && !parts.isEmpty()) {
      return declaration(parts.get(0));
    }
    Object inner =
        Json.member(value, "properties") == null ? value : Json.member(value, "properties");
    if (Json.member(value, "properties", "name") instanceof String name) {
      return name;
    } else if (Json.member(inner, "href") instanceof String address) {
      return declaration(address);
    }
    Object code = Json.member(inner, "code");
    return code != null
        ? "EPSG:" + code
        : Json.text(Objects.requireNonNullElse(Json.member(value, "value"), value));
  }

  /** Tells whether a position is too far out of range to be a slip in degrees. */
  public static boolean looksLikeMetres(double x, double y) {
    return Math.max(Math.abs(x), Math.abs(y)) >= 1000;
  }

  /** Returns the error for a file in metres that does not say so. */
  public static BadFile notDegrees() {
    return new BadFile(
        "the coordinates look like metres or feet, not degrees, and no projection is declared; name the file's system with --crs");
  }

  /**
   * Refuses a file before its first row if its system is unknown, or if it has none and its extent
   * is not in degrees. Otherwise rows near its origin could load while the rest are skipped.
   */
  public void check(@Nullable String declared, List<Double> extent) {
    if (conversion(declared) == null && given == null && declared == null) {
      for (double ordinate : extent) {
        if (Math.abs(ordinate) < 1e38 && looksLikeMetres(ordinate, 0)) {
          throw notDegrees();
        }
      }
    }
  }

  /** Tells whether coordinates in the system that the file declares are lengths on a map. */
  public boolean isProjected(@Nullable String declared) {
    Conversion conversion = conversion(declared);
    return conversion != null && !conversion.isGeographic();
  }

  /** Converts a geometry in place from the system that the file declares, and returns it. */
  public Geometry apply(Geometry geometry, @Nullable String declared) {
    Conversion conversion = conversion(declared);
    if (conversion != null) {
      conversion.convert(geometry);
    }
    return geometry;
  }

  /** As {@link #apply}, for a format whose ordinates are in the order of the system's own axes. */
  public Geometry applyInAxisOrder(Geometry geometry, @Nullable String declared) {
    Conversion conversion = conversion(declared);
    if (given == null && declared != null && isNorthingFirst(declared)) {
      geometry.apply(new AffineTransformation(0, 1, 0, 1, 0, 0));
    }
    if (conversion != null) {
      conversion.convert(geometry);
    }
    return geometry;
  }

  private boolean isNorthingFirst(String crs) {
    if (axisOrders.size() > MOST_SYSTEMS) {
      axisOrders.clear();
    }
    return axisOrders.computeIfAbsent(crs, known -> Declarations.read(known).northingFirst());
  }

  /** Converts a geometry in place from the system of its SRID, and returns it. */
  public Geometry applySrid(Geometry geometry) {
    int srid = geometry.getSRID();
    geometry.setSRID(0);
    return apply(geometry, srid <= 0 ? null : "EPSG:" + srid);
  }

  /** Tells whether two declarations are known to need the same conversion. */
  public static boolean same(@Nullable String a, @Nullable String b) {
    return Objects.equals(a, b) || (isPlain(a) && isPlain(b));
  }

  /** Knows the commonest declarations at a glance, so that they load no library. */
  private static boolean isPlain(@Nullable String crs) {
    return crs == null
        || crs.endsWith("CRS84")
        || crs.equals("EPSG:4326")
        || crs.endsWith("EPSG::4326");
  }

  private @Nullable Conversion conversion(@Nullable String declared) {
    String crs = given != null ? given : declared;
    if (crs == null || isPlain(crs)) {
      return null;
    }
    if (conversions.size() > MOST_SYSTEMS) {
      conversions.clear();
    }
    return conversions.computeIfAbsent(crs, this::create).orElse(null);
  }

  private Optional<Conversion> create(String crs) {
    try {
      return Conversion.of(Declarations.read(crs), notices);
    } catch (UnknownSystem e) {
      throw new BadFile(
          "the coordinate system "
              + Failures.quote(crs)
              + " is unknown: "
              + e.getMessage()
              + (given == null
                  ? "; name it with --crs"
                  : "; --crs takes a code such as EPSG:25832, a PROJ string or WKT"));
    }
  }
}
