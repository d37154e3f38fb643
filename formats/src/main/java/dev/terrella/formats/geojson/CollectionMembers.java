package dev.terrella.formats.geojson;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.InvalidDataException;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.value.Json;
import dev.terrella.formats.value.JsonReader;
import dev.terrella.formats.value.JsonSyntaxError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members of a FeatureCollection that stand before and after its features. */
final class CollectionMembers {
  private static final int TAIL_BYTES = 4096;

  private final Input input;
  private final Map<String, @Nullable Object> members = new HashMap<>();
  private final Systems systems;

  /** Reads the text from the opening brace to the bracket that opens the features. */
  CollectionMembers(Input input, Chunk opening) throws IOException {
    this.input = input;
    JsonReader json = new JsonReader(opening.text, input.notices());
    try {
      json.expect('{');
      for (String name = json.name(); !name.equals("features"); name = json.name()) {
        members.put(name, json.value(0));
        json.expect(',');
      }
      json.expect('[');
    } catch (JsonSyntaxError e) {
      throw at(opening, json, e);
    }
    if (members.containsKey("type")) {
      checkType();
    }
    systems = new Systems(declared("crs"), declared("coordRefSys"));
  }

  private @Nullable String declared(String name) throws IOException {
    return Reprojector.declaration(
        members.containsKey(name) ? members.get(name) : atEndOfFile(name));
  }

  Systems systems() {
    return systems;
  }

  /** Reads the text from after the features to the closing brace. */
  void end(Chunk closing) {
    JsonReader json = new JsonReader(closing.text, input.notices());
    try {
      while (json.more('}')) {
        String name = json.name();
        if (name.equals("features")) {
          throw new BadFile("the collection has two 'features' members");
        }
        members.put(name, json.value(0));
      }
    } catch (JsonSyntaxError e) {
      throw at(closing, json, e);
    }
    checkType();
    Members.checkBox(members.get("bbox"));
    String crs = Reprojector.declaration(members.get("crs"));
    checkForeseen(crs, Reprojector.same(systems.crs(), crs));
    String place = Reprojector.declaration(members.get("coordRefSys"));
    checkForeseen(
        place,
        place == null
            || place.equals(systems.place())
            || (systems.place() == null && place.endsWith("CRS84")));
  }

  private void checkForeseen(@Nullable String declared, boolean foreseen) {
    if (input.hints().crs() == null && !foreseen) {
      throw new BadFile(
          "the coordinate system, "
              + Failures.quote(declared == null ? "EPSG:4326" : declared)
              + ", is known only after the features; give it with --crs");
    }
  }

  private void checkType() {
    Object type = members.get("type");
    if (!"FeatureCollection".equals(type)) {
      throw new BadFile(
          "an object with 'features' needs the type 'FeatureCollection', but its type is "
              + (type == null ? "missing" : Failures.quote(type.toString())));
    }
  }

  /** Looks ahead for a system that follows the features, as they cannot wait for it. */
  private @Nullable Object atEndOfFile(String name) throws IOException {
    Path file = input.plainFile();
    if (file == null) {
      return null;
    }
    String tail;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
      tail = new String(in.readNBytes(TAIL_BYTES), ISO_8859_1);
    }
    // From a member of the outermost object, and no other, the rest is one object.
    int member = tail.lastIndexOf('"' + name + '"');
    return member < 0 ? null : Json.member(Json.parseOrKeep("{" + tail.substring(member)), name);
  }

  private InvalidDataException at(Chunk chunk, JsonReader json, JsonSyntaxError e) {
    return new InvalidDataException(
        input.name() + ", " + chunk.place(json.offset()) + ": " + e.getMessage(), e);
  }
}
