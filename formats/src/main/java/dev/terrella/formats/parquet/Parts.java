package dev.terrella.formats.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Bundle;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Parquet files that make up one layer, by their paths in a folder or an archive. */
public record Parts(Bundle bundle, List<String> names) {
  /** Spark, Hive and macOS start what is no data with one of these. */
  private static final Pattern HIDDEN = Pattern.compile("(^|/)[._][^/=]*(/|$)");

  private static final Pattern TABLE_LOG =
      Pattern.compile("(^|/)(_delta_log/|\\.hoodie/|metadata/[^/]*\\.metadata\\.json$)");

  /** What tells parts apart: numbers, and the random words that hold some. */
  private static final Pattern SERIAL = Pattern.compile("[0-9a-f-]{32,36}|\\d+");

  /** The one part has the empty name. */
  static Parts ofFile(Input input) throws IOException {
    Path file = input.file();
    Bundle alone =
        new Bundle() {
          @Override
          public List<String> names() {
            return List.of("");
          }

          @Override
          public Path file(String name) {
            return file;
          }
        };
    return new Parts(alone, alone.names());
  }

  /**
   * Returns the parts in a folder or an archive, or in the subfolder that the user picked, at any
   * depth. Gives null if there is none.
   */
  public static @Nullable Parts in(Bundle bundle, @Nullable String subfolder) throws IOException {
    List<String> all = bundle.namesAtAnyDepth();
    List<String> names = new ArrayList<>();
    for (String name : all) {
      boolean picked = subfolder == null || ("/" + name).contains("/" + subfolder + "/");
      if (picked && !HIDDEN.matcher(name).find() && isParquet(bundle, name)) {
        names.add(name);
      }
    }
    if (!names.isEmpty() && all.stream().anyMatch(name -> TABLE_LOG.matcher(name).find())) {
      throw new BadFile(
          "it is a Delta, Hudi or Iceberg table, whose folder also holds deleted rows; export the"
              + " table as plain Parquet, or give its current files");
    }
    return names.isEmpty() ? null : new Parts(bundle, names);
  }

  /** Hive and Athena give their parts no extension. */
  private static boolean isParquet(Bundle bundle, String name) throws IOException {
    String base = name.substring(name.lastIndexOf('/') + 1);
    if (base.contains(".") || !SERIAL.matcher(base).find()) {
      return base.matches("(?is).*\\.(parquet|geoparquet|parq|pq)");
    }
    try (InputStream in = Files.newInputStream(bundle.file(name))) {
      return new String(in.readNBytes(ParquetFile.MAGIC.length()), ISO_8859_1)
          .equals(ParquetFile.MAGIC);
    }
  }

  Path file(int part) throws IOException {
    return bundle.file(names.get(part));
  }

  String place(Input input, int part) {
    return input.name()
        + (names.get(part).isEmpty() ? "" : "/" + Failures.oneLine(names.get(part)));
  }

  /** Tells whether the paths show one data set, whose columns may have changed over time. */
  boolean areNamedAlike() {
    return names.stream()
            .map(name -> SERIAL.matcher(name.replaceAll("=[^/]*/", "=/")).replaceAll(""))
            .distinct()
            .count()
        == 1;
  }
}
