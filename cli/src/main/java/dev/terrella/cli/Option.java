package dev.terrella.cli;

import java.util.List;

/** Every flag. A value that is one of a few words has those as its label, between bars. */
enum Option {
  PACK("--pack", "hilbert|str", "How to pack the R-tree. Default: hilbert."),
  APPEND("--append", "", "Add to the layer, if it is there."),
  REPLACE("--replace", "", "Replace the layer's features, if it is there."),
  ID("--id", "FIELD", "Take each feature's id from this property."),
  NO_IDS("--no-ids", "", "Number the rows, and keep the file's own ids as a property."),
  SKIP_BAD("--skip-bad", "", "List bad rows and load the rest, instead of stopping."),

  K("-k", "N", "How many to find. Default: 1, or all within --distance."),
  DISTANCE(
      "--distance",
      "D",
      "A distance, or the greatest one, in m, km, mi, nmi, ft, deg, arcmin or arcsec."),
  WHERE("--where", "NAME=VALUE", "Test a property, with =, <, <=, >, >= or !=. May be repeated."),
  CQL("--cql", "TEXT", "Keep features that pass a filter in CQL2, as text or JSON."),
  SELECT("--select", "A,B", "Print only these properties."),
  ORDER_BY("--order-by", "NAME[:desc]", "Order by a property, or by several between commas."),
  OFFSET("--offset", "N", "Skip N results."),
  CURSOR("--cursor", "CURSOR", "Print a page of --limit results, from start or from a cursor."),
  ACCESS(
      "--access",
      "auto|tree|ordered-index|hash-index|scan",
      "How features are reached. Each gives the same results."),
  KEEP("--keep", "matched|unmatched|all", "Give pairs, the first layer's loners, or both."),
  COUNT_EACH("--count-each", "", "Give each feature of the first layer with its count."),
  CQL_FIRST("--cql-first", "TEXT", "Filter the first layer, in CQL2."),
  CQL_SECOND("--cql-second", "TEXT", "Filter the second layer, in CQL2."),
  SKIP_SELF("--skip-self", "", "Never pair a feature with itself."),
  DISTANCES("--distances", "", "Give the distance of each pair, in metres."),
  SECOND_DB("--second-db", "DB", "The database of the second layer, if it is another."),
  COUNT("--count", "", "Print only the number of results."),
  LIMIT("--limit", "N", "Stop after N results."),
  FILTER(
      "--filter",
      "auto|none|shrink|hole-boxes|per-candidate",
      "How interior circles settle candidates. Each gives the same results."),
  BOXES_ONLY("--boxes-only", "", "Answer from bounding boxes alone: quick and approximate."),
  CLIP("--clip", "", "Give only the part of each geometry that is in the shape."),
  TOLERANCE("--tolerance", "D", "How far a buffer may be from its distance. Default: 0.1% of it."),
  FRACTION("--fraction", "F", "A share of a line's length, from 0 to 1."),
  AZIMUTH("--azimuth", "DEGREES", "A bearing, clockwise from north."),
  EXPLAIN("--explain", "", "Print the plan and what each filter did, on standard error."),
  MAP("--map", "FILE.svg", "Draw the query on a globe."),
  PAIRS("--pairs", "FILE.tsv", "Relate columns a and b of each row. - is standard input."),
  STRING_IDS("--string-ids", "", "Take an id such as 7 as the string \"7\", never as the integer."),
  ORDERED("--ordered", "", "An ordered index in the file, for ranges, prefixes and order."),
  DROP("--drop", "", "Remove the index."),
  LOST("--lost", "FILE.csv", "List the layer and id of every lost feature."),

  PORT("--port", "N", "The port to listen on, or 0 for any that is free. Default: 8080."),
  HOST("--host", "ADDRESS", "Listen here, and not on loopback alone. There is no login."),
  ALLOW_HOST("--allow-host", "NAME", "Also answer to this name of the machine. May be repeated."),
  ALLOW_ORIGIN("--allow-origin", "ORIGIN", "Let this site's pages read the API. May be repeated."),
  TIME_LIMIT("--time-limit", "SECONDS", "How long a query may work. Default: 30."),

  FORMAT("--format", "table|geojson|ndjson|csv|tsv|ids", "How to print features."),
  OUTPUT(
      "--output", "FILE", "Write a .geojson, .ndjson, .csv, .tsv, .fgb, .gpkg or .parquet file."),
  FLAT("--flat", "", "Redraw shapes for a flat map: cut at the antimeridian, arcs followed."),

  EARTH("--earth", "wgs84|sphere", "The surface to measure on. Default: wgs84."),
  EDGES(
      "--edges",
      "geodesic|straight",
      "Edges are great-circle arcs (the default), or straight on a flat map."),
  ORIENTED("--oriented", "", "A shell's inside is on its left, not on its smaller side."),
  NO_ORIENTED("--no-oriented", "", "Ignore the orientation that a file declares."),

  INPUT_FORMAT(
      "--input-format",
      "geojson|ndjson|csv|tsv|wkt|shapefile|geopackage|flatgeobuf|geoparquet|kml|gpx|topojson|esrijson|xlsx",
      "The file's format, whatever its name."),
  SOURCE_LAYER(
      "--source-layer", "NAME", "The table, sheet or other layer to read, or the file in a zip."),
  CRS("--crs", "CODE", "The file's coordinate system, such as EPSG:25832."),
  ENCODING("--encoding", "NAME", "The encoding of text, such as windows-1252."),
  DELIMITER(
      "--delimiter", "CHAR", "What separates the fields of a CSV file: a character, tab or comma."),
  DECIMAL("--decimal", "CHAR", "The decimal mark of a CSV file: point or comma, or the character."),
  NO_HEADER(
      "--no-header", "", "A table's first row is data. Its columns are named 1, 2 and so on."),
  LON("--lon", "COLUMN", "The column of longitudes or eastings."),
  LAT("--lat", "COLUMN", "The column of latitudes or northings."),
  GEOMETRY("--geometry", "COLUMN", "The column of WKT or WKB."),

  WAIT("--wait", "SECONDS", "Wait this long for another writer, instead of failing at once."),
  VERBOSE("--verbose", "", "Print a stack trace with an error."),
  HELP("--help", "", "Print this help.");

  /** What every command that reads a shape or a file takes. */
  static final List<Option> READING =
      List.of(
          EDGES,
          ORIENTED,
          NO_ORIENTED,
          INPUT_FORMAT,
          SOURCE_LAYER,
          CRS,
          ENCODING,
          DELIMITER,
          DECIMAL,
          NO_HEADER,
          LON,
          LAT,
          GEOMETRY);

  final String flag;

  /** Empty for a flag that takes no value. */
  final String label;

  final String description;

  Option(String flag, String label, String description) {
    this.flag = flag;
    this.label = label;
    this.description = description;
  }

  boolean mayRepeat() {
    return this == WHERE
        || this == CQL
        || this == ORDER_BY
        || this == SELECT
        || this == ALLOW_HOST
        || this == ALLOW_ORIGIN;
  }

  /** Returns the words that the value must be one of, or none if it is free. */
  List<String> choices() {
    return label.contains("|") ? List.of(label.split("\\|", -1)) : List.of();
  }
}
