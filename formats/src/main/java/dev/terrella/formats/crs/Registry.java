package dev.terrella.formats.crs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The EPSG and Esri codes, in two tables that scripts/coordinate-systems/make-tables writes.
 *
 * <p>A system has its code, its datum's, "yx" if its northing comes first, and its PROJ parameters.
 * A datum has its code, the keys of its names between spaces, and then a {@link KnownDatum}.
 */
final class Registry {
  private static final Set<String> WEB_MERCATOR = Set.of("900913", "102100", "102113", "3785");

  /** A file may name a system in every row. There are only so many that can be found. */
  private static final Map<String, Definition> FOUND = new ConcurrentHashMap<>();

  private Registry() {}

  static @Nullable Definition byCode(String code) {
    return FOUND.computeIfAbsent(WEB_MERCATOR.contains(code) ? "3857" : code, Registry::system);
  }

  private static @Nullable Definition system(String code) {
    String start = code + "\t";
    List<String> row = Table.SYSTEMS.find(line -> line.startsWith(start));
    KnownDatum datum = row.isEmpty() ? null : datum(line -> line.startsWith(row.get(1) + "\t"));
    if (datum == null) {
      return null;
    }
    Map<String, String> parameters =
        Definition.parameters(
            ("+a=" + datum.majorMetres() + " +b=" + datum.minorMetres())
                + (" +pm=" + datum.meridianDegrees() + " " + row.get(3)));
    String unit = parameters.remove("to_degree");
    return new Definition(
        (code.length() > 5 || code.matches("(37|5[34])\\d{3}") ? "ESRI:" : "EPSG:") + code,
        parameters,
        unit == null ? 1 : Double.parseDouble(unit),
        datum,
        row.get(2).equals("yx"));
  }

  /** Finds a datum by its name or that of its system of degrees, as EPSG or Esri spell it. */
  static @Nullable KnownDatum byName(String name) {
    String key = name.toLowerCase(Locale.ROOT).replaceAll("^(gcs|d)_| ensemble$|[^a-z0-9+]", "");
    String word = " " + key + " ";
    return key.isEmpty()
        ? null
        : datum(line -> line.contains(word) && line.split("\t", 3)[1].contains(word));
  }

  private static @Nullable KnownDatum datum(Predicate<String> test) {
    List<String> row = Table.DATUMS.find(test);
    return row.isEmpty()
        ? null
        : new KnownDatum(
            row.get(2),
            Double.parseDouble(row.get(3)),
            Double.parseDouble(row.get(4)),
            Double.parseDouble(row.get(5)),
            Integer.parseInt(row.get(6)),
            row.stream().skip(7).map(Shift::parse).toList());
  }

  private enum Table {
    SYSTEMS,
    DATUMS;

    /** Returns the cells of the first line that passes, or none. */
    List<String> find(Predicate<String> test) {
      String file = name().toLowerCase(Locale.ROOT) + ".tsv.gz";
      try (InputStream in = Objects.requireNonNull(Registry.class.getResourceAsStream(file), file);
          BufferedReader lines =
              new BufferedReader(new InputStreamReader(new GZIPInputStream(in), UTF_8))) {
        return lines
            .lines()
            .skip(1)
            .filter(test)
            .findFirst()
            .map(line -> List.of(line.split("\t", -1)))
            .orElse(List.of());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
