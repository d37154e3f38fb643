package dev.terrella.formats.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds where a table says which hemisphere its unsigned angles are in. */
final class Hemispheres {
  private static final Pattern QUADRANT = Pattern.compile("[ns][ew]");

  private Hemispheres() {}

  /**
   * Returns -1 if a column's name, or the unit below it, says that it counts west or south, and
   * otherwise 1.
   */
  static int ofHeader(Columns columns, Column column, Column partner, Axis axis) {
    String unit = columns.sample.isEmpty() ? "" : columns.sample.get(0).text(column.index());
    int ofUnit = unit.chars().anyMatch(Character::isDigit) ? 0 : stated(unit, column, axis);
    int ofName = ofName(column, axis);
    // "lat_s" and "lon_s" are a start, and "west_lon" and "east_lon" are the sides of a box.
    boolean label =
        column.words().stream().anyMatch(w -> axis.side(w) != 0 && partner.words().contains(w))
            || columns.all.stream()
                .anyMatch(
                    other ->
                        other.axis() == axis
                            && other.owner().equals(column.owner())
                            && ofName(other, axis) == -ofName);
    return ofUnit < 0 || (ofName < 0 && !label) ? -1 : 1;
  }

  static int ofName(Column column, Axis axis) {
    return stated(column.name(), column, axis);
  }

  /** Returns the way that a text such as "°W", "west negative" or "+E, -W" counts, or 0. */
  private static int stated(String text, Column column, Axis axis) {
    String signs = text.replace("+", " positive ");
    List<Integer> sides = new ArrayList<>();
    List<Integer> senses = new ArrayList<>();
    for (String word :
        Vocabulary.words(
            text.contains("+") ? signs.replaceAll("[-−]", " negative ") : text.replace("'s", ""))) {
      int side = word.equals("o") && text.matches(".*[(\\[°º].*") ? o(column) : axis.side(word);
      if (side != 0) {
        sides.add(side);
      } else if (word.matches("pos|positive?|plus|neg|negative?|minus")) {
        senses.add(word.startsWith("p") ? 1 : -1);
      }
    }
    if (sides.isEmpty() || (senses.size() < 2 && sides.contains(-sides.get(0)))) {
      return 0;
    }
    return sides.get(0) * (senses.isEmpty() ? 1 : senses.get(0));
  }

  /** O is west in the Romance languages, and east in German and Dutch. */
  private static int o(Column column) {
    if (column.axis() != Axis.X || column.kind() != Column.Kind.ANGLE) {
      return 0;
    }
    List<String> words = column.words();
    return words.stream().anyMatch(word -> word.startsWith("longitud"))
        ? -1
        : words.stream().anyMatch(word -> word.matches("l.*ng.*gra+d")) ? 1 : 0;
  }

  /** Returns the sign of the hemisphere that a cell names for a column of angles, or 0. */
  static int ofCell(String cell, Column angles, Axis axis) {
    if (cell.length() == 1 && "NSEWnsew".contains(cell)) {
      return axis.side(String.valueOf(Character.toLowerCase(cell.charAt(0))));
    } else if (cell.equals("+") || cell.equals("-")) {
      return cell.equals("+") ? 1 : -1;
    }
    String word = String.join("", Vocabulary.words(cell)).replace("hemisphere", "");
    if (cell.chars().anyMatch(Character::isDigit)) {
      return 0;
    } else if (QUADRANT.matcher(word).matches()) {
      return axis.side(axis == Axis.Y ? word.substring(0, 1) : word.substring(1));
    }
    return word.equals("o") ? o(angles) : axis.side(word);
  }

  /** Tells whether most of a column's cells name hemispheres. */
  static boolean fill(Columns columns, Column column, Axis axis) {
    List<String> cells = columns.cells(column);
    long sides =
        cells.stream()
            .filter(cell -> !cell.equals("-"))
            .filter(cell -> ofCell(cell, column, axis) != 0 || (axis == Axis.X && cell.equals("O")))
            .count();
    return 2 * sides > cells.size();
  }

