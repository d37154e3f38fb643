package dev.terrella.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.geometry.WktReader;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Input;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a file's format from its first bytes, and then from its name. */
final class Detection {
  private static final int TEXT_HEAD_CHARS = 256;

  /** The first element, after any declarations and comments. */
  private static final Pattern ROOT = Pattern.compile("<(?:\\w+:)?(\\w+)");

  private Detection() {}

  static boolean isZip(byte[] head) {
    return Encodings.startsWith(head, 'P', 'K', 3, 4) || Encodings.startsWith(head, 'P', 'K', 5, 6);
  }

  static Format formatOf(Input input) throws IOException {
    byte[] head = input.head();
    String magic = new String(head, 0, Math.min(head.length, 16), ISO_8859_1);
    if (magic.startsWith("SQLite format 3\0")) {
      return Format.GEOPACKAGE;
    } else if (magic.startsWith("fgb") && magic.startsWith("fgb", 4)) {
      return Format.FLATGEOBUF;
    } else if (magic.startsWith("PAR1\25") || magic.startsWith("PARE\25")) {
      return Format.GEOPARQUET;
    } else if (Encodings.startsWith(head, 0, 0, 0x27, 0x0a)) {
      return Format.SHAPEFILE;
    } else if (Encodings.startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw workbook();
    }
    Charset marked = Encodings.marked(head);
    String text = new String(head, marked == null ? UTF_8 : marked).replace("\ufeff", "").trim();
    Format format = Format.ofFileName(input.name()).orElseGet(() -> ofText(text));
    return format == Format.GEOJSON ? JsonDialect.of(text) : format;
  }

  static BadFile workbook() {
    return new BadFile(
        "it is a spreadsheet's own file, and no .xlsx; save the sheet as CSV or .xlsx");
  }

  private static Format ofText(String head) {
    Matcher root = ROOT.matcher(head.replaceAll("(?s)<!--.*?-->", ""));
    if (head.startsWith("<") && root.find() && root.group(1).matches("kml|gpx")) {
      return root.group(1).equals("kml") ? Format.KML : Format.GPX;
    }
    String text = head.substring(0, Math.min(head.length(), TEXT_HEAD_CHARS));
    if (text.isEmpty() || text.startsWith("{") || text.startsWith("[")) {
      return Format.GEOJSON;
    } else if (WktReader.looksLike(text)) {
      return Format.WKT;
    } else if (text.startsWith("<") || text.indexOf(0) >= 0) {
      throw new BadFile(
          (text.startsWith("<") ? "it is XML or HTML" : "its format is unknown")
              + "; the formats read are GeoJSON, TopoJSON, Esri JSON, CSV, TSV, xlsx, WKT, KML, GPX,"
              + " Shapefile, GeoPackage, FlatGeobuf and GeoParquet");
    }
    return Format.CSV;
  }
}
