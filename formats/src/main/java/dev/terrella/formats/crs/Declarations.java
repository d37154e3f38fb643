package dev.terrella.formats.crs;

import dev.terrella.formats.value.Json;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the ways in which files and users declare a coordinate system. Nothing is fetched. */
final class Declarations {
  /** EPSG:3857, 3857, urn:ogc:def:crs:EPSG:6.3:3857, .../def/crs/EPSG/0/3857 and the like. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:.{0,80}?(EPSG|ESRI)(?:\\.xml#|[:/ ](?:[\\d.]*[:/])?)|SRID[:=])?(\\d{1,7})(?:\\+\\d+|/\\w*/?)?");

  private Declarations() {}

  static Definition read(String declaration) {
    String text = declaration.strip();
    Matcher code = CODE.matcher(text);
    if (text.matches("(?i).{0,80}CRS:?84h?|WGS ?84")) {
      return Definition.ofProj(text, "+proj=longlat +datum=WGS84");
    } else if (code.matches()) {
      Definition known = Registry.byCode(code.group(2));
      if (known == null) {
        throw new UnknownSystem("no map projection or system of degrees has that code");
      }
      return known;
    } else if (text.startsWith("+") || text.startsWith("proj=")) {
      return Definition.ofProj(text, "+" + text);
    }
    return Described.definition(
        text.startsWith("{") ? Node.ofProjJson(Json.parseOrKeep(text)) : Node.ofWkt(text));
  }
}
