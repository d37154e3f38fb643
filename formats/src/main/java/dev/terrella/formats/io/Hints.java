package dev.terrella.formats.io;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file. Null leaves the matter to the reader. Without {@code ownIds},
 * what would give the ids stays a property.
 */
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
    boolean ownIds,
    boolean noHeader,
    GivenRules rules,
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
        ownIds,
        noHeader,
        rules,
        listener);
  }

  /** Returns these hints with a delimiter, unless the user gave one. */
  public Hints orDelimiter(char implied) {
    return new Hints(
        crs,
        sourceLayer,
        encoding,
        delimiter != null ? delimiter : implied,
        decimalMark,
        longitudeColumn,
        latitudeColumn,
        geometryColumn,
        idField,
        ownIds,
        noHeader,
        rules,
        listener);
  }
}
