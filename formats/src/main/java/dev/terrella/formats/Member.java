package dev.terrella.formats;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Choice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file to read from a zip archive or a folder, and the layer that is still to pick in it. */
record Member(String name, @Nullable String layer) {
  static Member pick(List<String> names, @Nullable String wanted, @Nullable Format given) {
    if (names.contains("xl/workbook.bin") || names.contains("content.xml")) {
      throw Detection.workbook();
    }
    List<String> readable = names.stream().filter(name -> isReadable(name, given)).toList();
    if (given == null && readable.stream().noneMatch(name -> isCalled(name, wanted))) {
      List<String> text = names.stream().filter(name -> isText(name, wanted)).toList();
      boolean asked = text.stream().anyMatch(name -> isCalled(name, wanted));
      readable = asked || readable.isEmpty() ? text : readable;
    }
    if (readable.isEmpty()) {
      throw new BadFile("it holds no file of a format that can be read");
    }
    List<String> named = readable.stream().filter(name -> isCalled(name, wanted)).toList();
    if (!named.isEmpty()) {
      return new Member(
          Choice.layer(likeliest(named), named.contains(wanted) ? wanted : null), null);
    }
    List<String> likeliest = likeliest(readable);
    if (likeliest.contains("doc.kml")) {
      return new Member("doc.kml", wanted);
    } else if (likeliest.size() == 1 && hasLayers(likeliest.get(0))) {
      return new Member(likeliest.get(0), wanted);
    }
    return new Member(Choice.layer(likeliest, wanted), null);
  }

  /** Tells whether the user named no file, and none stands beside any Parquet parts as a rival. */
  static boolean mayBeParts(List<String> names, @Nullable String wanted, @Nullable Format given) {
    List<String> readable = names.stream().filter(name -> isReadable(name, given)).toList();
    boolean anyParquet = readable.stream().anyMatch(name -> format(name) == Format.GEOPARQUET);
    boolean partitioned = names.stream().anyMatch(name -> name.contains("="));
    return (given == null || given == Format.GEOPARQUET)
        && readable.stream()
            .noneMatch(
                name ->
                    isCalled(name, wanted)
                        || (format(name) != Format.GEOPARQUET
                            && !((anyParquet || partitioned) && isDescription(name))));
  }

  private static boolean hasLayers(String name) {
    return name.matches("(?is).*\\.(gpkg|km[lz]|gpx|topojson|xls[xm])(\\.gz)?");
  }

  private static boolean isDescription(String name) {
    return name.matches("(?is).*\\.(csv|tsv|tab|json|xlsx)");
  }

  /**
   * Beside spatial files, a table or plain JSON is a description of them. KML, GPX or a workbook
   * beside another format is a copy for viewing.
   */
  private static List<String> likeliest(List<String> names) {
    List<String> spatial = names.stream().filter(name -> !isDescription(name)).toList();
    List<String> unlike =
        spatial.stream().filter(name -> !name.matches("(?is).*\\.(km[lz]|gpx)")).toList();
    List<String> tables = names.stream().filter(name -> !name.matches("(?is).*\\.xlsx")).toList();
    return !unlike.isEmpty()
        ? unlike
        : !spatial.isEmpty() ? spatial : tables.isEmpty() ? names : tables;
  }

  /**
   * Such a file may be a table, as in GTFS, but is only a note beside any file of a known format.
   */
  private static boolean isText(String name, @Nullable String wanted) {
    return name.matches("(?is).*\\.(txt|dat|psv)(\\.gz)?")
        && (isCalled(name, wanted)
            || !baseName(name).matches("(?is)(\\.|read.?me|licen[cs]e|citation|rights).*"));
  }

  /** macOS adds a hidden twin of each file to an archive. */
  private static boolean isReadable(String name, @Nullable Format given) {
    Format format = format(name);
    boolean plainText = given != null && given.isText() && format == null;
    return !baseName(name).startsWith(".")
        && (plainText || (format != null && (given == null || format == given)));
  }

  private static boolean isCalled(String name, @Nullable String wanted) {
    String base = baseName(name);
    return name.equalsIgnoreCase(wanted)
        || base.equalsIgnoreCase(wanted)
        || base.replaceFirst("\\.[^.]*$", "").equalsIgnoreCase(wanted);
  }

  private static String baseName(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  private static @Nullable Format format(String name) {
    return Format.ofFileName(name).orElse(null);
  }
}
