package dev.terrella.formats.crs;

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
    if (projected == null) {
      return Definition.parse(base.text(0), "+proj=longlat" + datum(base), degreesPerUnit);
    }
    if (Methods.isWebMercator(projected)) {
      return Declarations.read("EPSG:3857");
    }
    return Definition.parse(
        projected.text(0), Methods.parameters(projected, degreesPerUnit) + datum(base), 1);
  }

  /** Files round the size of a degree, which must not move a coordinate. */
  static double degrees(double radians) {
    double degrees = radians / DEGREE;
    return Math.abs(degrees - 1) < 1e-7 ? 1 : degrees;
  }

  private static @Nullable Definition byId(Node system) {
    Node id = system.child("AUTHORITY", "ID");
    boolean listed = id != null && id.text(0).matches("(?i)EPSG|ESRI");
    return id != null && listed ? Registry.byCode(id.text(0), id.text(1)) : null;
  }

  private static String datum(Node base) {
    Node ellipsoid = base.require("SPHEROID", "ELLIPSOID");
    double major = ellipsoid.number(1) * ellipsoid.unit(1);
    double inverseFlattening = ellipsoid.number(2);
    double minor = inverseFlattening == 0 ? major : major * (1 - 1 / inverseFlattening);
    Node meridian = base.find("PRIMEM", "PRIMEMERIDIAN");
    // WKT 1 gives no unit here, and its writers use degrees even in a system of grads.
    double offset = meridian == null ? 0 : meridian.number(1) * degrees(meridian.unit(DEGREE));
    return shift(base) + " +a=" + major + " +b=" + minor + " +pm=" + offset;
  }

  private static String shift(Node base) {
    Node declared = base.find("TOWGS84");
    if (declared != null) {
      return " +towgs84=" + String.join(",", declared.values());
    }
    Node datum = base.child("DATUM", "ENSEMBLE");
    Definition known = Registry.byDatumName(base.text(0));
    known = known != null ? known : byId(base);
    if (known == null && datum != null) {
      known = Registry.byDatumName(datum.text(0));
    }
    return known == null ? "" : known.datumShift();
  }
}
