package dev.terrella.formats.crs;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.units.Units;

/** The way from one system to WGS84: undo the projection, then shift the datum. Thread-safe. */
final class Conversion {
  /** The projections whose results have been compared with PROJ's. */
  private static final Set<String> PROJECTIONS =
      Set.of(
          "utm", "tmerc", "etmerc", "lcc", "merc", "aea", "laea", "stere", "sterea", "somerc",
          "omerc", "cass", "krovak", "nzmg", "eqc", "cea", "sinu", "moll", "eqearth");

  /**
   * What Proj4J is asked for: its more exact Mercator, and a carrier for Equal Earth's parameters.
   */
  private static final Map<String, String> STAND_INS = Map.of("tmerc", "etmerc", "eqearth", "moll");

  /** Proj4J takes these units, and any other that it does not know, for metres. */
  private static final Map<String, Double> UNIT_METRES =
      Map.of("ch", 20.1168, "link", 0.201168, "ind-yd", 0.91439523, "ind-ft", 0.30479841);

  /**
   * Parameters that are applied here or mean nothing here. Grids name files, which are not read.
   */
  private static final Set<String> WITHHELD =
      Set.of("nadgrids", "geoidgrids", "vunits", "type", "wktext", "no_defs", "axis", "init");

  /** A position that projects back farther than this, in its own unit, is off the map. */
  private static final double ROUND_TRIP_UNITS = 10;

  /** The edge of a world map is written to the centimetre, and must come back as 180. */
  private static final double EDGE_DEGREES = 1e-7;

  private final Definition definition;
  private final String[] parameters;
  private final boolean equalEarth;
  private final DatumChange change;
  private final boolean geographic;
  private final double sign;

  /** Some of Proj4J's projections keep their working values in fields. */
  private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();

  private Conversion(Definition definition, Notices notices) {
    this.definition = definition;
    geographic = definition.isGeographic();
    Map<String, String> given = new LinkedHashMap<>(definition.parameters());
    String projection = given.getOrDefault("proj", "");
    String axes = given.getOrDefault("axis", "enu");
    if (!geographic && !PROJECTIONS.contains(projection)) {
      throw new UnknownSystem(
          "its projection, " + Failures.quote(projection) + ", is not supported");
    } else if (!axes.equals("enu") && !axes.equals("wsu")) {
      throw new UnknownSystem("its axes, " + Failures.quote(axes) + ", are not supported");
    }
    sign = axes.equals("wsu") ? -1 : 1;
    given.keySet().removeAll(WITHHELD);
    equalEarth = projection.equals("eqearth");
    given.put("proj", geographic ? "longlat" : STAND_INS.getOrDefault(projection, projection));
    repair(given);
    if (projection.equals("eqc") && ellipsoid(given).getEccentricitySquared() > 0) {
      notices.add(
          "its equidistant cylindrical projection is read as on a sphere; if it was made on the"
              + " ellipsoid, as by PROJ from 9.8, positions may be off by up to 26,000 m");
    }
    parameters = arguments(given);
    Worker first = new Worker();
    Ellipsoid ellipsoid = first.projection.getEllipsoid();
    if (!(Math.abs(ellipsoid.getA() / Ellipsoid.WGS84.getA() - 1) <= 0.01)
        || !(Math.abs(ellipsoid.getB() / Ellipsoid.WGS84.getB() - 1) <= 0.01)) {
      throw new UnknownSystem("its ellipsoid is not the Earth's");
    }
    KnownDatum datum = definition.datum();
    if (datum == null) {
      List<Shift> shifts =
          definition.declaresShift() ? List.of(Shift.declared(first.datum)) : List.of();
      datum = new KnownDatum(definition.name(), ellipsoid.getA(), ellipsoid.getB(), 0, 0, shifts);
    }
    change = new DatumChange(datum, notices);
    idle.add(first);
  }

  /** Works around what Proj4J gets wrong, or refuses it. */
  private static void repair(Map<String, String> given) {
    String projection = given.getOrDefault("proj", "");
    String radius = given.remove("R");
    if (radius != null) {
      given.keySet().removeAll(Set.of("ellps", "rf", "f"));
      given.putAll(Map.of("a", radius, "b", radius));
    }
    String unit = given.getOrDefault("units", "m");
    if (UNIT_METRES.containsKey(unit)) {
      given.putIfAbsent("to_meter", UNIT_METRES.get(unit).toString());
    } else if (!unit.matches("m|met(er|re)s?") && Units.findUnits(unit).equals(Units.METRES)) {
      throw new UnknownSystem("its unit, " + Failures.quote(unit) + ", is not supported");
    }
    if (projection.equals("stere") && number(given, "lat_0") == 0) {
      throw new UnknownSystem("a stereographic projection on the equator is not supported");
    } else if (projection.equals("stere")) {
      // Without this, a polar one is true at the equator, and its scale is ignored.
      given.putIfAbsent("lat_ts", "90");
    } else if (projection.equals("eqc")
        && (number(given, "lat_ts") != 0 || number(given, "lat_0") != 0)) {
      throw new UnknownSystem(
          "an equidistant cylindrical projection is supported only on the equator");
    } else if (given.containsKey("R_A")) {
      throw new UnknownSystem("a projection of the sphere of equal area is not supported");
    } else if (projection.equals("omerc")) {
      given.putIfAbsent("gamma", given.getOrDefault("alpha", "0"));
      if (!given.containsKey("no_uoff") && number(given, "gamma") != number(given, "alpha")) {
        throw new UnknownSystem(
            "an oblique Mercator that is turned about its centre is not supported");
      }
    } else if (projection.equals("sinu") && ellipsoid(given).getEccentricitySquared() > 0) {
      throw new UnknownSystem("a sinusoidal projection is supported only on a sphere");
    } else if (projection.equals("merc") && number(given, "lat_ts") != 0) {
      // It ignores the latitude of true scale, which amounts to this scale at the equator.
      double radians = Math.toRadians(number(given, "lat_ts"));
      double squashed = ellipsoid(given).getEccentricitySquared() * Math.pow(Math.sin(radians), 2);
      given.keySet().removeAll(Set.of("lat_ts", "k"));
      given.put("k_0", Double.toString(Math.cos(radians) / Math.sqrt(1 - squashed)));
    }
  }

