package dev.terrella.formats.cql2;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A part of a filter as it was written, with the index in the text at which it starts. */
public sealed interface Syntax {
  /** The deepest nesting, which leaves the engine room for what an operator stands for. */
  int MAX_DEPTH = 100;

  /** The names of what has none in the text: a list, and one item in parentheses. */
  String LIST = "[]";

  String GROUP = "()";

  int at();

  record Literal(int at, @Nullable Object value) implements Syntax {}

  record Name(int at, String name) implements Syntax {}

  /** A shape as well-known text or as GeoJSON. */
  record Shape(int at, String text, boolean json) implements Syntax {}

  /** An operator or a function, by its name in lower case as the JSON encoding has it. */
  record Call(int at, String name, List<Syntax> arguments, int depth) implements Syntax {
    static Call of(int at, String name, List<Syntax> arguments) {
      int depth = 1;
      for (Syntax argument : arguments) {
        depth = Math.max(depth, argument instanceof Call call ? call.depth + 1 : 1);
      }
      checkDepth(at, depth);
      return new Call(at, name, arguments, depth);
    }

    /** Returns this, having checked the number of its arguments. */
    Call taking(int count) {
      if (arguments.size() != count) {
        throw new Mistake(
            at,
            wording()
                + " takes "
                + count
                + (count == 1 ? " argument" : " arguments")
                + ", not "
                + arguments.size());
      }
      return this;
    }

    Syntax get(int index) {
      return arguments.get(index);
    }

    String wording() {
      return name.toUpperCase(Locale.ROOT);
    }
  }

  static void checkDepth(int at, int depth) {
    if (depth > MAX_DEPTH) {
      throw new Mistake(at, "it nests deeper than the limit of " + MAX_DEPTH);
    }
  }

  /** Returns what stands inside any parentheses. */
  default Syntax bare() {
    return this instanceof Call call && call.name.equals(GROUP) ? call.get(0).bare() : this;
  }
}
