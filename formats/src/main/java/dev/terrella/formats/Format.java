package dev.terrella.formats;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A format of files. All can be read. Later releases may add more. */
public enum Format {
  /** A GeoJSON collection, feature or bare geometry. Written as a collection. */
  GEOJSON("geojson", "json"),
  /** GeoJSON values, one a line or each after a record separator. Written one a line. */
  NDJSON("ndjson", "geojsonl", "geojsons", "geojsonseq", "jsonl"),
  /** Delimited text, with coordinate columns or a column of WKT or hex WKB. */
  CSV("csv"),
  /** As {@link #CSV}, with tabs. */
  TSV("tsv", "tab"),
  /** Geometries in well-known text, one after another. Not written. */
  WKT("wkt"),
  /** An Esri Shapefile with the files beside it. Not written. */
  SHAPEFILE("shp"),
  /** An OGC GeoPackage. */
  GEOPACKAGE("gpkg"),
  /** FlatGeobuf, version 3. */
  FLATGEOBUF("fgb"),
  /** GeoParquet, or any Parquet with geometries or coordinates. It keeps each feature's rules. */
  GEOPARQUET("parquet", "geoparquet"),
  /** KML, also zipped as KMZ. Not written. */
  KML("kml", "kmz"),
  /** The waypoints, routes and tracks of GPX. Not written. */
  GPX("gpx"),
  /** TopoJSON. Not written. */
  TOPOJSON("topojson"),
  /** A set of features in Esri's JSON. Not written. */
  ESRIJSON("esrijson"),
  /** A sheet of an Excel workbook, laid out as {@link #CSV} is. Not written. */
  XLSX("xlsx", "xlsm");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Format(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** Returns the format that a name's extension stands for, in any case and before any ".gz". */
  public static Optional<Format> ofFileName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    int end = name.endsWith(".gz") ? name.length() - ".gz".length() : name.length();
    int dot = name.lastIndexOf('.', end - 1);
    for (Format format : values()) {
      if (dot >= 0 && format.extensions.contains(name.substring(dot + 1, end))) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** Tells whether {@link FeatureFiles} writes this format. */
  public boolean isWritable() {
    return switch (this) {
      case GEOJSON, NDJSON, CSV, TSV, GEOPACKAGE, FLATGEOBUF, GEOPARQUET -> true;
      case WKT, SHAPEFILE, KML, GPX, TOPOJSON, ESRIJSON, XLSX -> false;
    };
  }

  /** Tells whether this is a text format. Only those can be written to an output stream. */
  public boolean isText() {
    return switch (this) {
      case GEOJSON, NDJSON, CSV, TSV, WKT, KML, GPX, TOPOJSON, ESRIJSON -> true;
      case SHAPEFILE, GEOPACKAGE, FLATGEOBUF, GEOPARQUET, XLSX -> false;
    };
  }
}
