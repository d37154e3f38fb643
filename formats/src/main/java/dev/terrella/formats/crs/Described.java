package dev.terrella.formats.crs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a system that is described in WKT or PROJJSON into PROJ parameters. */
final class Described {
  private static final double DEGREE = Math.PI / 180;
  private static final String[] GEOGRAPHIC = {
    "GEOGCS", "GEOGCRS", "GEODCRS", "GEOGRAPHICCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"
  };

  private Described() {}

  static Definition definition(Node root) {
    Node projected = root.find("PROJCS", "PROJCRS", "PROJECTEDCRS");
    Node system = projected != null ? projected : root.find(GEOGRAPHIC);
    Node axes = system == null ? null : system.child("CS");
    if (system == null
        || system.child("DERIVINGCONVERSION") != null
        || (projected == null && axes != null && axes.text(0).equalsIgnoreCase("Cartesian"))) {
      Definition coded = byId(root);
      if (coded == null) {
        throw new UnknownSystem("it is neither a map projection nor longitude and latitude");
      }
      return coded;
    }
    Definition coded = projected == null ? null : byId(projected);
    if (coded != null) {
      return coded;
    }
    Node base = system.require(GEOGRAPHIC);
    double degreesPerUnit = degrees(base.unit(DEGREE));
    if (projected != null && Methods.isWebMercator(projected)) {
      return Declarations.read("EPSG:3857");
    }
    Node ellipsoid = base.require("SPHEROID", "ELLIPSOID");
    double major = ellipsoid.number(1) * ellipsoid.unit(1);
    double minor = ellipsoid.number(2) == 0 ? major : major * (1 - 1 / ellipsoid.number(2));
    Node shift = base.find("TOWGS84");
    String parameters =
        (projected == null ? "+proj=longlat" : Methods.parameters(projected, degreesPerUnit))
            + (" +a=" + major + " +b=" + minor + " +pm=" + meridianDegrees(base))
            + (shift == null ? "" : " +towgs84=" + String.join(",", shift.values()));
    Node axis =
        system.child("AXIS") != null || axes == null ? system.child("AXIS") : axes.child("AXIS");
    return new Definition(
        system.text(0),
        Definition.parameters(parameters),
        projected == null ? degreesPerUnit : 1,
        shift == null ? datum(base, major, minor) : null,
        axis != null
            && axis.text(1).equalsIgnoreCase("north")
            && !axis.text(0).matches("(?i).*(east|\\(E\\)).*"));
  }

  /** Files round the size of a degree, which must not move a coordinate. */
  static double degrees(double radians) {
    double degrees = radians / DEGREE;
    return Math.abs(degrees - 1) < 1e-7 ? 1 : degrees;
  }

  private static @Nullable Definition byId(Node system) {
    Node id = system.child("AUTHORITY", "ID");
    boolean listed = id != null && id.text(0).matches("(?i)EPSG|ESRI");
    return id != null && listed ? Registry.byCode(id.text(1)) : null;
  }

  /** WKT 1 gives no unit here, and its writers use degrees even in a system of grads. */
  private static double meridianDegrees(Node base) {
    Node meridian = base.find("PRIMEM", "PRIMEMERIDIAN");
    return meridian == null ? 0 : meridian.number(1) * degrees(meridian.unit(DEGREE));
  }

  /** A name counts only on its datum's own ellipsoid. */
  private static @Nullable KnownDatum datum(Node base, double major, double minor) {
    Definition coded = byId(base);
    KnownDatum known = coded == null ? null : coded.datum();
    Node datum = base.child("DATUM", "ENSEMBLE");
    for (String name : List.of(base.text(0), datum == null ? "" : datum.text(0))) {
      known = known != null && known.isOn(major, minor) ? known : Registry.byName(name);
    }
    return known != null && known.isOn(major, minor) ? known : null;
  }
}
