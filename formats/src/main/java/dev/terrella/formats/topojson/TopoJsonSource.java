package dev.terrella.formats.topojson;

import dev.terrella.Feature;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geometry.Quantum;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Choice;
import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.RowSource;
import dev.terrella.formats.value.JsonReader;
import dev.terrella.formats.value.JsonStream;
import dev.terrella.formats.value.JsonSyntaxError;
import dev.terrella.formats.value.Rows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads one object of a topology, in a second pass after its arcs. Each member of a collection is a
 * feature.
 */
public final class TopoJsonSource extends RowSource {
  private final ArcStore arcs;
  private final @Nullable Quantum quantum;
  private final @Nullable String crs;
  private final Reprojector reprojector;
  private final JsonStream json;
  private final boolean collection;
  private long count;

  public TopoJsonSource(Input input) throws IOException {
    super(input, "feature");
    Path file = Encodings.utf8File(input);
    ArcStore stored = null;
    Map<String, @Nullable Object> members = new HashMap<>();
    Map<String, Boolean> collections = new LinkedHashMap<>();
    try (JsonStream first = new JsonStream(file, input.notices())) {
      first.open('{');
      for (String name = first.nextName(); name != null; name = first.nextName()) {
        if (name.matches("arcs|objects") && members.put(name, true) != null) {
          throw new BadFile("it has two '" + name + "' members");
        }
        switch (name) {
          case "arcs" -> stored = new ArcStore(first, input);
          case "objects" -> survey(first, collections);
          case "transform", "crs" -> members.put(name, first.value());
          default -> first.skip();
        }
      }
      first.end();
    }
    if (stored == null || collections.isEmpty()) {
      throw new BadFile("a topology needs 'arcs', and at least one of its 'objects'");
    }
    arcs = stored;
    quantum = members.get("transform") == null ? null : Quantum.of(members.get("transform"));
    crs = Reprojector.declaration(members.get("crs"));
    reprojector = new Reprojector(input);
    reprojector.check(crs, List.of());
    String layer = Choice.layer(List.copyOf(collections.keySet()), input.hints().sourceLayer());
    collection = collections.getOrDefault(layer, false);
    json = input.own(new JsonStream(file, input.notices()));
    for (String name :
        collection ? List.of("objects", layer, "geometries") : List.of("objects", layer)) {
      json.open('{');
      json.find(name);
    }
    if (collection) {
      json.open('[');
    }
  }

  /** Lists the objects, and whether each is a collection. */
  private static void survey(JsonStream json, Map<String, Boolean> collections) throws IOException {
    json.open('{');
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      boolean found = false;
      json.open('{');
      while (json.find("geometries")) {
        found = true;
        json.skip();
      }
      if (collections.put(name, found) != null) {
        throw new BadFile("two of its objects are called " + Failures.quote(name));
      } else if (collections.size() > Limits.COLUMNS) {
        throw new BadFile("it has more than the limit of " + Limits.COLUMNS + " objects");
      }
    }
  }

  @Override
  protected @Nullable Feature read() throws IOException {
    moveTo(++count);
    if (collection ? !json.nextElement() : count > 1) {
      return null;
    }
    Map<String, @Nullable Object> object;
    try {
      // The feature and its properties are no levels of a value.
      object = new JsonReader(json.cut(), input.notices()).object(-2);
    } catch (JsonSyntaxError e) {
      throw new BadRow("in its JSON, " + e.getMessage());
    }
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    if (object.get("properties") instanceof Map<?, ?> given) {
      given.forEach((name, value) -> properties.put(name.toString(), value));
    } else if (object.get("properties") != null) {
      throw new BadRow("the 'properties' are neither an object nor null");
    }
    Geometry geometry = new Stitcher(arcs, quantum, input.notices()).geometry(object);
    return Rows.feature(
        object.get("id"), geometry == null ? null : reprojector.apply(geometry, crs), properties);
  }
}
