package dev.terrella.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.InvalidDataException;
import dev.terrella.InvalidFeatureException;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geojson.GeoJsonGeometry;
import dev.terrella.formats.geojson.GeometryWriter;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.WktReader;
import dev.terrella.formats.geometry.WktWriter;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.DoubleScanner;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Geometry;

/** Makes a {@link Window} from text or from a file. Any thread may call these methods. */
public final class Windows {
  private static final String BOX_FORM = "BOX(west south, east north)";
  private static final String CIRCLE_FORM = "CIRCLE(lon lat, 50km)";

  private Windows() {}

  /** Reads text by the default rules, on WGS84. See {@link #parse(String, ShapeRules, Earth)}. */
  public static Window parse(String text) {
    return parse(text, ShapeRules.DEFAULT, Earth.WGS84);
  }

  /**
   * Reads well-known text, {@code BOX(west south, east north)} or {@code CIRCLE(lon lat, 50km)}, in
   * any letter case. Two bare numbers are a point, and four are a box. Coordinates are in degrees,
   * unless WKT starts with the {@code SRID=n;} of another system.
   *
   * @param rules how WKT is read as a shape
   * @param earth the surface that a circle's radius is measured on
   * @throws InvalidDataException if the text is malformed, or the shape is not on the globe
   * @throws IllegalArgumentException if a circle's radius is not a {@link Distance}
   */
  public static Window parse(String text, ShapeRules rules, Earth earth) {
    String shape = text.strip();
    int open = shape.indexOf('(');
    String word = open < 0 ? "" : shape.substring(0, open).strip().toUpperCase(Locale.ROOT);
    if (word.equals("BOX")) {
      double[] sides = numbers(inParentheses(shape, open));
      if (sides.length != 4) {
        throw malformed(shape, BOX_FORM);
      }
      return Window.box(sides[0], sides[1], sides[2], sides[3]);
    } else if (word.equals("CIRCLE")) {
      return circle(shape, inParentheses(shape, open), earth);
    }
    double[] bare = numbers(shape);
    return switch (bare.length) {
      case 0 -> wellKnownText(shape, rules);
      case 2 -> Window.point(bare[0], bare[1]);
      case 4 -> Window.box(bare[0], bare[1], bare[2], bare[3]);
      default -> throw malformed(shape, "lon,lat or west,south,east,north");
    };
  }

  /** Returns a geometry as well-known text, whose coordinates {@link #parse} reads bit for bit. */
  public static String toText(Geometry geometry) {
    StringBuilder text = new StringBuilder();
    WktWriter.append(text, geometry);
    return text.toString();
  }

  /**
   * Reads a GeoJSON geometry, or one feature's, by the default rules.
   *
   * @throws InvalidDataException if the text is malformed, or the shape is not on the globe
   */
  public static Window parseGeoJson(String text) {
    Geometry geometry;
    try {
      Notices unheard = Notices.unheard();
      geometry =
          GeoJsonGeometry.read(text.getBytes(UTF_8), unheard, new Reprojector(null, unheard));
    } catch (BadRow | BadFile bad) {
      throw new InvalidFeatureException(Failures.quote(text) + ": " + bad.getMessage(), bad);
    }
    if (geometry == null) {
      throw new InvalidFeatureException(Failures.quote(text) + " has no geometry");
    }
    return Window.of(geometry);
  }

  /** Returns a geometry as GeoJSON, whose coordinates {@link #parseGeoJson} reads bit for bit. */
  public static String toGeoJson(Geometry geometry) {
    StringBuilder text = new StringBuilder();
    new GeometryWriter(text).appendGeometry(geometry);
    return text.toString();
  }

  /** Reads a file with {@link ReadOptions#DEFAULT}. See {@link #read(Path, ReadOptions)}. */
  public static Window read(Path file) {
    return read(file, ReadOptions.DEFAULT);
  }

  /**
   * Reads a file of any {@link Format} as the union of its geometries, by the rules that the
   * options give or else that the file declares.
   *
   * @throws InvalidDataException if it is missing or malformed, has no shape on the globe, or has
   *     shapes whose rules differ
   */
  public static Window read(Path file, ReadOptions options) {
    return union(FeatureFiles.read(file, options), file.toString());
  }

  /** As {@link #read(Path, ReadOptions)}, by these rules, whatever the file declares. */
  public static Window read(Path file, ReadOptions options, ShapeRules rules) {
    return read(file, with(options, rules));
  }

