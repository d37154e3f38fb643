package dev.terrella.cli;

import dev.terrella.Database;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Layer;
import dev.terrella.NoSuchLayerException;
import dev.terrella.Relation;
import dev.terrella.Spelling;
import dev.terrella.TerrellaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a command was given. Bad usage is an {@link IllegalArgumentException}. */
final class Arguments {
  private static final String NEAR = "near";

  private final Command command;
  private final List<String> operands;
  private final Map<Option, List<String>> options;

  Arguments(Command command, List<String> operands, Map<Option, List<String>> options) {
    this.command = command;
    this.operands = operands;
    this.options = options;
    if (!has(Option.HELP)) {
      joinBareCoordinates();
      checkOperands();
      for (Option option : options.keySet()) {
        checkChoice(option);
      }
    }
  }

  /** Lets a last SHAPE be numbers that the shell has split, as in {@code -74 40.7}. */
  private void joinBareCoordinates() {
    int last = command.operandNames().size() - 1;
    if ((command != Command.QUERY && !command.operands.endsWith("SHAPE"))
        || operands.size() <= last + 1) {
      return;
    }
    List<String> rest = operands.subList(last, operands.size());
    for (String word : rest) {
      if (!Shapes.startsAsNumber(word)) {
        return;
      }
    }
    String joined = String.join(" ", rest);
    rest.clear();
    operands.add(joined);
  }

  private void checkOperands() {
    List<String> names = command.operandNames();
    int required = 0;
    while (required < names.size() && !names.get(required).startsWith("[")) {
      required++;
    }
    if (size() < required) {
      throw misuse("missing " + String.join(" ", names.subList(size(), required)));
    }
    if (size() > names.size() && !command.operands.endsWith("...")) {
      throw misuse("unexpected '" + operand(names.size()) + "'");
    }
  }

  private void checkChoice(Option option) {
    List<String> choices = option.choices();
    String value = choice(option);
    if (value != null && !choices.isEmpty() && !choices.contains(value)) {
      throw new IllegalArgumentException(
          option.flag
              + " is one of "
              + String.join(", ", choices)
              + ", not '"
              + value(option)
              + "'"
              + Spelling.hint(choices, value));
    }
  }

  IllegalArgumentException misuse(String fault) {
    return new IllegalArgumentException(fault + "; usage: " + command.synopsis());
  }

  int size() {
    return operands.size();
  }

  String operand(int index) {
    return operands.get(index);
  }

  List<String> operandsFrom(int index) {
    return operands.subList(index, size());
  }

  boolean has(Option option) {
    return options.containsKey(option);
  }

  @Nullable String value(Option option) {
    return values(option).isEmpty() ? null : values(option).get(0);
  }

  /** Returns the value in lower case. */
  @Nullable String choice(Option option) {
    String value = value(option);
    return value == null ? null : value.toLowerCase(Locale.ROOT);
  }

  /** Returns the constant that the value names. */
  <E extends Enum<E>> E choice(Option option, E otherwise) {
    String value = value(option);
    return value == null
        ? otherwise
        : Enum.valueOf(
            otherwise.getDeclaringClass(), value.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  long count(Option option, long otherwise) {
    String value = value(option);
    try {
      long count = value == null ? otherwise : Long.parseLong(value);
      if (count >= 0) {
        return count;
      }
    } catch (NumberFormatException notAnInteger) {
      // Refused below, as a negative one is.
    }
    throw new IllegalArgumentException(
        option.flag + " is a whole number that is not negative, not '" + value + "'");
  }

  void refuseTogether(Option one, Option other) {
    if (has(one) && has(other)) {
      throw new IllegalArgumentException("give " + one.flag + " or " + other.flag + ", not both");
    }
  }

  List<String> values(Option option) {
    return options.getOrDefault(option, List.of());
  }

  Earth earth() {
    return choice(Option.EARTH, Earth.WGS84);
  }

  @Nullable Distance distance() {
    String value = value(Option.DISTANCE);
    return value == null ? null : Distance.parse(value).on(earth());
  }

  static List<String> relationNames() {
    List<String> names = new ArrayList<>(Relation.names());
    names.add(NEAR);
    return names;
  }

  Relation relation(int index) {
    String name = operand(index);
    Distance distance = distance();
    if (name.equalsIgnoreCase(NEAR)) {
      if (distance == null) {
        throw new IllegalArgumentException("near needs a distance, as in --distance 50km");
      }
      return Relation.near(distance);
    }
    Relation relation;
    try {
      relation = Relation.parse(name);
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          unknown.getMessage() + Spelling.hint(relationNames(), name), unknown);
    }
    if (distance != null) {
      throw new IllegalArgumentException("--distance goes with the relation near, not " + name);
    }
    return relation;
  }

  Path database() {
    return Path.of(operand(0));
  }

  /** Returns how long to wait for another writer. */
  Duration patience() {
    String value = value(Option.WAIT);
    if (value == null) {
      return Duration.ZERO;
    } else if (!value.matches("[0-9]+([.][0-9]+)?s?")) {
      throw new IllegalArgumentException("--wait is a number of seconds, not '" + value + "'");
    }
    return Duration.ofMillis(Math.round(1000 * Double.parseDouble(value.replace("s", ""))));
  }

  Layer layer(Database database, int index) {
    String name = operand(index);
    try {
      return database.layer(name);
    } catch (NoSuchLayerException missing) {
      throw new TerrellaException(
          (index == 3 && has(Option.SECOND_DB) ? value(Option.SECOND_DB) : operand(0))
              + ": "
              + missing.getMessage()
              + Spelling.hint(database.layerNames(), name),
          missing);
    }
  }

  /** Returns the path of a file to write, which must not be the database. */
  Path target(String name) {
    Path target = Path.of(name);
    try {
      String second = value(Option.SECOND_DB);
      if ((size() > 0 && Files.isSameFile(target, database()))
          || (second != null && Files.isSameFile(target, Path.of(second)))) {
        throw new IllegalArgumentException(name + " is the database itself; name another file");
      }
    } catch (IOException oneIsMissing) {
      // Then they are not the same.
    }
    return target;
  }
}
