package dev.terrella.formats.table;

import dev.terrella.formats.value.Json;
import java.util.regex.Pattern;

/**
 * Keeps text as text, with an apostrophe before any that a spreadsheet would run as a formula or a
 * reader would take for JSON. Text that already has apostrophes there gets one more, so removing
 * one always gives the original, while 's-Hertogenbosch is left alone both ways.
 */
public final class TextGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

  private static final Pattern GEOMETRY_NAME = Pattern.compile("(?is)'*(WKT|_WKT.*)");

  private TextGuard() {}

  public static String add(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  static String remove(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  /** GDAL would take a column of such a name for the geometry, so a property's is guarded too. */
  public static String addToName(String name) {
    return GEOMETRY_NAME.matcher(name).matches() ? "'" + name : name;
  }

  static String removeFromName(String name) {
    return name.startsWith("'") && GEOMETRY_NAME.matcher(name).matches() ? name.substring(1) : name;
  }

  private static boolean needsGuard(String text) {
    int i = 0;
    while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) == ' ')) {
      i++;
    }
    return i < text.length()
        && (FORMULA_STARTS.indexOf(text.charAt(i)) >= 0 || Json.isNested(text.substring(i)));
  }
}
