package dev.terrella.query.value;

import java.util.Arrays;

/**
 * A pattern in which % is any run of characters, _ is any one, and a backslash takes away the
 * meaning of the next. Matching takes at most the product of the two lengths. Immutable.
 */
public final class Like {
  private static final int ANY_RUN = -1;
  private static final int ANY_ONE = -2;

  /** Code points, and the two wildcards. */
  private final int[] parts;

  public Like(String pattern) {
    int[] given = pattern.codePoints().toArray();
    int size = 0;
    for (int i = 0; i < given.length; i++) {
      int c = given[i];
      if (c == '\\' && i + 1 < given.length) {
        given[size++] = given[++i];
      } else {
        given[size++] = c == '%' ? ANY_RUN : c == '_' ? ANY_ONE : c;
      }
    }
    parts = Arrays.copyOf(given, size);
  }

  public boolean matches(String text) {
    int part = 0;
    int at = 0;
    // Only the last % need ever take more, since it can take whatever an earlier one could.
    int afterRun = -1;
    int runEnd = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (part < parts.length && parts[part] == ANY_RUN) {
        afterRun = ++part;
        runEnd = at;
        if (part == parts.length) {
          return true;
        }
      } else if (part < parts.length && (parts[part] == c || parts[part] == ANY_ONE)) {
        part++;
        at += Character.charCount(c);
      } else if (afterRun < 0) {
        return false;
      } else {
        runEnd += Character.charCount(text.codePointAt(runEnd));
        at = runEnd;
        part = afterRun;
      }
    }
    while (part < parts.length && parts[part] == ANY_RUN) {
      part++;
    }
    return part == parts.length;
  }

  /** Returns what every match starts with. */
  public String prefix() {
    return new String(parts, 0, literals());
  }

  /** Tells whether all that starts with the {@link #prefix} matches. */
  public boolean isPrefix() {
    int last = parts.length - 1;
    boolean splitsAPair = last > 0 && Character.getType(parts[last - 1]) == Character.SURROGATE;
    return literals() == last && parts[last] == ANY_RUN && !splitsAPair;
  }

  private int literals() {
    int count = 0;
    while (count < parts.length && parts[count] >= 0) {
      count++;
    }
    return count;
  }
}
