package dev.terrella.formats.table;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the files beside a table say about it. The user's flags come first.
 *
 * @param crs the text of a .prj
 * @param textColumns the columns that hold text, whatever it looks like
 * @param booleanColumns those in which 0 is false and 1 is true
 */
public record Declared(
    @Nullable String crs,
    @Nullable String longitudeColumn,
    @Nullable String latitudeColumn,
    @Nullable String geometryColumn,
    Set<Integer> textColumns,
    Set<Integer> booleanColumns) {
  public static final Declared NOTHING = new Declared(null, null, null, null, Set.of(), Set.of());

  private static final Pattern PROJECTED =
      Pattern.compile("(?i)PROJ(CS|CRS|ECTEDCRS)|proj=(?!l[oa][nt]g?l)");

  boolean isProjected() {
    return crs != null && PROJECTED.matcher(crs).find();
  }
}
