package dev.terrella.formats.parquet;

import dev.terrella.Feature;
import dev.terrella.ShapeRules;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.Winding;
import dev.terrella.formats.value.Json;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * What GeoParquet 1.1 says of the geometries that are written, and whether that tells their rules.
 */
final class GeoMetadata {
  private final Set<String> types = new TreeSet<>();
  private final Set<ShapeRules> rules = new HashSet<>();

  /** The rules of the geometries that have edges, which are those that other programs mind. */
  private final Set<ShapeRules> edgeRules = new HashSet<>();

  private boolean counterclockwise = true;

  void add(Feature feature) {
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      return;
    }
    ShapeRules own = feature.rules();
    boolean straight = own.straightEdges();
    types.add(Geometries.typeName(geometry));
    rules.add(own);
    if (geometry.getDimension() > 0) {
      edgeRules.add(own);
    }
    if (geometry.getDimension() == 2) {
      // On the sphere a shell's inside is on its left whichever way it runs, but not on a plane.
      counterclockwise &=
          own.oriented()
              && !Winding.COUNTERCLOCKWISE.isOfAHole(geometry, straight)
              && !(straight && Winding.CLOCKWISE.isOfAShell(geometry, true));
    }
  }

  private ShapeRules declared() {
    Set<ShapeRules> minded = edgeRules.isEmpty() ? rules : edgeRules;
    return ShapeRules.DEFAULT
        .withStraightEdges(!minded.isEmpty() && minded.stream().allMatch(ShapeRules::straightEdges))
        .withOriented(counterclockwise && minded.stream().anyMatch(ShapeRules::oriented));
  }

  /** Tells whether a reader of the metadata alone would give every feature its rules. */
  boolean tellsAllRules() {
    return rules.stream().allMatch(declared()::equals);
  }

  /** Returns the JSON. With no "crs", the system is longitude and latitude on WGS84. */
  String text(String geometryColumn, String boxColumn, Envelope extent) {
    Map<String, Object> column = new LinkedHashMap<>();
    column.put("encoding", "WKB");
    column.put("geometry_types", types);
    column.put("edges", declared().straightEdges() ? "planar" : "spherical");
    if (declared().oriented()) {
      column.put("orientation", "counterclockwise");
    }
    if (!extent.isNull()) {
      column.put("bbox", GeoParquetWriter.sides(extent));
    }
    Map<String, Object> paths = new LinkedHashMap<>();
    GeoParquetWriter.SIDES.forEach(side -> paths.put(side, List.of(boxColumn, side)));
    column.put("covering", Map.of("bbox", paths));
    return ("{\"version\":\"1.1.0\",\"primary_column\":" + Json.text(geometryColumn))
        + (",\"columns\":" + Json.text(Map.of(geometryColumn, column)) + "}");
  }
}
