package dev.terrella.formats.columns;

import java.util.Set;

/** One of the two ordinates, and the words for the hemispheres on either side of its zero. */
enum Axis {
  X(
      "longitude",
      "--lon",
      Set.of("e", "east", "eastern", "eastward", "este", "est", "leste", "ost", "oost"),
      Set.of("w", "west", "western", "westward", "oeste", "ouest", "ovest")),
  Y(
      "latitude",
      "--lat",
      Set.of("n", "north", "northern", "northward", "norte", "nord", "noord"),
      Set.of("s", "south", "southern", "southward", "sur", "sud", "sul", "sued", "zuid"));

  final String noun;
  final String flag;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> positive;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<String> negative;

  Axis(String noun, String flag, Set<String> positive, Set<String> negative) {
    this.noun = noun;
    this.flag = flag;
    this.positive = positive;
    this.negative = negative;
  }

  /** Returns the sign of the hemisphere that a word in lower case names on this axis, or 0. */
  int side(String word) {
    return positive.contains(word) ? 1 : negative.contains(word) ? -1 : 0;
  }

  static boolean isSide(String word) {
    return X.side(word) != 0 || Y.side(word) != 0;
  }
}
