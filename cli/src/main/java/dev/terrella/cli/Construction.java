package dev.terrella.cli;

import dev.terrella.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What {@code construct} can make, and what each takes. */
enum Construction {
  INTERSECTION(2),
  UNION(Construction.ANY_NUMBER),
  DIFFERENCE(2),
  SYMDIFFERENCE(2),
  BUFFER(1, Option.DISTANCE),
  CENTROID(1),
  POINT_ON_SURFACE(1),
  HULL(1),
  BOUNDARY(1),
  VALID(1),
  SIMPLIFY(1, Option.DISTANCE),
  DENSIFY(1, Option.DISTANCE),
  EXTENT(1),
  CLOSEST_POINTS(2),
  POINT_ALONG(1, Option.FRACTION),
  FRACTION_ALONG(2),
  AZIMUTH(2),
  DESTINATION(1, Option.AZIMUTH, Option.DISTANCE);

  private static final int ANY_NUMBER = 0;

  private final int shapes;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Option> needs;

  Construction(int shapes, Option... needs) {
    this.shapes = shapes;
    this.needs = List.of(needs);
  }

  static List<String> words() {
    return Arrays.stream(values()).map(Construction::word).toList();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the one that a command names, if the command has all that it takes and no more. */
  static Construction of(Arguments arguments) {
    String word = arguments.operand(0).toLowerCase(Locale.ROOT);
    int index = words().indexOf(word);
    if (index < 0) {
      throw new IllegalArgumentException(
          ("unknown operation '" + Text.clipped(arguments.operand(0), 60) + "'; use ")
              + String.join(", ", words())
              + Spelling.hint(words(), word));
    }
    values()[index].check(arguments);
    return values()[index];
  }

  private void check(Arguments arguments) {
    if (shapes != ANY_NUMBER && arguments.size() != 1 + shapes) {
      throw new IllegalArgumentException(
          word() + " takes " + Text.counted(shapes, "shape") + ", not " + (arguments.size() - 1));
    }
    for (Option option : List.of(Option.DISTANCE, Option.FRACTION, Option.AZIMUTH)) {
      if (needs.contains(option) && !arguments.has(option)) {
        throw new IllegalArgumentException(word() + " needs " + option.flag + " " + option.label);
      }
      refuseUnless(needs.contains(option), option, arguments);
    }
    refuseUnless(this == BUFFER, Option.TOLERANCE, arguments);
    for (Option option : List.of(Option.FORMAT, Option.OUTPUT, Option.FLAT)) {
      refuseUnless(makesShape(), option, arguments);
    }
  }

  private void refuseUnless(boolean takes, Option option, Arguments arguments) {
    if (!takes && arguments.has(option)) {
      throw new IllegalArgumentException(word() + " takes no " + option.flag);
    }
  }

  boolean makesShape() {
    return this != EXTENT && this != FRACTION_ALONG && this != AZIMUTH;
  }
}
