package dev.terrella.cli;

import dev.terrella.Earth;
import dev.terrella.InvalidDataException;
import dev.terrella.Window;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalDouble;

/** The commands {@code relate} and {@code measure}, which need no database. */
final class Measures {
  /** A tenth of a millimetre. */
  static final int DECIMALS = 4;

  private final Shapes shapes;
  private final Earth earth;
  private final Terminal terminal;

  private Measures(Arguments arguments, Terminal terminal) {
    shapes = new Shapes(arguments, terminal);
    earth = arguments.earth();
    this.terminal = terminal;
  }

  static void measure(Arguments arguments, Terminal terminal) {
    Window shape = new Shapes(arguments, terminal).window(arguments.operand(0));
    terminal.println("area-m2: " + Text.fixed(shape.squareMetres(arguments.earth()), DECIMALS));
    terminal.println("length-m: " + Text.fixed(shape.lengthMetres(arguments.earth()), DECIMALS));
  }

  static void relate(Arguments arguments, Terminal terminal) {
    String pairs = arguments.value(Option.PAIRS);
    if (arguments.size() != (pairs == null ? 2 : 0)) {
      throw arguments.misuse("give two shapes, or --pairs FILE.tsv");
    }
    Measures measures = new Measures(arguments, terminal);
    if (pairs == null) {
      terminal.println(measures.answer(arguments.operand(0), arguments.operand(1)));
      return;
    }
    boolean piped = pairs.equals(Shapes.STANDARD_INPUT);
    String name = piped ? "standard input" : pairs;
    try (InputStream in = piped ? terminal.in : new FileInputStream(pairs)) {
      measures.answerRows(new PairRows(in, name), name);
    } catch (FileNotFoundException e) {
      throw new InvalidDataException("cannot read " + e.getMessage(), e);
    } catch (IOException e) {
      throw new InvalidDataException("cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  private void answerRows(PairRows rows, String name) throws IOException {
    long bad = 0;
    long firstBadLine = 0;
    while (rows.advance()) {
      String answer;
      try {
        answer = answer(rows.a(), rows.b());
      } catch (RuntimeException failure) {
        answer = "error\t" + Text.harmless(Main.describe(failure));
        firstBadLine = bad++ == 0 ? rows.line() : firstBadLine;
      }
      terminal.println(answer);
    }
    if (bad > 0) {
      throw new InvalidDataException(
          name + ": " + Text.counted(bad, "bad row") + ", the first on line " + firstBadLine);
    }
  }

  private String answer(String first, String second) {
    Window a = shapes.window(first);
    Window b = shapes.window(second);
    OptionalDouble metres = a.metresTo(b, earth);
    return a.relate(b)
        + '\t'
        + (metres.isEmpty() ? "" : Text.fixed(metres.getAsDouble(), DECIMALS));
  }
}
