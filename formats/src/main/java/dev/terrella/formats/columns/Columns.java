package dev.terrella.formats.columns;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Notices;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of a table, with some of its first rows to show what they hold. */
public final class Columns {
  private final List<String> names;
  final List<Column> all;
  final List<? extends Cells> sample;
  final Notices notices;

  /** The sample may be empty. The names alone then decide, and more is refused as ambiguous. */
  public Columns(List<String> names, List<? extends Cells> sample, Notices notices) {
    this.names = names;
    this.sample = sample;
    this.notices = notices;
    all = IntStream.range(0, names.size()).mapToObj(i -> Column.of(i, names.get(i))).toList();
  }

  public List<String> names() {
    return names;
  }

  public List<? extends Cells> sample() {
    return sample;
  }

  /** Tells whether the names mention both ordinates, as a header does and a title seldom. */
  public boolean mentionCoordinates() {
    for (Column.Kind kind : Column.Kind.values()) {
      List<Column> ofKind = where(column -> column.kind() == kind);
      if (ofKind.stream().flatMap(column -> column.axes().stream()).distinct().count() == 2) {
        return true;
      }
    }
    return false;
  }

  /** Returns a name in lower case, without anything but its letters. */
  public String letters(int column) {
    return String.join("", all.get(column).words());
  }

  /** Finds a column by the name that the user gave, in any letter case, or gives -1. */
  public static int indexOf(List<String> names, String given) {
    int exact = names.indexOf(given);
    for (int i = 0; i < names.size() && exact < 0; i++) {
      if (names.get(i).equalsIgnoreCase(given.strip())) {
        return i;
      }
    }
    return exact;
  }

  /** Returns the column that a flag names, or refuses the file. */
  public int named(String name, String flag) {
    int index = indexOf(names, name);
    if (index < 0) {
      throw new BadFile(
          ("there is no column " + Failures.quote(name) + " for " + flag)
              + ("; the columns are " + Failures.list(names))
              + (name.matches("\\d+") ? "; columns have numbers only with --no-header" : ""));
    }
    return index;
  }

  /** Returns the error for several columns that could each do what a flag settles. */
  public BadFile ambiguous(List<Integer> found, String flag) {
    return new BadFile(
        ("more than one column could place the rows; pick one with " + flag + ": ")
            + Failures.list(found.stream().map(names::get).toList()));
  }

  /** Returns the error for a table that nothing places. */
  public BadFile unplaced(String advice) {
    return new BadFile(
        ("no columns of coordinates or geometries are among " + Failures.list(names))
            + ("; name them with --lon and --lat, or --geometry" + advice));
  }

  @Nullable Column given(@Nullable String name, Axis axis) {
    return name == null ? null : all.get(named(name, axis.flag));
  }

  Column only(List<Column> found, String flag) {
    if (found.size() > 1) {
      throw ambiguous(found.stream().map(Column::index).toList(), flag);
    }
    return found.get(0);
  }

  List<Column> where(Predicate<Column> test) {
    return all.stream().filter(test).toList();
  }

  /** Returns the sample's cells in a column, without the missing ones. */
  List<String> cells(Column column) {
    return sample.stream()
        .filter(row -> !row.isMissing(column.index()))
        .map(row -> row.text(column.index()))
        .toList();
  }
}
