package dev.terrella.formats.crs;

import dev.terrella.formats.io.Failures;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The names that OGC, Esri and EPSG give to map projections and their parameters. */
final class Methods {
  /** A .prj loses the turned axes of these systems, or that they project a sphere of equal area. */
  private static final Pattern INCOMPLETE =
      Pattern.compile(
          "(gusterberg|ststephen)gridferro|nad27usnationalatlasequalarea|wgs1984easegrid(north|south|global)");

  private Methods() {}

  static boolean isWebMercator(Node projected) {
    String names = key(projected.text(0) + projected.require("PROJECTION", "METHOD").text(0));
    return names.matches(
        ".*(pseudomercator|webmercator|mercatorauxiliarysphere|googlemapsglobalmercator).*");
  }

  /** Returns the PROJ parameters of a projected system, without those of its datum. */
  static String parameters(Node projected, double degreesPerUnit) {
    String name = projected.require("PROJECTION", "METHOD").text(0);
    String method = key(name);
    boolean westward =
        projected.children().stream()
            .anyMatch(axis -> axis.is("AXIS") && axis.text(1).equalsIgnoreCase("west"));
    if (westward && !method.endsWith("southorientated")) {
      throw new UnknownSystem("its axes point west and south, which is not supported");
    }
    if (INCOMPLETE.matcher(key(projected.text(0))).matches()) {
      throw new UnknownSystem("this notation cannot describe that system fully");
    }
    double metresPerUnit = projected.unit(1);
    Map<String, Double> values = new LinkedHashMap<>();
    Node conversion = Objects.requireNonNullElse(projected.child("CONVERSION"), projected);
    for (Node parameter : conversion.children()) {
      if (parameter.is("PARAMETER")) {
        String key = parameterKey(parameter.text(0));
        double unit =
            switch (key) {
              case "x_0", "y_0" -> parameter.unit(metresPerUnit);
              case "k_0", "x_scale", "y_scale" -> 1;
              default -> Described.degrees(parameter.unit(Math.toRadians(degreesPerUnit)));
            };
        values.put(key, parameter.number(1) * unit);
      }
    }
    StringBuilder text = new StringBuilder("+proj=").append(projection(name, method, values));
    values.forEach(
        (key, value) ->
            text.append(" +")
                .append(key)
                .append('=')
                .append(BigDecimal.valueOf(value).toPlainString()));
    return text.append(" +to_meter=").append(metresPerUnit).toString();
  }

  /** Returns PROJ's name for a method, and gives the parameters the names that it uses for it. */
  private static String projection(String name, String method, Map<String, Double> values) {
    if (method.matches("lambert(conformalconic|conicconformal)(1sp|2sp)?")) {
      values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
      values.putIfAbsent("lat_2", values.get("lat_1"));
      return "lcc";
    } else if (method.matches("polarstereographic(variant[ab])?|stereographic(north|south)pole")) {
      double parallel = values.getOrDefault("lat_1", values.getOrDefault("lat_0", 90.0));
      values.remove("lat_1");
      values.put("lat_0", Math.copySign(90, parallel));
      values.put("lat_ts", parallel);
      return "stere";
    } else if (method.matches(
        "hotineobliquemercator(azimuth(center|naturalorigin)|variant[ab])?|rectifiedskeworthomorphic(center|naturalorigin)")) {
      boolean centred = method.endsWith("center") || method.endsWith("variantb");
      if (centred && values.getOrDefault("alpha", 0.0) == 90) {
        values.keySet().removeAll(Set.of("alpha", "gamma"));
        return "somerc";
      }
      rename(values, "lon_0", "lonc");
      return centred ? "omerc" : "omerc +no_uoff";
    } else if (method.equals("krovaknorthorientated") || method.equals("krovak")) {
      boolean eastNorth = values.getOrDefault("x_scale", 1.0) < 0 || !method.equals("krovak");
      values.keySet().retainAll(Set.of("lat_0", "lon_0", "k_0", "x_0", "y_0"));
      if (eastNorth) {
        return "krovak";
      }
    }
    String projection =
        switch (method) {
          case "transversemercator", "gausskruger" -> "tmerc";
          case "transversemercatorsouthorientated" -> "tmerc +axis=wsu";
          case "mercator", "mercator1sp", "mercator2sp", "mercatorvarianta", "mercatorvariantb" ->
              "merc";
          case "albers", "albersconicequalarea", "albersequalarea" -> "aea";
          case "lambertazimuthalequalarea" -> "laea";
          case "obliquestereographic", "doublestereographic" -> "sterea";
          case "stereographic" -> "stere";
          case "cassini", "cassinisoldner" -> "cass";

          case "newzealandmapgrid" -> "nzmg";
          case "equirectangular", "platecarree", "equidistantcylindrical" -> "eqc";
          case "behrmann" -> {
            values.putIfAbsent("lat_1", 30.0);
            yield "cea";
          }
          case "cylindricalequalarea", "lambertcylindricalequalarea" -> "cea";
          case "sinusoidal" -> "sinu";
          case "mollweide" -> "moll";
          case "equalearth" -> "eqearth";

          default ->
              throw new UnknownSystem(
                  "its projection, " + Failures.quote(name) + ", is not supported");
        };
    if (Set.of("merc", "eqc", "cea").contains(projection)) {
      rename(values, "lat_1", "lat_ts");
    }
    return projection;
  }

  private static String parameterKey(String name) {
    return switch (key(name)) {
      case "falseeasting", "eastingatfalseorigin", "eastingatprojectioncentre" -> "x_0";
      case "falsenorthing", "northingatfalseorigin", "northingatprojectioncentre" -> "y_0";
      case "centralmeridian",
          "longitudeofcenter",
          "longitudeoforigin",
          "longitudeofnaturalorigin",
          "longitudeoffalseorigin",
          "longitudeofprojectioncentre" ->
          "lon_0";
      case "latitudeoforigin",
          "latitudeofcenter",
          "latitudeofnaturalorigin",
          "latitudeoffalseorigin",
          "latitudeofprojectioncentre" ->
          "lat_0";
      case "standardparallel1",
          "latitudeof1ststandardparallel",
          "latitudeofstandardparallel",
          "pseudostandardparallel1",
          "latitudeofpseudostandardparallel" ->
          "lat_1";
      case "standardparallel2", "latitudeof2ndstandardparallel" -> "lat_2";
      case "scalefactor",
          "scalefactoratnaturalorigin",
          "scalefactoroninitialline",
          "scalefactoratprojectioncentre",
          "scalefactoronpseudostandardparallel" ->
          "k_0";
      case "azimuth", "azimuthofinitialline", "azimuthatprojectioncentre", "colatitudeofconeaxis" ->
          "alpha";
      case "rectifiedgridangle", "anglefromrectifiedtoskewgrid", "xyplanerotation" -> "gamma";
      case "xscale" -> "x_scale";
      case "yscale" -> "y_scale";
      default ->
          throw new UnknownSystem("its parameter " + Failures.quote(name) + " is not supported");
    };
  }

  private static void rename(Map<String, Double> values, String from, String to) {
    Double value = values.remove(from);
    if (value != null) {
      values.put(to, value);
    }
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
