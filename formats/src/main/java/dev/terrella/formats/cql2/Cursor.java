package dev.terrella.formats.cql2;

import dev.terrella.formats.io.Failures;
import dev.terrella.formats.value.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in the text of a filter, which reads its words, numbers and strings. */
final class Cursor {
  /** Longer numbers take quadratic time to read. */
  private static final int LONGEST_NUMBER = 400;

  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** The letters after a backslash that stand for control codes 7 to 13. */
  private static final String CONTROL_ESCAPES = "abtnvfr";

  private final String text;
  private int at;

  Cursor(String text) {
    this.text = text;
  }

  /** Skips white space, and returns the index of what follows. */
  int at() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u0085' || c == '\ufeff';
  }

  void moveTo(int index) {
    at = index;
  }

  boolean isAtEnd() {
    return at() == text.length();
  }

  boolean sees(String symbol) {
    return text.startsWith(symbol, at());
  }

  boolean take(String symbol) {
    boolean seen = sees(symbol);
    at += seen ? symbol.length() : 0;
    return seen;
  }

  void expect(String symbol) {
    if (!take(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  /** Takes a keyword, in any letter case. */
  boolean takeWord(String keyword) {
    int start = at();
    if (word().equalsIgnoreCase(keyword)) {
      return true;
    }
    at = start;
    return false;
  }

  void expectWord(String keyword) {
    if (!takeWord(keyword)) {
      throw unexpected(keyword);
    }
  }

  /** Takes an identifier, which is empty if none comes next. */
  String word() {
    int start = at();
    while (at < text.length()) {
      int c = text.codePointAt(at);
      boolean starts = Character.isLetter(c) || c == '_' || c == ':' || (c > 0x2ff && isSymbol(c));
      if (!starts && (at == start || !(c == '.' || Character.isDigit(c)))) {
        break;
      }
      at += Character.charCount(c);
    }
    return text.substring(start, at);
  }

  /** Quotation marks from a word processor are not taken for letters. */
  private static boolean isSymbol(int c) {
    return (c < 0x2000 || c > 0x206f) && (c > Character.MAX_VALUE || !isSpace((char) c));
  }

  /** Takes a number with no sign, if one comes next. */
  @Nullable Number number() {
    Matcher digits = NUMBER.matcher(text).region(at(), text.length());
    if (!digits.lookingAt()) {
      return null;
    }
    Number number = number(at, digits.group());
    at = digits.end();
    return number;
  }

  static Number number(int at, String digits) {
    double nearest = digits.length() > LONGEST_NUMBER ? Double.NaN : Double.parseDouble(digits);
    if (!Double.isFinite(nearest) || (nearest == 0 && digits.matches("[^eE]*[1-9].*"))) {
      throw new Mistake(at, "the number is too long, too large or too near to zero");
    }
    return Numbers.narrowest(digits, nearest);
  }

  /** Takes what stands between the quotes that come next. A doubled quote is one. */
  String quoted(char quote) {
    int start = at();
    StringBuilder content = new StringBuilder();
    for (at++; at < text.length(); at++) {
      char c = text.charAt(at);
      char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
      if (c == quote && next != quote) {
        at++;
        return content.toString();
      } else if (c == quote || (c == '\\' && next == '\'' && quote == '\'')) {
        content.append(quote);
        at++;
      } else if (c == '\\' && quote == '\'' && CONTROL_ESCAPES.indexOf(next) >= 0) {
        content.append((char) (7 + CONTROL_ESCAPES.indexOf(next)));
        at++;
      } else if (c == '\\' && quote == '\'' && next == '\\') {
        // Both are kept, since it is a pattern that gives them a meaning.
        content.append("\\\\");
        at++;
      } else {
        content.append(c);
      }
    }
    throw new Mistake(start, "the quote " + quote + " is not closed");
  }

  /**
   * Takes the parentheses that come next, and returns all from an earlier index to their end. A
   * backslash before one is dropped: the source of the standard has its examples so.
   */
  String throughParentheses(int start) {
    take("\\");
    expect("(");
    for (int depth = 1; depth > 0; at++) {
      if (at == text.length()) {
        throw new Mistake(start, "the shape's parenthesis is not closed");
      }
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
    }
    return since(start).replace("\\(", "(");
  }

  String since(int start) {
    return text.substring(start, at);
  }

  Mistake unexpected(String wanted) {
    int start = at();
    if (isAtEnd()) {
      return new Mistake(start, "it ends where " + wanted + " should be");
    }
    String word = word();
    String found = word.isEmpty() ? Character.toString(text.codePointAt(start)) : word;
    return new Mistake(start, "expected " + wanted + ", not " + Failures.quote(found));
  }
}
