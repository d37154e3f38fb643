package dev.terrella.formats.xml;

import dev.terrella.Feature;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.RowSource;
import dev.terrella.formats.value.Dates;
import dev.terrella.formats.value.Rows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads the placemarks of a KML document, in all its folders or in the one that the user picked.
 */
public final class KmlSource extends RowSource {
  private record Folder(int depth, String name) {}

  private final Xml xml;
  private final Reprojector reprojector;
  private final @Nullable String wanted;

  /** The open folders that have names, outermost first. */
  private final List<Folder> folders = new ArrayList<>();

  private final Set<String> seenFolders = new LinkedHashSet<>();

  /** The types of fields, by the id of their schema, a space and their name. */
  private final Map<String, String> fieldTypes = new HashMap<>();

  private final List<String> links = new ArrayList<>();
  private boolean hasPlacemarks;
  private boolean found;

  public KmlSource(Input input) throws IOException {
    super(input, "line");
    xml = new Xml(input.stream(), input.hints().encoding());
    reprojector = new Reprojector(input);
    wanted = input.hints().sourceLayer();
  }

  @Override
  protected @Nullable Feature read() throws IOException {
    for (String name = xml.descendant(0); name != null; name = xml.descendant(0)) {
      xml.startRecord();
      moveTo(xml.line());
      int depth = xml.depth();
      if (depth == 1 && !name.matches("kml|Document|Folder|Placemark")) {
        throw new BadFile("it is not KML: its root is " + Failures.quote(name));
      }
      folders.removeIf(folder -> folder.depth() >= depth);
      switch (name) {
        case "Folder" -> folders.add(new Folder(depth, ""));
        case "name" -> nameFolder(depth - 1);
        case "Schema" -> readSchema();
        case "NetworkLink" -> readLink();
        case "GroundOverlay", "PhotoOverlay" ->
            input.notices().add("overlays of images are left out");
        case "Placemark" -> {
          hasPlacemarks = true;
          if (wanted == null
              || folders.stream().anyMatch(folder -> folder.name().equalsIgnoreCase(wanted))) {
            return placemark();
          }
        }
        default -> {}
      }
    }
    if (!hasPlacemarks && !links.isEmpty()) {
      throw new BadFile(
          ("it holds only links, which are not followed: " + Failures.list(links))
              + "; load such a file itself, or give it to --source-layer if it is in this KMZ");
    } else if (wanted != null && !found) {
      throw new BadFile(
          ("it has no folder " + Failures.quote(wanted))
              + (seenFolders.isEmpty()
                  ? ""
                  : "; give --source-layer one of " + Failures.list(List.copyOf(seenFolders))));
    }
    return null;
  }

  private void readLink() throws IOException {
    input.notices().add("links to other files are not followed");
    int depth = xml.depth();
    for (String name = xml.descendant(depth); name != null; name = xml.descendant(depth)) {
      if (name.equals("href") && links.size() < Limits.COLUMNS) {
        links.add(xml.text());
      }
    }
  }

  private void nameFolder(int depth) throws IOException {
    int last = folders.size() - 1;
    if (last >= 0 && folders.get(last).depth() == depth) {
      String name = xml.text();
      folders.set(last, new Folder(depth, name));
      found |= name.equalsIgnoreCase(wanted);
      if (wanted != null && seenFolders.size() < Limits.COLUMNS) {
        seenFolders.add(name);
      }
    }
  }

  private void readSchema() throws IOException {
    String id = xml.attribute("id");
    int depth = xml.depth();
    for (String name = xml.child(depth); name != null; name = xml.child(depth)) {
      String type = xml.attribute("type");
      if (type != null) {
        fieldTypes.put(id + " " + xml.attribute("name"), type.replace("xsd:", ""));
        Limits.checkColumns(fieldTypes.size());
      }
    }
  }

  private Feature placemark() throws IOException {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    String id = xml.attribute("id");
    KmlGeometry reader = new KmlGeometry(xml, input.notices());
    List<Geometry> parts = new ArrayList<>();
    int depth = xml.depth();
    for (String name = xml.child(depth); name != null; name = xml.child(depth)) {
      switch (name) {
        case "name", "description", "address", "phoneNumber", "snippet", "Snippet" ->
            Rows.add(properties, name.equals("Snippet") ? "snippet" : name, xml.text());
        case "TimeStamp", "TimeSpan" -> addTimes(properties);
        case "ExtendedData" -> addData(properties);
        default -> {
          Geometry part = reader.read(name);
          if (part != null) {
            parts.add(part);
          }
        }
      }
    }
    if (id != null) {
      Rows.add(properties, "id", id);
    }
    if (!folders.isEmpty()) {
      Rows.add(
          properties,
          "folder",
          folders.stream().map(Folder::name).collect(Collectors.joining("/")));
    }
    Geometry geometry =
        parts.isEmpty() ? null : parts.size() == 1 ? parts.get(0) : Geometries.several(parts);
    return Feature.withoutId(
        geometry == null ? null : reprojector.apply(geometry, null), properties);
  }

  private void addTimes(Map<String, @Nullable Object> properties) throws IOException {
    int depth = xml.depth();
    for (String name = xml.child(depth); name != null; name = xml.child(depth)) {
      Rows.add(properties, name.equals("when") ? "timestamp" : name, Dates.parseOrKeep(xml.text()));
    }
  }

  private void addData(Map<String, @Nullable Object> properties) throws IOException {
    int depth = xml.depth();
    String schema = "";
    String data = null;
    for (String name = xml.descendant(depth); name != null; name = xml.descendant(depth)) {
      String label = xml.attribute("name");
      if (name.equals("SchemaData")) {
        schema = String.valueOf(xml.attribute("schemaUrl")).replaceFirst("(?s).*#", "");
      } else if (name.equals("Data")) {
        data = Objects.requireNonNullElse(label, "data");
      } else if (name.equals("SimpleData") && label != null) {
        Rows.add(
            properties,
            label,
            Values.typed(xml.text(), fieldTypes.getOrDefault(schema + " " + label, "")));
      } else if (name.equals("value") && data != null) {
        Rows.add(properties, data, xml.text());
      } else if (xml.depth() == depth + 1) {
        Rows.add(properties, name, xml.text());
      }
    }
  }
}