  /** Returns the column that holds the hemispheres of a column of angles, if there is one. */
  static @Nullable Column column(Columns columns, Column angles, Column partner, Axis axis) {
    return columns.all.stream()
        .filter(other -> other.index() != angles.index() && other.index() != partner.index())
        .filter(
            other ->
                isNamedFor(columns, other, angles, axis)
                    || isBeside(columns, other, angles, partner, axis))
        .min(
            Comparator.comparing((Column other) -> !other.serves(angles, Vocabulary.HEMISPHERE))
                .thenComparing(other -> Math.abs(2 * (other.index() - angles.index()) - 1)))
        .orElse(null);
  }

  private static boolean isNamedFor(Columns columns, Column other, Column angles, Axis axis) {
    List<String> words = other.words();
    boolean bothSides =
        words.contains(axis == Axis.X ? "ew" : "ns")
            || words.contains(axis == Axis.X ? "we" : "sn")
            || words.stream().map(axis::side).filter(side -> side != 0).distinct().count() == 2;
    boolean hemisphere = words.stream().anyMatch(word -> word.matches("hem(i|is.*)?"));
    if (String.join("", words).matches(axis == Axis.X ? "eorw|wore" : "nors|sorn")) {
      return fill(columns, other, axis);
    }
    if (other.axis() == axis) {
      List<String> rest =
          other.owner().stream().filter(word -> !Vocabulary.HEMISPHERE.contains(word)).toList();
      boolean ours = rest.isEmpty() || rest.equals(angles.owner());
      // The first rows may all lack it, or there may be no sample.
      boolean unseen =
          other.serves(angles, Vocabulary.HEMISPHERE) && holdsOnlySigns(columns, other);
      boolean sole = columns.where(c -> c.axis() == axis).size() == 2;
      return unseen || ((ours || sole) && fill(columns, other, axis));
    }
    return other.axes().isEmpty()
        && (bothSides || hemisphere)
        && other.owner().stream()
            .allMatch(
                word ->
                    Vocabulary.HEMISPHERE.contains(word)
                        || word.matches("or|we|sn")
                        || angles.owner().contains(word))
        && (fill(columns, other, axis) || (bothSides && holdsOnlySigns(columns, other)));
  }

  private static boolean holdsOnlySigns(Columns columns, Column column) {
    String signs = isCalledASign(column) ? "[-+]|[-+]?1" : "[-+]";
    return columns.cells(column).stream().allMatch(cell -> cell.matches(signs));
  }

  private static boolean isCalledASign(Column column) {
    return column.words().stream().anyMatch(word -> word.matches("hem.*|sign"));
  }

  /** Says so if unsigned angles stand beside a column that may hold their hemisphere. */
  static void noteUnused(Columns columns, Column angles, Axis axis) {
    if (columns.cells(angles).stream()
        .anyMatch(cell -> cell.startsWith("-") || Angles.hasHemisphere(cell))) {
      return;
    }
    Axis across = axis == Axis.X ? Axis.Y : Axis.X;
    boolean paired = columns.all.stream().anyMatch(other -> fill(columns, other, across));
    for (Column other : columns.all) {
      boolean namesBackwardSides =
          paired
              && fill(columns, other, axis)
              && columns.cells(other).stream().anyMatch(cell -> ofCell(cell, angles, axis) < 0);
      if ((other.axis() == axis && isCalledASign(other)) || namesBackwardSides) {
        columns.notices.add(
            (other + " is not read as the hemisphere of " + angles + "; if it is that, call it ")
                + (axis == Axis.X ? "EW and fill it with E and W" : "NS and fill it with N and S"));
        return;
      }
    }
  }

  /** Whatever their names, N or S next to the latitude and E or W next to the longitude count. */
  private static boolean isBeside(
      Columns columns, Column other, Column angles, Column partner, Axis axis) {
    int step = other.index() - angles.index();
    int twin = partner.index() + step;
    return Math.abs(step) == 1
        && twin >= 0
        && twin < columns.all.size()
        && fill(columns, other, axis)
        && fill(columns, columns.all.get(twin), axis == Axis.X ? Axis.Y : Axis.X);
  }
}
