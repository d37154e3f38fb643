package dev.terrella.formats.crs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The EPSG and Esri codes that Proj4J carries: a line with a name, then one with the parameters.
 */
final class Registry {
  /** The registry gives no angular unit. These systems count in grads. */
  private static final Set<String> IN_GRADS =
      Set.of("4807", "4810", "4811", "4816", "4821", "4902");

  /**
   * Codes for which the registry puts a position a kilometre or more from where PROJ 9 does. Most
   * have been withdrawn. A file that describes such a system in full can still be read.
   */
  private static final Pattern UNTRUSTED =
      Pattern.compile(
          "2155|2156|2171|2192|2194|224[45]|2577|2694|2889|2890|2934|2990|307[36]|3140|3167|3303"
              + "|3314|3349|335[67]|3366|340[89]|3410|3454|384[23]|3985|4088|4688|4819|485[5-9]"
              + "|48[67]\\d|4880|4901|5388|5466|557\\d|558[0-3]|6141|695[6-9]|7804|804[45]|21100"
              + "|22832|25700|26747|2681[1459]|268[23][0-6]|26837|2684[1-6]|31268|31278|31900"
              + "|32018|32036|102018|102021|102066|10212[0-3]|102631|103300");

  private static final Set<String> WEB_MERCATOR = Set.of("900913", "102100", "102113", "3785");

  /** Esri's names for datums, where they are not EPSG's in other punctuation. */
  private static final Map<String, String> ALIASES =
      Map.ofEntries(
          Map.entry("worldgeodeticsystem84", "wgs84"),
          Map.entry("northamerican83", "nad83"),
          Map.entry("northamerican27", "nad27"),
          Map.entry("northamerican83harn", "nad83harn"),
          Map.entry("northamerican83csrs", "nad83csrs"),
          Map.entry("european50", "ed50"),
          Map.entry("deutscheshauptdreiecksnetz", "dhdn"),
          Map.entry("newzealand49", "nzgd49"),
          Map.entry("australian66", "agd66"),
          Map.entry("australian84", "agd84"),
          Map.entry("southamerican69", "sad69"),
          Map.entry("bd72", "belge72"),
          Map.entry("rgf93v1", "rgf93"));

  /**
   * The registry gives Austria's systems on Ferro a shift that is 300 m off, and its others this.
   */
  private static final String MGI = "=577.326,90.129,463.919,5.137,1.474,5.297,2.4232";

  private static final String OLD_MGI = "=682,-203,480,0,0,0,0";

  private Registry() {}

  static @Nullable Definition byCode(String authority, String code) {
    if (UNTRUSTED.matcher(code).matches()) {
      return null;
    }
    String start = "<" + (WEB_MERCATOR.contains(code) ? "3857" : code) + ">";
    Definition found = find("epsg", (name, line) -> line.startsWith(start));
    boolean esri = authority.equalsIgnoreCase("ESRI") || code.length() > 5;
    if (found == null && esri) {
      found = find("esri", (name, line) -> line.startsWith(start));
    }
    return found != null && IN_GRADS.contains(code)
        ? new Definition(found.name(), found.parameters(), 0.9)
        : found;
  }

  /**
   * Finds a system of longitudes and latitudes by its name or its datum's, as EPSG or Esri spell
   * it.
   */
  static @Nullable Definition byDatumName(String name) {
    String key = ALIASES.getOrDefault(key(name), key(name));
    if (key.equals("wgs84")) {
      return Definition.parse(name, "+proj=longlat +datum=WGS84", 1);
    }
    return find("epsg", (each, line) -> line.contains("=longlat") && key(each).equals(key));
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("^(gcs|d)_| ensemble$|[^a-z0-9+]", "")
        .replaceAll("19(\\d\\d)", "$1");
  }

  private static @Nullable Definition find(String list, BiPredicate<String, String> test) {
    InputStream in = Registry.class.getClassLoader().getResourceAsStream("proj4/nad/" + list);
    if (in == null) {
      throw new UnknownSystem("the list of codes, proj4j-epsg, is not on the class path");
    }
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8))) {
      String name = "";
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("#")) {
          name = line.substring(1).strip();
        } else if (test.test(name, line)) {
          return Definition.parse(
              name, line.contains("ferro") ? line.replace(OLD_MGI, MGI) : line, 1);
        }
      }
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
