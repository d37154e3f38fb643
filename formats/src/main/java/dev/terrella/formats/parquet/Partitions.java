package dev.terrella.formats.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.io.Bundle;
import dev.terrella.formats.value.ColumnType;
import dev.terrella.formats.value.Dates;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hive's partition values: folders called key=value give their files' rows a property. A key has
 * one type, the narrowest in which all its values keep their spelling, so zip=01067 is text.
 */
final class Partitions {
  private static final Set<String> NULLS = Set.of("__HIVE_DEFAULT_PARTITION__", "NULL");
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,17}");
  private static final Pattern DECIMAL =
      Pattern.compile("-?(0|[1-9]\\d{0,6})(\\.(0|\\d{0,7}[1-9]))?");
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private final Map<String, ColumnType> types = new HashMap<>();

  /** The partitions that the folder or file which the user gave is itself in, outermost first. */
  private final Deque<String> outer = new ArrayDeque<>();

  Partitions(List<String> names, @Nullable Path given) throws IOException {
    for (String name : names) {
      folders(name).forEach(this::survey);
    }
    Path folder = given == null ? null : given.toAbsolutePath().normalize();
    folder = folder == null || Files.isDirectory(folder) ? folder : folder.getParent();
    for (;
        folder != null && isPartition(String.valueOf(folder.getFileName()));
        folder = folder.getParent()) {
      outer.push(String.valueOf(folder.getFileName()));
      survey(outer.element());
      try {
        Bundle.ofFolder(folder.resolveSibling("")).names().stream()
            .filter(Partitions::isPartition)
            .forEach(this::survey);
      } catch (AccessDeniedException folderIsUnlisted) {
        // Its own value decides the type.
      }
    }
  }

  /** Returns the properties that a part's path gives. */
  Map<String, @Nullable Object> of(String name) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    Stream.concat(outer.stream(), folders(name))
        .forEach(
            folder -> {
              String key = key(folder);
              properties.put(key, typed(value(folder), types.getOrDefault(key, ColumnType.TEXT)));
            });
    return properties;
  }

  private static Stream<String> folders(String name) {
    String[] steps = name.split("/", -1);
    return Arrays.stream(steps, 0, steps.length - 1).filter(Partitions::isPartition);
  }

  private static boolean isPartition(String folder) {
    return folder.indexOf('=') > 0;
  }

  private void survey(String folder) {
    types.merge(key(folder), typeOf(value(folder)), ColumnType::with);
  }

  private static ColumnType typeOf(String value) {
    if (NULLS.contains(value)) {
      return ColumnType.NULL;
    } else if (INTEGER.matcher(value).matches()) {
      return ColumnType.of(Long.valueOf(value));
    } else if (DECIMAL.matcher(value).matches()) {
      return ColumnType.DOUBLE;
    }
    return value.matches("true|false")
        ? ColumnType.BOOLEAN
        : ColumnType.of(Dates.parseOrKeep(value));
  }

  private static @Nullable Object typed(String value, ColumnType type) {
    if (NULLS.contains(value)) {
      return null;
    }
    return switch (type) {
      case INTEGER, LONG -> Long.valueOf(value);
      case DOUBLE -> Double.valueOf(value);
      case BOOLEAN -> Boolean.valueOf(value);
      case DATE, DATE_TIME -> Dates.parseOrKeep(value);
      default -> value;
    };
  }

  private static String key(String folder) {
    return unescaped(folder.substring(0, folder.indexOf('=')));
  }

  private static String value(String folder) {
    return unescaped(folder.substring(folder.indexOf('=') + 1));
  }

  /** Unlike in a form, a plus is no space, and a lone percent sign is itself. */
  private static String unescaped(String text) {
    return ESCAPES
        .matcher(text)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(
                    new String(HexFormat.of().parseHex(run.group().replace("%", "")), UTF_8)));
  }
}
