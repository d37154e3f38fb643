package dev.terrella.cli;

import dev.terrella.DamagedDatabaseException;
import dev.terrella.TerrellaException;
import java.nio.file.Path;
import java.util.List;

/** Runs a command line, and turns whatever goes wrong into one line and an exit code. */
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_USAGE = 2;

  private Main() {}

  /** Runs the command, and exits. */
  public static void main(String[] words) {
    System.setProperty("chronicle.announcer.disable", "true");
    String rehearsal = System.getProperty("terrella.rehearsal");
    if (rehearsal != null) {
      Rehearsal.run(Path.of(rehearsal), List.of(words).contains("sql"), Terminal.ofProcess());
      return;
    }
    System.exit(run(List.of(words), Terminal.ofProcess()));
  }

  static int run(List<String> words, Terminal terminal) {
    try {
      try {
        dispatch(words, terminal);
      } finally {
        terminal.flush();
      }
      return DONE;
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      if (terminal.readerHasLeft()) {
        return DONE;
      }
      terminal.note("terrella: " + describe(failure));
      if (words.contains(Option.VERBOSE.flag)) {
        terminal.trace(failure);
      }
      return failure instanceof IllegalArgumentException ? BAD_USAGE : FAILED;
    }
  }

  static void dispatch(List<String> words, Terminal terminal) {
    int at = 0;
    while (at < words.size() && words.get(at).equals(Option.VERBOSE.flag)) {
      at++;
    }
    if (at == words.size()) {
      Help.overview().lines().forEach(terminal::note);
      throw new IllegalArgumentException("give a command");
    }
    switch (words.get(at)) {
      case "-h", "--help" -> terminal.print(Help.overview());
      case "-V", "--version" -> terminal.println("terrella " + Help.version());
      default -> {
        Command command = Command.named(words.get(at));
        Arguments arguments = Grammar.parse(command, words.subList(at + 1, words.size()));
        if (arguments.has(Option.HELP)) {
          terminal.print(Help.of(command));
        } else {
          command.run(arguments, terminal);
        }
      }
    }
  }

  static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; allow more, as with JAVA_OPTS=-Xmx4g";
    }
    if (failure instanceof DamagedDatabaseException) {
      return failure.getMessage() + "; terrella salvage saves what is left";
    }
    boolean worded =
        failure instanceof TerrellaException || failure instanceof IllegalArgumentException;
    return worded && failure.getMessage() != null
        ? failure.getMessage()
        : "internal error (--verbose shows where): " + failure;
  }
}
