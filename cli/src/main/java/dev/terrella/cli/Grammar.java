package dev.terrella.cli;

import dev.terrella.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Splits a command's words into options and operands. No library does this, as picocli took longer
 * to start than all the rest of a small query.
 */
final class Grammar {
  private Grammar() {}

  static Arguments parse(Command command, List<String> words) {
    List<String> operands = new ArrayList<>();
    Map<Option, List<String>> options = new EnumMap<>(Option.class);
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      if (word.equals("--")) {
        operands.addAll(words.subList(at + 1, words.size()));
        break;
      } else if (!isFlag(word)) {
        operands.add(word);
        continue;
      }
      Option option = option(command, word);
      String value = attachedValue(option, word);
      if (option.label.isEmpty() && value != null) {
        throw new IllegalArgumentException(option.flag + " takes no value");
      } else if (!option.label.isEmpty() && value == null) {
        if (at + 1 == words.size() || words.get(at + 1).startsWith("--")) {
          throw new IllegalArgumentException(
              option.flag + " needs a value: " + option.flag + " " + option.label);
        }
        value = words.get(++at);
      }
      add(options, option, value);
    }
    return new Arguments(command, operands, options);
  }

  /** A negative coordinate is no flag, nor the dash for standard input, nor SQL after a comment. */
  private static boolean isFlag(String word) {
    boolean isComment = word.startsWith("-- ") && word.contains("\n");
    return !isComment && word.length() > 1 && word.startsWith("-") && !Shapes.startsAsNumber(word);
  }

  private static Option option(Command command, String word) {
    int sign = word.indexOf('=');
    String typed = sign < 0 ? word : word.substring(0, sign);
    String flag = typed.equals("-h") ? Option.HELP.flag : typed;
    List<String> flags = new ArrayList<>();
    for (Option option : command.options()) {
      if (flag.equals(option.flag) || (option == Option.K && flag.startsWith(option.flag))) {
        return option;
      }
      flags.add(option.flag);
    }
    throw new IllegalArgumentException(
        (command.word() + " has no option " + flag)
            + (" (see terrella help " + command.word() + ")")
            + Spelling.hint(flags, flag));
  }

  /** Returns the value in {@code --limit=3} or {@code -k3}. */
  private static @Nullable String attachedValue(Option option, String word) {
    int end = option.flag.length();
    return word.length() <= end ? null : word.substring(word.charAt(end) == '=' ? end + 1 : end);
  }

  private static void add(
      Map<Option, List<String>> options, Option option, @Nullable String value) {
    List<String> values = new ArrayList<>(options.getOrDefault(option, List.of()));
    if (value != null) {
      if (!option.mayRepeat() && !values.isEmpty() && !values.contains(value)) {
        throw new IllegalArgumentException(option.flag + " is given twice");
      }
      values.add(value);
    }
    options.put(option, values);
  }
}
