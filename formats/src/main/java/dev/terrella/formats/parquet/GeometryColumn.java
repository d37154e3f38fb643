package dev.terrella.formats.parquet;

import dev.terrella.ShapeRules;
import dev.terrella.formats.columns.Columns;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geometry.Winding;
import dev.terrella.formats.geometry.WkbReader;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Hints;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The column of geometries, by GeoParquet's "geo" metadata or by Parquet's own geometry types. */
final class GeometryColumn {
  private static final Set<String> USUAL_NAMES = Set.of("geometry", "geom", "wkb_geometry", "wkb");

  /**
   * The ways to follow a geodesic, which differ from a great circle by far less than from a line.
   */
  private static final Set<String> GEODESIC =
      Set.of("spherical", "vincenty", "thomas", "andoyer", "karney");

  private final Field field;
  private final @Nullable Object described;
  private final @Nullable GeoArrow arrow;
  private final @Nullable String crs;
  private final Reprojector reprojector;
  private final Notices notices;
  private final boolean declaresEdges;
  private final ShapeRules rules;

  /** Returns null if no column holds geometries, or the user placed the rows by others. */
  static @Nullable GeometryColumn find(
      Field root, Map<String, String> metadata, Input input, Reprojector reprojector) {
    Object geo = Json.parseOrKeep(metadata.getOrDefault("geo", "{}"));
    if (!(geo instanceof Map)) {
      throw new BadFile("its 'geo' metadata is not a JSON object");
    }
    Hints hints = input.hints();
    String name = hints.geometryColumn();
    if (name == null && (hints.longitudeColumn() != null || hints.latitudeColumn() != null)) {
      return null;
    } else if (name == null && Json.member(geo, "primary_column") instanceof String primary) {
      name = primary;
    }
    Field field = name != null ? named(root.children(), name) : unnamed(root.children());
    Object described = field == null ? null : Json.member(geo, "columns", field.name());
    return field == null || (described == null && new Meaning(field).isText())
        ? null
        : new GeometryColumn(field, described, metadata, input, reprojector);
  }

  private static Field named(List<Field> fields, String name) {
    List<String> names = fields.stream().map(Field::name).toList();
    return fields.get(new Columns(names, List.of(), Notices.unheard()).named(name, "--geometry"));
  }

  private static @Nullable Field unnamed(List<Field> fields) {
    return Stream.concat(
            fields.stream().filter(field -> new Meaning(field).isGeometry()),
            fields.stream()
                .filter(field -> USUAL_NAMES.contains(field.name().toLowerCase(Locale.ROOT))))
        .findFirst()
        .orElse(null);
  }

  private GeometryColumn(
      Field field,
      @Nullable Object described,
      Map<String, String> metadata,
      Input input,
      Reprojector reprojector) {
    this.field = field;
    this.described = described;
    this.reprojector = reprojector;
    notices = input.notices();
    String encoding = Json.member(described, "encoding") instanceof String named ? named : "WKB";
    boolean wkb = encoding.equalsIgnoreCase("WKB");
    arrow = wkb ? null : GeoArrow.of(field, encoding, notices);
    if (wkb ? !field.isBinary() : arrow == null) {
      throw new BadFile(
          ("column " + Failures.quote(field.name()) + " is neither in WKB nor in a GeoArrow layout")
              + (wkb ? " that the file names" : " of the encoding " + Failures.quote(encoding)));
    }
    Meaning meaning = new Meaning(field);
    crs = crs(Json.member(described, "crs"), meaning.crs(), metadata);
    reprojector.check(crs, extent(described));
    Object edges = Json.member(described, "edges");
    boolean geodesic = edges == null ? meaning.isGeography() : GEODESIC.contains(edges.toString());
    if (!geodesic
        && edges != null
        && !edges.equals("planar")
        && input.hints().rules().straightEdges() == null) {
      throw new BadFile(
          "its edges are of the unknown kind "
              + Failures.quote(edges.toString())
              + "; give --edges");
    }
    // What is straight on a projected map is nearer to an arc than to a line of degrees.
    declaresEdges =
        geodesic || ((described != null || meaning.isGeometry()) && !reprojector.isProjected(crs));
    rules =
        ShapeRules.DEFAULT
            .withStraightEdges(declaresEdges && !geodesic)
            .withOriented("counterclockwise".equals(Json.member(described, "orientation")));
  }

  private static List<Double> extent(@Nullable Object described) {
    return Json.member(described, "bbox") instanceof List<?> box && box.size() == 4
        ? box.stream()
            .map(bound -> bound instanceof Number number ? number.doubleValue() : 0.0)
            .toList()
        : List.of();
  }

  private static @Nullable String crs(
      @Nullable Object inGeo, String inType, Map<String, String> metadata) {
    if (inGeo != null) {
      return inGeo instanceof String text ? text : Json.text(inGeo);
    } else if (inType.startsWith("projjson:")) {
      return metadata.getOrDefault(inType.substring("projjson:".length()), inType);
    }
    return inType.isEmpty() || inType.equals("srid:0") ? null : inType;
  }

  boolean declaresEdges() {
    return declaresEdges;
  }

  /** Tells whether a field is this column, or only repeats the box of each geometry. */
  boolean uses(Field other) {
    return other.firstColumn() == field.firstColumn()
        || (Json.member(described, "covering", "bbox", "xmin") instanceof List<?> path
            && path.size() == 2
            && other.name().equals(path.get(0)));
  }

  /** Reads a row's value, and returns what makes a geometry of it on any thread. */
  Supplier<@Nullable Geometry> cut(RowGroup row) throws IOException {
    if (arrow != null) {
      Supplier<@Nullable Geometry> parser = arrow.cut(row);
      return () -> converted(parser.get());
    }
    byte[] wkb = (byte[]) row.stored(field);
    return () -> wkb == null ? null : converted(WkbReader.read(ByteBuffer.wrap(wkb), notices));
  }

  private @Nullable Geometry converted(@Nullable Geometry geometry) {
    if (geometry == null || crs == null) {
      return geometry == null ? null : reprojector.applySrid(geometry);
    }
    geometry.setSRID(0);
    return reprojector.apply(geometry, crs);
  }

  /**
   * Returns the rules that the file declares for a geometry. On a plane, a shell that runs the
   * wrong way still encloses the same, so it is not taken for the rest of the globe.
   */
  ShapeRules rulesOf(Geometry geometry) {
    boolean planar = rules.straightEdges() || !declaresEdges;
    if (rules.oriented()
        && planar
        && Winding.CLOCKWISE.isOfAShell(geometry, rules.straightEdges())) {
      notices.add(
          "some shells run clockwise, against its declaration, and are read as on a flat map");
      return rules.withOriented(false);
    }
    return rules;
  }
}
