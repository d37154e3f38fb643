package dev.terrella.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Splits a command's words into options and operands. */
final class Grammar {
  private Grammar() {}

  static CommandSpec spec(Command command) {
    CommandSpec spec = CommandSpec.create().name(command.word());
    for (Option option : command.options()) {
      OptionSpec.Builder builder =
          option == Option.HELP
              ? OptionSpec.builder("-h", option.flag)
              : OptionSpec.builder(option.flag);
      builder.description(option.description);
      if (!option.label.isEmpty()) {
        builder.paramLabel(option.label).type(option == Option.WHERE ? String[].class : String.class);
      }
      if (!option.choices().isEmpty()) {
        builder.completionCandidates(option.choices());
      }
      spec.addOption(builder.build());
    }
    return spec;
  }

  static Arguments parse(Command command, List<String> words) {
    int end = words.contains("--") ? words.indexOf("--") : words.size();
    CommandSpec spec = spec(command);
    spec.addPositional(PositionalParamSpec.builder().type(String[].class).arity("0..*").build());
    spec.parser().expandAtFiles(false).unmatchedOptionsArePositionalParams(true);
    ParseResult parsed;
    try {
      parsed = new CommandLine(spec).parseArgs(words.subList(0, end).toArray(new String[0]));
    } catch (ParameterException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    Map<Option, List<String>> options = new EnumMap<>(Option.class);
    for (Option option : command.options()) {
      if (parsed.hasMatchedOption(option.flag)) {
        options.put(option, parsed.matchedOption(option.flag).originalStringValues());
      }
    }
    List<String> operands = new ArrayList<>(spec.positionalParameters().get(0).originalStringValues());
    for (String operand : operands) {
      if (operand.length() > 1 && operand.startsWith("-") && !Shapes.startsAsNumber(operand)) {
        throw unknownOption(command, operand);
      }
    }
    operands.addAll(words.subList(Math.min(end + 1, words.size()), words.size()));
    return new Arguments(command, operands, options);
  }

  private static IllegalArgumentException unknownOption(Command command, String word) {
    String flag = word.split("=", -1)[0];
    List<String> flags = command.options().stream().map(option -> option.flag).toList();
    return new IllegalArgumentException(
        command.word()
            + " has no option "
            + flag
            + " (see terrella help "
            + command.word()
            + ")"
            + Suggestion.among(flags, flag));
  }
}
