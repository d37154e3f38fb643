package dev.terrella.formats.columns;

import dev.terrella.formats.columns.Column.Kind;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the two columns of coordinates. A name that says nothing else, such as "Latitude (°N)",
 * comes before one that has an owner, such as "pickup_lat".
 */
final class Choice {
  /** Two pairs that are this close are one position, rounded in two ways. */
  private static final double SAME_DEGREES = 0.01;

  /** Keeps the search short in a table of thousands of such names, which is refused anyway. */
  private static final int MOST_RIVALS = 100;

  private final Columns columns;
  private final boolean projected;
  private final List<Column> candidates;

  /** Columns of one rank that could hold each ordinate. */
  private record Rank(List<Column> x, List<Column> y) {
    boolean isWhole() {
      return !x.isEmpty() && !y.isEmpty();
    }
  }

  Choice(Columns columns, boolean projected) {
    this.columns = columns;
    this.projected = projected;
    List<Column> named = columns.where(c -> c.axis() != null && !c.has(Vocabulary.MEASURES));
    List<Column> minutes =
        named.stream().filter(c -> c.has(Vocabulary.MINUTES)).limit(MOST_RIVALS).toList();
    candidates =
        named.stream()
            .filter(c -> c.words().size() == 1 || !Hemispheres.fill(columns, c, c.axes().get(0)))
            .filter(column -> !isSeconds(column, minutes))
            .toList();
  }

  /** Beside "LatM", "LatS" is no latitude south. */
  private static boolean isSeconds(Column column, List<Column> minutes) {
    return column.kind() == Kind.ANGLE
        && column.words().contains("s")
        && minutes.stream().anyMatch(other -> other.serves(column, Vocabulary.MINUTES));
  }

  @Nullable TwoColumns find(@Nullable Column givenX, @Nullable Column givenY) {
    boolean free = givenX == null && givenY == null;
    Rank rank =
        free ? best() : new Rank(beside(givenX, givenY, Axis.X), beside(givenY, givenX, Axis.Y));
    if (!rank.isWhole()) {
      return null;
    }
    Column x = columns.only(rank.x(), Axis.X.flag);
    Column y = columns.only(rank.y(), Axis.Y.flag);
    if (x.equals(y)) {
      throw new BadFile(x + " cannot be both coordinates; name two with --lon and --lat");
    } else if (!projected && x.isLength()) {
      throw new BadFile(
          x + " holds metres or feet, not degrees; name the file's system with --crs");
    } else if (free && (!x.owner().equals(y.owner()) || isGuess(x))) {
      columns.notices.add(
          ("the rows are placed by " + Failures.list(List.of(x.name(), y.name())))
              + "; if that is wrong, give --lon and --lat");
    }
    return new TwoColumns(
        Ordinate.of(columns, x, y, Axis.X, projected),
        Ordinate.of(columns, y, x, Axis.Y, projected),
        columns.notices);
  }

  private boolean isGuess(Column x) {
    return !projected && x.kind() == Kind.LETTER && !x.owner().isEmpty();
  }

  private Rank best() {
    Rank letters = plain(Kind.LETTER);
    List<Rank> lengths =
        List.of(plain(Kind.LENGTH), letters, owned(Kind.LENGTH), owned(Kind.LETTER));
    List<Rank> ranks = new ArrayList<>(projected ? lengths : List.of());
    ranks.add(plain(Kind.ANGLE));
    if (ranks.stream().noneMatch(Rank::isWhole) && letters.isWhole() && !isMetres(letters)) {
      return orOwned(letters);
    }
    ranks.addAll(List.of(owned(Kind.ANGLE), unmatched(Kind.ANGLE), letters, owned(Kind.LETTER)));
    ranks.addAll(List.of(plain(Kind.LENGTH), unmatched(Kind.LENGTH)));
    return ranks.stream().filter(Rank::isWhole).findFirst().orElse(letters);
  }

