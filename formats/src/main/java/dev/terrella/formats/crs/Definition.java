package dev.terrella.formats.crs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A coordinate system as PROJ parameters, whatever form it was declared in.
 *
 * @param degreesPerUnit the unit of a system of longitudes and latitudes
 * @param datum null if only the parameters can tie it to WGS84
 * @param northingFirst whether its authority puts the latitude or northing first
 */
record Definition(
    String name,
    Map<String, String> parameters,
    double degreesPerUnit,
    @Nullable KnownDatum datum,
    boolean northingFirst) {
  /** Reads text such as "+proj=utm +zone=33 +south". A flag has the empty value. */
  static Map<String, String> parameters(String text) {
    Map<String, String> parameters = new LinkedHashMap<>();
    Matcher parameter = Pattern.compile("\\+(\\w+)(?:=(\\S+))?").matcher(text);
    while (parameter.find()) {
      parameters.put(parameter.group(1), Objects.requireNonNullElse(parameter.group(2), ""));
    }
    return parameters;
  }

  /** Reads a PROJ string. Proj4J knows NAD27 only by its grids. */
  static Definition ofProj(String name, String text) {
    Map<String, String> parameters = parameters(text);
    boolean nad27 = parameters.remove("datum", "NAD27");
    if (nad27) {
      parameters.put("ellps", "clrk66");
    }
    boolean listed = nad27 && !parameters.containsKey("towgs84");
    return new Definition(name, parameters, 1, listed ? Registry.byName("NAD27") : null, false);
  }

  boolean isGeographic() {
    return Set.of("longlat", "latlong", "lonlat", "latlon")
        .contains(parameters.getOrDefault("proj", ""));
  }

  /** Tells whether the parameters say how the datum lies to WGS84. */
  boolean declaresShift() {
    return parameters.containsKey("datum")
        || parameters.containsKey("towgs84")
        || "@null".equals(parameters.get("nadgrids"));
  }
}
