package dev.terrella.formats.xml;

import dev.terrella.Feature;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.TypeCodes;
import dev.terrella.formats.geometry.VertexBuffer;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Choice;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.RowSource;
import dev.terrella.formats.value.Rows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads the waypoints, routes and tracks of a GPX document, or one of GDAL's five layers of it. */
public final class GpxSource extends RowSource {
  private static final List<String> LAYERS =
      List.of("waypoints", "routes", "tracks", "route_points", "track_points");

  /** The element of each of the layers. */
  private static final List<String> ELEMENTS = List.of("wpt", "rte", "trk", "rtept", "trkpt");

  private final Xml xml;
  private final Reprojector reprojector;
  private final List<String> wanted;

  /** The numbers, from 1, of the route or track and of the segment that the cursor is in. */
  private long path;

  private long segment;

  public GpxSource(Input input) throws IOException {
    super(input, "line");
    String layer = input.hints().sourceLayer();
    wanted =
        layer == null
            ? ELEMENTS.subList(0, 3)
            : List.of(ELEMENTS.get(LAYERS.indexOf(Choice.layer(LAYERS, layer))));
    xml = new Xml(input.stream(), input.hints().encoding());
    reprojector = new Reprojector(input);
    String root = xml.descendant(0);
    if (!"gpx".equals(root)) {
      throw new BadFile("it is not GPX: its root is " + Failures.quote(String.valueOf(root)));
    }
  }

  @Override
  protected @Nullable Feature read() throws IOException {
    for (String name = xml.descendant(0); name != null; name = xml.descendant(0)) {
      xml.startRecord();
      moveTo(xml.line());
      if (wanted.contains(name)) {
        return feature(name);
      } else if (name.equals(wanted.contains("rtept") ? "rte" : "trk")) {
        path++;
        segment = 0;
      } else if (name.equals("trkseg")) {
        segment++;
      }
    }
    return null;
  }

  private Feature feature(String element) throws IOException {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    VertexBuffer vertices = new VertexBuffer();
    TypeCodes types = new TypeCodes(input.notices());
    List<Geometry> lines = new ArrayList<>();
    boolean point = element.endsWith("pt");
    if (point) {
      addPosition(vertices);
    }
    int depth = xml.depth();
    for (String name = xml.child(depth); name != null; name = xml.child(depth)) {
      if (name.equals("rtept") && !point) {
        addVertex(vertices);
      } else if (name.equals("trkseg") && !point) {
        for (String inner = xml.child(depth + 1); inner != null; inner = xml.child(depth + 1)) {
          if (inner.equals("trkpt")) {
            addVertex(vertices);
          }
        }
        lines.add(types.ofVertices(TypeCodes.LINE, vertices.drain()));
      } else {
        addProperty(name, properties);
      }
    }
    lines.removeIf(Geometry::isEmpty);
    Geometry geometry =
        lines.isEmpty()
            ? types.ofVertices(point ? TypeCodes.POINT : TypeCodes.LINE, vertices.drain())
            : lines.size() == 1 ? lines.get(0) : Geometries.multiLine(lines);
    addOrigin(element, properties);
    return Feature.withoutId(reprojector.apply(geometry, null), properties);
  }

  private void addOrigin(String element, Map<String, @Nullable Object> properties) {
    switch (element) {
      case "rtept" -> Rows.add(properties, "route", path);
      case "trkpt" -> {
        Rows.add(properties, "track", path);
        Rows.add(properties, "segment", segment);
      }
      default ->
          Rows.add(
              properties,
              "kind",
              element.equals("wpt") ? "waypoint" : element.equals("rte") ? "route" : "track");
    }
  }

  private void addVertex(VertexBuffer vertices) throws IOException {
    addPosition(vertices);
    if (xml.child(xml.depth()) != null) {
      input
          .notices()
          .add(
              "a line keeps only the positions of its points; --source-layer track_points or route_points"
                  + " loads them with their times and heights");
    }
  }

  private void addPosition(VertexBuffer vertices) {
    vertices.add(ordinate("lon"), ordinate("lat"));
  }

  private double ordinate(String name) {
    String text = xml.attribute(name);
    double degrees = Values.number(text);
    if (Double.isNaN(degrees)) {
      throw new BadRow(
          "the point at line "
              + xml.line()
              + " has "
              + (text == null ? "no" : Failures.quote(text) + " for its")
              + " '"
              + name
              + "'");
    }
    return degrees;
  }

  private void addProperty(String name, Map<String, @Nullable Object> properties)
      throws IOException {
    String type =
        switch (name) {
          case "ele",
              "magvar",
              "geoidheight",
              "hdop",
              "vdop",
              "pdop",
              "ageofdgpsdata",
              "course",
              "speed" ->
              "double";
          case "sat", "dgpsid", "number" -> "int";
          case "time" -> "dateTime";
          default -> "";
        };
    if (name.equals("extensions")) {
      xml.addLeaves(properties);
    } else {
      Rows.add(
          properties,
          name,
          name.equals("link") ? xml.attribute("href") : Values.typed(xml.text(), type));
    }
  }
}
