package dev.terrella.server.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Feature;
import dev.terrella.formats.FeatureFiles;
import dev.terrella.formats.Format;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes features as an export does, inside documents that have members of their own. */
public final class GeoJson {
  public static final String TYPE = "application/geo+json";

  private GeoJson() {}

  /** Returns a name for the geometry that no property hides. CQL2 takes these in any case. */
  public static String geometryName(String usual, Set<String> properties) {
    return Stream.of(usual, "geom", "geometry", "GEOM", "GEOMETRY", "Geom", "Geometry")
        .filter(name -> !properties.contains(name))
        .findFirst()
        .orElse(usual);
  }

  /** Streams a collection, whose other members come first. */
  public static void writeCollection(
      OutputStream out, Map<String, Object> members, Supplier<Stream<Feature>> features)
      throws IOException {
    Map<String, Object> all = Json.object("type", "FeatureCollection");
    all.putAll(members);
    out.write((Json.opening(all) + "\"features\":[").getBytes(UTF_8));
    FeatureFiles.write(new Commas(out), Format.NDJSON, features);
    out.write("]}".getBytes(UTF_8));
  }

  /** Writes one feature, after some more members. */
  public static void writeFeature(OutputStream out, Map<String, Object> members, Feature feature)
      throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    FeatureFiles.write(line, Format.NDJSON, () -> Stream.of(feature));
    out.write(Json.opening(members).getBytes(UTF_8));
    out.write(line.toByteArray(), 1, line.size() - 1);
  }

  /** Turns lines into an array's items. JSON has no line feed inside a value. */
  private static final class Commas extends FilterOutputStream {
    private boolean owed;

    Commas(OutputStream out) {
      super(out);
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      int end = offset + length;
      for (int from = offset, to; from < end; from = to + 1) {
        to = from;
        while (to < end && bytes[to] != '\n') {
          to++;
        }
        if (owed) {
          out.write(',');
        }
        out.write(bytes, from, to - from);
        owed = to < end;
      }
    }
  }
}