  private static double number(Map<String, String> given, String key) {
    return Double.parseDouble(given.getOrDefault(key, "0"));
  }

  private static Ellipsoid ellipsoid(Map<String, String> given) {
    return new CRSFactory()
        .createFromParameters("", arguments(given))
        .getProjection()
        .getEllipsoid();
  }

  private static String[] arguments(Map<String, String> given) {
    return given.entrySet().stream()
        .map(each -> "+" + each.getKey() + (each.getValue().isEmpty() ? "" : "=" + each.getValue()))
        .toArray(String[]::new);
  }

  /** Returns the conversion, or nothing if the coordinates are right as they are. */
  static Optional<Conversion> of(Definition definition, Notices notices) {
    Conversion conversion;
    try {
      conversion = new Conversion(definition, notices);
    } catch (UnknownSystem e) {
      throw e;
    } catch (RuntimeException refusedByProj4j) {
      throw new UnknownSystem("its parameters are not valid: " + refusedByProj4j.getMessage());
    }
    Worker worker = conversion.idle.element();
    boolean asItIs =
        conversion.geographic
            && conversion.change.isNone()
            && worker.meridianRadians == 0
            && definition.degreesPerUnit() == 1;
    return asItIs ? Optional.empty() : Optional.of(conversion);
  }

  boolean isGeographic() {
    return geographic;
  }

  /** Converts a geometry in place. */
  void convert(Geometry geometry) {
    Worker polled = idle.poll();
    Worker worker = polled != null ? polled : new Worker();
    try {
      geometry.apply(worker);
    } finally {
      idle.add(worker);
    }
  }

  private final class Worker implements CoordinateSequenceFilter {
    final Projection projection;
    final Datum datum;
    final double meridianRadians;

    Worker() {
      CoordinateReferenceSystem system =
          new CRSFactory().createFromParameters(definition.name(), parameters);
      projection = equalEarth ? new EqualEarth(system.getProjection()) : system.getProjection();
      datum = system.getDatum();

      ProjCoordinate origin = new ProjCoordinate(0, 0);
      system.getProjection().getPrimeMeridian().toGreenwich(origin);
      meridianRadians = origin.x;
    }

    @Override
    public void filter(CoordinateSequence vertices, int index) {
      ProjCoordinate radians = unproject(vertices.getX(index), vertices.getY(index));
      radians.x += meridianRadians;
      boolean moved = change.apply(radians);
      if (!moved && geographic && meridianRadians == 0 && definition.degreesPerUnit() == 1) {
        return;
      }
      double lon = Math.toDegrees(radians.x);
      vertices.setOrdinate(
          index, 0, Math.abs(Math.abs(lon) - 180) < EDGE_DEGREES ? Math.copySign(180, lon) : lon);
      vertices.setOrdinate(index, 1, Math.toDegrees(radians.y));
    }

    private ProjCoordinate unproject(double x, double y) {
      if (geographic) {
        double scale = definition.degreesPerUnit();
        if (Math.abs(x * scale) <= 360 && Math.abs(y * scale) <= 90) {
          return new ProjCoordinate(Math.toRadians(x * scale), Math.toRadians(y * scale));
        }
      } else {
        try {
          ProjCoordinate radians =
              projection.inverseProjectRadians(
                  new ProjCoordinate(sign * x, sign * y), new ProjCoordinate());
          ProjCoordinate back = projection.projectRadians(radians, new ProjCoordinate());
          if (Math.abs(back.x - sign * x) + Math.abs(back.y - sign * y) < ROUND_TRIP_UNITS) {
            return radians;
          }
        } catch (RuntimeException offTheMap) {
          // Proj4J throws several kinds. All are reported below.
        }
      }
      throw new BadRow(
          "the position ("
              + Numbers.text(x)
              + " "
              + Numbers.text(y)
              + ") is off the map of "
              + Failures.quote(definition.name())
              + "; if that is not the file's system, give --crs");
    }

    @Override
    public boolean isDone() {
      return false;
    }

    @Override
    public boolean isGeometryChanged() {
      return true;
    }
  }
}
