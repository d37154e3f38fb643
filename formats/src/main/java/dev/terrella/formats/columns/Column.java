package dev.terrella.formats.columns;

import dev.terrella.formats.io.Failures;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column, and what its name says.
 *
 * @param axes the ordinates that the name mentions, in its order
 * @param owner the words that say whose coordinate it is, such as "pickup"
 */
record Column(
    int index, String name, List<String> words, Kind kind, List<Axis> axes, List<String> owner) {

  /** The ways to name an ordinate. A name that has several is of the first. */
  enum Kind {
    ANGLE(Vocabulary.LONGITUDE, Vocabulary.LATITUDE),
    LENGTH(Vocabulary.EASTING, Vocabulary.NORTHING),
    LETTER(Set.of("x"), Set.of("y")),
    OTHER(Set.of(), Set.of());

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> x;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> y;

    Kind(Set<String> x, Set<String> y) {
      this.x = x;
      this.y = y;
    }

    private List<Axis> axes(List<String> words) {
      return words.stream().filter(this::has).map(this::axis).distinct().toList();
    }

    private boolean has(String word) {
      return x.contains(word) || y.contains(word);
    }

    private Axis axis(String word) {
      return x.contains(word) ? Axis.X : Axis.Y;
    }

    private boolean isOwner(String word) {
      return !has(word)
          && !Vocabulary.NOTATION.contains(word)
          && !Axis.isSide(word)
          && (this == ANGLE || !(Vocabulary.LENGTHS.contains(word) || word.equals("point")));
    }
  }

  static Column of(int index, String name) {
    List<String> words = Vocabulary.words(name);
    Kind kind = Kind.OTHER;
    for (Kind each : Kind.values()) {
      if (kind == Kind.OTHER && words.stream().anyMatch(each::has)) {
        kind = each;
      }
    }
    return new Column(
        index, name, words, kind, kind.axes(words), words.stream().filter(kind::isOwner).toList());
  }

  /** Returns the ordinate that the name mentions, if it is just one. */
  @Nullable Axis axis() {
    return axes.size() == 1 ? axes.get(0) : null;
  }

  boolean has(Set<String> some) {
    return !Collections.disjoint(some, words);
  }

  /** Tells whether the name promises a length rather than an angle. */
  boolean isLength() {
    return kind == Kind.LENGTH || (kind == Kind.LETTER && has(Vocabulary.LENGTHS));
  }

  /** Tells whether this has the name of another column, but for a word that gives its role. */
  boolean serves(Column other, Set<String> role) {
    return index != other.index
        && has(role)
        && axes.equals(other.axes)
        && owner.stream().filter(word -> !role.contains(word)).toList().equals(other.owner);
  }

  @Override
  public String toString() {
    return "column " + Failures.quote(name);
  }
}