  /**
   * As {@link #read(Path, ReadOptions)}, from a stream, which it closes.
   *
   * @param name stands for the stream in messages
   */
  public static Window read(InputStream stream, String name, ReadOptions options) {
    return union(FeatureFiles.read(stream, name, options), name);
  }

  /** As {@link #read(InputStream, String, ReadOptions)}, by these rules. */
  public static Window read(
      InputStream stream, String name, ReadOptions options, ShapeRules rules) {
    return read(stream, name, with(options, rules));
  }

  private static ReadOptions with(ReadOptions options, ShapeRules rules) {
    return options.withStraightEdges(rules.straightEdges()).withOriented(rules.oriented());
  }

  /** Edges mean nothing to a point, and orientation nothing to a line. */
  private static Window union(FeatureSource source, String name) {
    List<Geometry> parts = new ArrayList<>();
    ShapeRules rules = ShapeRules.DEFAULT;
    int most = -1;
    try (source) {
      for (Feature feature = source.next(); feature != null; feature = source.next()) {
        Geometry geometry = feature.geometry();
        if (geometry == null) {
          continue;
        }
        parts.add(geometry);
        int dimension = geometry.isEmpty() ? 0 : geometry.getDimension();
        int shared = Math.min(most, dimension);
        if (shared > 0 && feature.rules().straightEdges() != rules.straightEdges()) {
          throw mixed(name, "--edges");
        } else if (shared > 1 && feature.rules().oriented() != rules.oriented()) {
          throw mixed(name, "--oriented or --no-oriented");
        } else if (dimension > most) {
          most = dimension;
          rules = feature.rules();
        }
      }
    }
    if (parts.isEmpty()) {
      throw new InvalidDataException(name + ": there is no geometry in it");
    }
    try {
      return Window.of(parts.size() == 1 ? parts.get(0) : Geometries.collection(parts), rules);
    } catch (InvalidFeatureException invalid) {
      throw new InvalidFeatureException(name + ": " + invalid.getMessage(), invalid);
    }
  }

  private static InvalidDataException mixed(String name, String flag) {
    return new InvalidDataException(
        name + ": its shapes declare different rules, and a window has one set; give " + flag);
  }

  private static Window wellKnownText(String shape, ShapeRules rules) {
    byte[] bytes = shape.getBytes(UTF_8);
    Geometry geometry;
    try {
      geometry = WktReader.read(bytes, Notices.unheard());
    } catch (BadRow bad) {
      throw new InvalidFeatureException(Failures.quote(shape) + ": " + bad.getMessage(), bad);
    }
    if (geometry.getSRID() == 0) {
      return Window.of(geometry, rules);
    }
    ReadOptions reprojecting = ReadOptions.DEFAULT.withFormat(Format.WKT);
    return read(new ByteArrayInputStream(bytes), "the WKT", reprojecting, rules);
  }

  private static Window circle(String shape, String body, Earth earth) {
    int comma = body.lastIndexOf(',');
    double[] centre = numbers(body.substring(0, Math.max(0, comma)));
    if (centre.length != 2) {
      throw malformed(shape, CIRCLE_FORM);
    }
    Distance radius = Distance.parse(body.substring(comma + 1).strip());
    return Window.circle(centre[0], centre[1], radius.on(earth));
  }

  /** Returns nothing if the parenthesis is not closed at the end. */
  private static String inParentheses(String shape, int open) {
    return shape.endsWith(")") ? shape.substring(open + 1, shape.length() - 1) : "";
  }

  /** Reads up to five numbers between commas or spaces. Anything else in the text gives none. */
  private static double[] numbers(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    DoubleScanner scanner = new DoubleScanner();
    double[] found = new double[5];
    int count = 0;
    for (int at = 0; at < bytes.length && count < found.length; ) {
      if (isSeparator(bytes[at])) {
        at++;
        continue;
      }
      int end = scanner.scan(bytes, at);
      if (end == at || (end < bytes.length && !isSeparator(bytes[end]))) {
        return new double[0];
      }
      found[count++] = scanner.value();
      at = end;
    }
    return Arrays.copyOf(found, count);
  }

  private static boolean isSeparator(byte b) {
    return b == ',' || (b >= 0 && b <= ' ');
  }

  private static InvalidFeatureException malformed(String shape, String form) {
    return new InvalidFeatureException(Failures.quote(shape) + " is not of the form " + form);
  }
}
