package dev.terrella.formats;

import dev.terrella.ShapeRules;
import dev.terrella.formats.io.GivenRules;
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
  public static final ReadOptions DEFAULT = new ReadOptions(new Draft());

  private final @Nullable Format format;
  private final @Nullable String crs;
  private final @Nullable String sourceLayer;
  private final @Nullable Charset encoding;
  private final @Nullable Character delimiter;
  private final @Nullable Character decimalMark;
  private final @Nullable String longitudeColumn;
  private final @Nullable String latitudeColumn;
  private final @Nullable String geometryColumn;
  private final @Nullable String idField;
  private final @Nullable Consumer<String> listener;
  private final boolean numbered;
  private final boolean noHeader;
  private final GivenRules rules;

  /** The options while one of them is being changed. */
  private static final class Draft {
    @Nullable Format format;
    @Nullable String crs;
    @Nullable String sourceLayer;
    @Nullable Charset encoding;
    @Nullable Character delimiter;
    @Nullable Character decimalMark;
    @Nullable String longitudeColumn;
    @Nullable String latitudeColumn;
    @Nullable String geometryColumn;
    @Nullable String idField;
    @Nullable Consumer<String> listener;
    boolean numbered;
    boolean noHeader;
    GivenRules rules = GivenRules.NONE;
  }

  private ReadOptions(Draft draft) {
    format = draft.format;
    crs = draft.crs;
    sourceLayer = draft.sourceLayer;
    encoding = draft.encoding;
    delimiter = draft.delimiter;
    decimalMark = draft.decimalMark;
    longitudeColumn = draft.longitudeColumn;
    latitudeColumn = draft.latitudeColumn;
    geometryColumn = draft.geometryColumn;
    idField = draft.idField;
    listener = draft.listener;
    numbered = draft.numbered;
    noHeader = draft.noHeader;
    rules = draft.rules;
  }

  /** Reads the file as this format, whatever its name ({@code --input-format}). */
  public ReadOptions withFormat(Format format) {
    Draft copy = copy();
    copy.format = Objects.requireNonNull(format);
    return new ReadOptions(copy);
  }

  /**
   * Gives the file's coordinate system, in place of any that it declares ({@code --crs}).
   *
   * @param crs a code such as "EPSG:25832", a PROJ string, or the WKT of a .prj file
   */
  public ReadOptions withCrs(String crs) {
    Draft copy = copy();
    copy.crs = Objects.requireNonNull(crs);
    return new ReadOptions(copy);
  }

  /** Picks a table of a GeoPackage, or a file in a zip or folder ({@code --source-layer}). */
  public ReadOptions withSourceLayer(String name) {
    Draft copy = copy();
    copy.sourceLayer = Objects.requireNonNull(name);
    return new ReadOptions(copy);
  }

  /** Gives the encoding of text that has no byte-order mark ({@code --encoding}). */
  public ReadOptions withEncoding(Charset encoding) {
    Draft copy = copy();
    copy.encoding = Objects.requireNonNull(encoding);
    return new ReadOptions(copy);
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
    Draft copy = copy();
    copy.delimiter = delimiter;
    return new ReadOptions(copy);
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
    Draft copy = copy();
    copy.decimalMark = mark;
    return new ReadOptions(copy);
  }

  /**
   * Reads a table's first row as data, and names its columns 1, 2 and so on ({@code --no-header}).
   */
  public ReadOptions withoutHeader() {
    Draft copy = copy();
    copy.noHeader = true;
    return new ReadOptions(copy);
  }

  /**
   * Names a table's column of longitudes or eastings, or of pairs that start with one ({@code
   * --lon}).
   */
  public ReadOptions withLongitudeColumn(String name) {
    Draft copy = copy();
    copy.longitudeColumn = Objects.requireNonNull(name);
    return new ReadOptions(copy);
  }

  /**
   * Names a table's column of latitudes or northings, or of pairs that start with one ({@code
   * --lat}).
   */
  public ReadOptions withLatitudeColumn(String name) {
    Draft copy = copy();
    copy.latitudeColumn = Objects.requireNonNull(name);
    return new ReadOptions(copy);
  }

  /** Names the column of geometries in delimited text or GeoParquet ({@code --geometry}). */
  public ReadOptions withGeometryColumn(String name) {
    Draft copy = copy();
    copy.geometryColumn = Objects.requireNonNull(name);
    return new ReadOptions(copy);
  }

  /**
   * Takes each id from a property, which the feature also keeps ({@code --id}). A whole number
   * gives an integer id and text a string id; a row with anything else is bad. If no name matches
   * exactly, letter case is ignored. The file's own ids become a property. It undoes {@link
   * #withoutIds}.
   */
  public ReadOptions withIdField(String name) {
    Draft copy = copy();
    copy.idField = Objects.requireNonNull(name);
    copy.numbered = false;
    return new ReadOptions(copy);
  }

  /**
   * Gives features no id, so that a load numbers them ({@code --no-ids}). The file's own ids become
   * a property. It undoes {@link #withIdField}.
   */
  public ReadOptions withoutIds() {
    Draft copy = copy();
    copy.idField = null;
    copy.numbered = true;
    return new ReadOptions(copy);
  }

  /**
   * Says whether edges are straight in longitude and latitude or great-circle arcs, in place of
   * what the file declares ({@code --edges}). It sets each feature's {@link ShapeRules}.
   */
  public ReadOptions withStraightEdges(boolean straightEdges) {
    Draft copy = copy();
    copy.rules = new GivenRules(straightEdges, rules.oriented());
    return new ReadOptions(copy);
  }

  /**
   * Says whether the way that a shell runs tells its inside, in place of what the file declares
   * ({@code --oriented}, {@code --no-oriented}). It sets each feature's {@link ShapeRules}. Rings
   * from a format whose shells run clockwise, such as a Shapefile, are turned to suit.
   */
  public ReadOptions withOriented(boolean oriented) {
    Draft copy = copy();
    copy.rules = new GivenRules(rules.straightEdges(), oriented);
    return new ReadOptions(copy);
  }

  /**
   * Sends notices, such as that heights were dropped, to a listener. Each is one line that names
   * the file, and comes once for a file, on the thread that reads it.
   */
  public ReadOptions withNoticeListener(Consumer<String> listener) {
    Draft copy = copy();
    copy.listener = Objects.requireNonNull(listener);
    return new ReadOptions(copy);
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
        idField == null && !numbered,
        noHeader,
        rules,
        listener);
  }

  private Draft copy() {
    Draft copy = new Draft();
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
    copy.numbered = numbered;
    copy.noHeader = noHeader;
    copy.rules = rules;
    return copy;
  }
}
