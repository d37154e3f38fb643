package dev.terrella.formats;

import dev.terrella.formats.io.Hints;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a file leaves open. An option that means nothing for a file's format is ignored.
 * Messages name each option by its command-line flag, given here. Immutable.
 */
public final class ReadOptions {
  /** Everything is worked out from the file, and notices go nowhere. */
  public static final ReadOptions DEFAULT = new ReadOptions();

  // Each is set only on a fresh copy, before that is returned.
  private @Nullable Format format;
  private @Nullable String crs;
  private @Nullable String sourceLayer;
  private @Nullable Charset encoding;
  private @Nullable Character delimiter;
  private @Nullable Character decimalMark;
  private @Nullable String longitudeColumn;
  private @Nullable String latitudeColumn;
  private @Nullable String geometryColumn;
  private @Nullable String idField;
  private @Nullable Consumer<String> listener;

  private ReadOptions() {}

  /** Reads the file as this format, whatever its name ({@code --input-format}). */
  public ReadOptions withFormat(Format format) {
    ReadOptions copy = copy();
    copy.format = Objects.requireNonNull(format);
    return copy;
  }

  /**
   * Gives the file's coordinate system, in place of any that it declares ({@code --crs}).
   *
   * @param crs a code such as "EPSG:25832", a PROJ string, or the WKT of a .prj file
   */
  public ReadOptions withCrs(String crs) {
    ReadOptions copy = copy();
    copy.crs = Objects.requireNonNull(crs);
    return copy;
  }

  /** Picks a table of a GeoPackage, or a file in a zip or folder ({@code --source-layer}). */
  public ReadOptions withSourceLayer(String name) {
    ReadOptions copy = copy();
    copy.sourceLayer = Objects.requireNonNull(name);
    return copy;
  }

  /** Gives the encoding of text that has no byte-order mark ({@code --encoding}). */
  public ReadOptions withEncoding(Charset encoding) {
    ReadOptions copy = copy();
    copy.encoding = Objects.requireNonNull(encoding);
    return copy;
  }

  /**
   * Gives what separates the fields of delimited text ({@code --delimiter}).
   *
   * @throws IllegalArgumentException for a double quote or a line break
   */
  public ReadOptions withDelimiter(char delimiter) {
    if (delimiter == '"' || delimiter == '\n' || delimiter == '\r') {
      throw new IllegalArgumentException("a quote or a line break cannot be the delimiter");
    }
    ReadOptions copy = copy();
    copy.delimiter = delimiter;
    return copy;
  }

  /**
   * Gives the decimal mark of numbers in delimited text ({@code --decimal}).
   *
   * @throws IllegalArgumentException unless it is '.' or ','
   */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("the decimal mark is '.' or ',', not '" + mark + "'");
    }
    ReadOptions copy = copy();
    copy.decimalMark = mark;
    return copy;
  }

  /** Names the column of longitudes or eastings in delimited text ({@code --lon}). */
  public ReadOptions withLongitudeColumn(String name) {
    ReadOptions copy = copy();
    copy.longitudeColumn = Objects.requireNonNull(name);
    return copy;
  }

  /** Names the column of latitudes or northings in delimited text ({@code --lat}). */
  public ReadOptions withLatitudeColumn(String name) {
    ReadOptions copy = copy();
    copy.latitudeColumn = Objects.requireNonNull(name);
    return copy;
  }

  /** Names the column of geometries in delimited text or GeoParquet ({@code --geometry}). */
  public ReadOptions withGeometryColumn(String name) {
    ReadOptions copy = copy();
    copy.geometryColumn = Objects.requireNonNull(name);
    return copy;
  }

  /**
   * Says that the load will take its ids from this property ({@code --id}). A column that would
   * have given the ids then stays a property, so that nothing is lost.
   */
  public ReadOptions withIdField(String name) {
    ReadOptions copy = copy();
    copy.idField = Objects.requireNonNull(name);
    return copy;
  }

  /**
   * Sends notices, such as that heights were dropped, to a listener. Each is one line that names
   * the file, and comes once for a file, on the thread that reads it.
   */
  public ReadOptions withNoticeListener(Consumer<String> listener) {
    ReadOptions copy = copy();
    copy.listener = Objects.requireNonNull(listener);
    return copy;
  }

  @Nullable Format format() {
    return format;
  }

  Hints hints() {
    return new Hints(
        crs,
        sourceLayer,
        encoding,
        delimiter,
        decimalMark,
        longitudeColumn,
        latitudeColumn,
        geometryColumn,
        idField,
        listener);
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.format = format;
    copy.crs = crs;
    copy.sourceLayer = sourceLayer;
    copy.encoding = encoding;
    copy.delimiter = delimiter;
    copy.decimalMark = decimalMark;
    copy.longitudeColumn = longitudeColumn;
    copy.latitudeColumn = latitudeColumn;
    copy.geometryColumn = geometryColumn;
    copy.idField = idField;
    copy.listener = listener;
    return copy;
  }
}
