package dev.terrella.formats.io;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user said about a file. Null leaves the matter to the reader. */
public record Hints(
    @Nullable String crs,
    @Nullable String sourceLayer,
    @Nullable Charset encoding,
    @Nullable Character delimiter,
    @Nullable Character decimalMark,
    @Nullable String longitudeColumn,
    @Nullable String latitudeColumn,
    @Nullable String geometryColumn,
    @Nullable String idField,
    @Nullable Consumer<String> listener) {
  Hints withSourceLayer(@Nullable String layer) {
    return new Hints(
        crs,
        layer,
        encoding,
        delimiter,
        decimalMark,
        longitudeColumn,
        latitudeColumn,
        geometryColumn,
        idField,
        listener);
  }
}
