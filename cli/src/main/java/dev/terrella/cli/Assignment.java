package dev.terrella.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.InvalidDataException;
import dev.terrella.formats.FeatureFiles;
import dev.terrella.formats.Format;
import dev.terrella.formats.ReadOptions;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A NAME=VALUE argument. */
record Assignment(String name, String text) {
  static List<Assignment> parse(List<String> words) {
    List<Assignment> assignments = new ArrayList<>();
    for (String word : words) {
      int sign = word.indexOf('=');
      if (sign < 1) {
        throw new IllegalArgumentException("'" + word + "' is not of the form NAME=VALUE");
      }
      assignments.add(new Assignment(word.substring(0, sign), word.substring(sign + 1)));
    }
    return assignments;
  }

  /** Returns what the text spells as an ISO date or in JSON, or else the text: 007 is text. */
  @Nullable Object value() {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException notADate) {
      return isLiteral() || isQuotedOrNested() ? fromJson() : text;
    }
  }

  private boolean isLiteral() {
    return text.matches("true|false|null|-?(0|[1-9][0-9]*)(\\.[0-9]+)?");
  }

  private boolean isQuotedOrNested() {
    return text.startsWith("\"") || text.startsWith("[") || text.startsWith("{");
  }

  /** Reads the text as a GeoJSON property, so that it gets the type that a load would give it. */
  private @Nullable Object fromJson() {
    String json = "{\"type\":\"Feature\",\"geometry\":null,\"properties\":{\"v\":[" + text + "]}}";
    ReadOptions options = ReadOptions.DEFAULT.withFormat(Format.GEOJSON);
    try (FeatureSource source =
        FeatureFiles.read(new ByteArrayInputStream(json.getBytes(UTF_8)), name, options)) {
      Feature feature = source.next();
      if (feature != null
          && feature.properties().size() == 1
          && feature.properties().get("v") instanceof List<?> values
          && values.size() == 1
          && source.next() == null) {
        return values.get(0);
      }
      return text;
    } catch (InvalidDataException notJson) {
      return text;
    }
  }
}