  /** Beside "site_lon" and "site_lat", x and y may be the same place, another, or none. */
  private Rank orOwned(Rank letters) {
    Rank angles = owned(Kind.ANGLE);
    if (!angles.isWhole()) {
      return letters;
    } else if (angles.x().size() == 1
        && agree(letters.x().get(0), angles.x().get(0))
        && agree(letters.y().get(0), angles.y().get(0))) {
      return angles;
    }
    throw columns.ambiguous(
        List.of(letters.x(), letters.y(), angles.x(), angles.y()).stream()
            .flatMap(List::stream)
            .map(Column::index)
            .toList(),
        "--lon and one with --lat");
  }

  private boolean agree(Column a, Column b) {
    double[] gaps =
        columns.sample.stream()
            .mapToDouble(row -> Math.abs(number(row.text(a.index())) - number(row.text(b.index()))))
            .filter(gap -> !Double.isNaN(gap))
            .toArray();
    return gaps.length > 0 && Arrays.stream(gaps).allMatch(gap -> gap < SAME_DEGREES);
  }

  private boolean isMetres(Rank rank) {
    Column y = rank.y().get(0);
    List<String> cells = columns.cells(y);
    return y.isLength()
        || 2 * cells.stream().filter(cell -> Math.abs(number(cell)) > 360).count() > cells.size();
  }

  private static double number(String cell) {
    return Angles.parse(cell, true);
  }

  /** Returns the column that the user gave, or else those that go with the other one. */
  private List<Column> beside(@Nullable Column given, @Nullable Column other, Axis axis) {
    if (given != null || other == null) {
      return given == null ? List.of() : List.of(given);
    }
    List<List<Column>> ranks = new ArrayList<>();
    ranks.add(barest(of(other.kind(), axis, column -> column.owner().equals(other.owner()))));
    for (Kind kind :
        projected
            ? List.of(Kind.LENGTH, Kind.LETTER, Kind.ANGLE)
            : List.of(Kind.ANGLE, Kind.LETTER, Kind.LENGTH)) {
      ranks.add(barest(of(kind, axis, column -> column.owner().isEmpty())));
    }
    ranks.add(of(Kind.ANGLE, axis, Choice::isUnmistakable));
    return ranks.stream().filter(found -> !found.isEmpty()).findFirst().orElse(List.of());
  }

  private Rank plain(Kind kind) {
    Predicate<Column> plain = column -> column.owner().isEmpty();
    return new Rank(barest(of(kind, Axis.X, plain)), barest(of(kind, Axis.Y, plain)));
  }

  /** Returns the columns whose owner has both ordinates. */
  private Rank owned(Kind kind) {
    return new Rank(sharingOwner(kind, Axis.X, Axis.Y), sharingOwner(kind, Axis.Y, Axis.X));
  }

  private List<Column> sharingOwner(Kind kind, Axis axis, Axis other) {
    Set<List<String>> owners = new HashSet<>();
    of(kind, other, column -> true).forEach(column -> owners.add(column.owner()));
    List<Column> shared = of(kind, axis, column -> owners.contains(column.owner()));
    // The minutes of "site_lat_deg" are no rival to it.
    List<Column> whole = shared.stream().filter(column -> !isPart(column, shared)).toList();
    return whole.isEmpty() ? shared : whole;
  }

  private static boolean isPart(Column column, List<Column> among) {
    return among.stream()
        .limit(MOST_RIVALS)
        .anyMatch(
            other ->
                column.serves(other, Vocabulary.MINUTES)
                    || column.serves(other, Vocabulary.SECONDS));
  }

  private Rank unmatched(Kind kind) {
    return new Rank(
        of(kind, Axis.X, Choice::isUnmistakable), of(kind, Axis.Y, Choice::isUnmistakable));
  }

  /** "Long" is also an adjective. */
  private static boolean isUnmistakable(Column column) {
    return column.owner().isEmpty() || !column.words().contains("long");
  }

  private List<Column> of(Kind kind, Axis axis, Predicate<Column> test) {
    return candidates.stream()
        .filter(column -> column.kind() == kind && column.axis() == axis && test.test(column))
        .toList();
  }

  /** A name of one word comes before any longer one. */
  private static List<Column> barest(List<Column> found) {
    List<Column> bare = found.stream().filter(column -> column.words().size() == 1).toList();
    return bare.isEmpty() ? found : bare;
  }
}
