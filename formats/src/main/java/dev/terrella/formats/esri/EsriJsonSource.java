package dev.terrella.formats.esri;

import dev.terrella.ShapeRules;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.ParallelSource;
import dev.terrella.formats.value.Json;
import dev.terrella.formats.value.JsonStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a set of features in two passes, as what describes them may come after them. */
public final class EsriJsonSource extends ParallelSource {
  private static final Set<String> DESCRIBING =
      Set.of(
          "spatialReference",
          "fields",
          "objectIdFieldName",
          "transform",
          "exceededTransferLimit",
          "error");

  private final JsonStream json;
  private final EsriParser parser;

  /** Whether the document is itself one feature or geometry. */
  private final boolean lone;

  private long count;

  public EsriJsonSource(Input input) throws IOException {
    super(input, "feature");
    Path file = Encodings.utf8File(input);
    Map<String, @Nullable Object> members = new HashMap<>();
    try (JsonStream first = new JsonStream(file, input.notices())) {
      first.open('{');
      for (String name = first.nextName(); name != null; name = first.nextName()) {
        if (DESCRIBING.contains(name)) {
          members.put(name, first.value());
        } else {
          first.skip();
          if (name.equals("features") && members.put(name, true) != null) {
            throw new BadFile("it has two 'features' members");
          }
        }
      }
      first.end();
    }
    if (members.get("error") != null) {
      throw new BadFile(
          "it is a service's error: "
              + Failures.quote(String.valueOf(Json.member(members, "error", "message"))));
    } else if (Boolean.TRUE.equals(members.get("exceededTransferLimit"))) {
      input.notices().add("the service had more features than it sent; ask it for the other pages");
    }
    parser = new EsriParser(members, input);
    lone = !members.containsKey("features");
    json = input.own(new JsonStream(file, input.notices()));
    if (!lone) {
      json.open('{');
      json.find("features");
      json.open('[');
    }
  }

  @Override
  protected @Nullable Cut cut() throws IOException {
    cutting(++count);
    if (lone ? count > 1 : !json.nextElement()) {
      return null;
    }
    byte[] text = json.cut();
    ShapeRules rules = givenRules().over(ShapeRules.DEFAULT);
    return new Cut(text.length, () -> parser.feature(text, lone, rules));
  }
}
