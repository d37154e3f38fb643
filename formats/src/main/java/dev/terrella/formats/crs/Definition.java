package dev.terrella.formats.crs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A coordinate system as PROJ parameters, whatever form it was declared in.
 *
 * @param degreesPerUnit the unit of a system of longitudes and latitudes
 */
record Definition(String name, Map<String, String> parameters, double degreesPerUnit) {
  /** Reads text such as "+proj=utm +zone=33 +south". A flag has the empty value. */
  static Definition parse(String name, String text, double degreesPerUnit) {
    Map<String, String> parameters = new LinkedHashMap<>();
    Matcher parameter = Pattern.compile("\\+(\\w+)(?:=(\\S+))?").matcher(text);
    while (parameter.find()) {
      parameters.put(parameter.group(1), Objects.requireNonNullElse(parameter.group(2), ""));
    }
    return new Definition(name, parameters, degreesPerUnit);
  }

  boolean isGeographic() {
    return Set.of("longlat", "latlong", "lonlat", "latlon")
        .contains(parameters.getOrDefault("proj", ""));
  }

  /** Returns the parameters that tie the datum to WGS84, of which there may be none. */
  String datumShift() {
    return Stream.of("datum", "towgs84")
        .filter(parameters::containsKey)
        .map(key -> " +" + key + "=" + parameters.get(key))
        .collect(Collectors.joining());
  }
}
