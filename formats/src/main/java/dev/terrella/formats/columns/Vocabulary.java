package dev.terrella.formats.columns;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The words that the names of coordinate columns are made of. */
final class Vocabulary {
  static final Set<String> LONGITUDE =
      set(
          "lon lng long longitude longitud longitudine langengrad laengengrad lengtegraad"
              + " долгота 经度 経度");
  static final Set<String> LATITUDE =
      set("lat latitude latitud latitudine breitengrad breedtegraad широта 纬度 緯度");
  static final Set<String> EASTING = set("easting eastings rechtswert ostwert");
  static final Set<String> NORTHING = set("northing northings hochwert nordwert");

  /** These say how a coordinate is written, and not whose it is. */
  static final Set<String> NOTATION =
      set(
          "d dd dms deg degs degree degrees grad grados graus dec decimal rad radian radians wgs"
              + " epsg dwc coord coords coordinate coordinates in is x y o ns ew"
              + " positive negative");

  static final Set<String> LENGTHS = set("m km ft feet metre metres meter meters utm");
  static final Set<String> RADIANS = set("rad radian radians");
  static final Set<String> MINUTES =
      set("m mm min mins minute minutes minuten minutos decmin decmins");
  static final Set<String> SECONDS =
      set("s ss sec secs second seconds sekunden seg segundos decsec decsecs");
  static final Set<String> HEMISPHERE =
      set("h hem hemi hemis hemisphere hemisferio dir direction ref ns ew cardinal indicator sign");

  /** A column with one of these says something about a coordinate, and is not one. */
  static final Set<String> MEASURES =
      set(
          "err error errors sd std stdev stddev sigma var variance accuracy precision uncertainty"
              + " diff delta offset span index idx size scale res resolution speed velocity vel"
              + " acc accel acceleration pixel pixels px name term");

  /** The names of a column that holds both coordinates, in an order that it does not tell. */
  static final Set<String> POSITION =
      set(
          "location loc geolocation position pos coordinates coordinate coords coord gps point"
              + " geopoint geo geocode centroid coordenadas coordonnees koordinaten");

  /** What may be joined to an axis with nothing between, as in "declat" or "latlon". */
  private static final Set<String> JOINED =
      set(
          "d m s n w dd deg dec decimal degrees min sec dir hem ref ns ew gps geo wgs"
              + " lat lon lng long latitude longitude");

  private static final Pattern JOINED_XY =
      Pattern.compile("[xy](coord|coordinate)|(coord|point)[xy]|xy|yx");
  private static final Pattern BREAK =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final int LONGEST_NAME = 100;

  private Vocabulary() {}

  /** Returns the words of a name, in lower case and without accents or digits. */
  static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    if (name.length() <= LONGEST_NAME) {
      String parted = Normalizer.normalize(name.replace('º', '°'), Normalizer.Form.NFKD);
      for (String word : BREAK.split(ACCENT.matcher(parted).replaceAll(""), -1)) {
        if (!word.isEmpty()) {
          words.addAll(part(word.toLowerCase(Locale.ROOT)));
        }
      }
    }
    return words;
  }

  static boolean isAngle(String word) {
    return LONGITUDE.contains(word) || LATITUDE.contains(word);
  }

  private static List<String> part(String word) {
    if (JOINED_XY.matcher(word).matches()) {
      int at = word.charAt(0) >= 'x' ? 1 : word.length() - 1;
      return List.of(word.substring(0, at), word.substring(at));
    }
    for (int at = 1; at < word.length() && !isAngle(word); at++) {
      String head = word.substring(0, at);
      String tail = word.substring(at);
      if ((isAngle(head) && JOINED.contains(tail))
          || (isAngle(tail) && ((at > 1 && JOINED.contains(head)) || tail.endsWith("itude")))
          || (head.equals("deg") && Axis.isSide(tail))) {
        return List.of(head, tail);
      }
    }
    return List.of(word);
  }

  private static Set<String> set(String words) {
    return Set.of(words.split(" ", -1));
  }
}
