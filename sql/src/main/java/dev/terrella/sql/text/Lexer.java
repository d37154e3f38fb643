package dev.terrella.sql.text;

import dev.terrella.sql.value.SqlError;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits text into tokens as PostgreSQL does, and drops the comments. */
public final class Lexer {
  private static final int DEEPEST = 200;
  private static final List<String> LONG_SYMBOLS =
      List.of("<->", "->>", "::", "<=", ">=", "<>", "!=", "||", "&&", "->", "~*", "!~");
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
  private static final Pattern DOLLAR = Pattern.compile("\\$(?:(\\d{1,5})|\\w*\\$)");

  private final String text;
  private int at;
  private int parameters;

  Lexer(String text) {
    this.text = text;
  }

  /** Returns where the first statement ends, after its semicolon, or -1 if it has none yet. */
  public static int endOfStatement(String text) {
    Lexer lexer = new Lexer(text);
    try {
      for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
        if (token.is(";")) {
          return lexer.at;
        }
      }
    } catch (SqlError unclosed) {
      // More text may close it.
    }
    return -1;
  }

  /** Tells whether there is nothing but space, comments and semicolons. */
  public static boolean isBlank(String text) {
    Lexer lexer = new Lexer(text);
    try {
      Token token = lexer.next();
      while (token.is(";")) {
        token = lexer.next();
      }
      return token.kind() == Token.Kind.END;
    } catch (SqlError unclosed) {
      return false;
    }
  }

  int parameters() {
    return parameters;
  }

  /** Reads all the text, with what is in brackets as groups. */
  List<Token> tokens() {
    return until(new Token(Token.Kind.END, "", 0), 0);
  }

  private List<Token> until(Token opening, int depth) {
    if (depth > DEEPEST) {
      throw opening.error(
          SqlError.State.TOO_COMPLEX, "brackets nest more than " + DEEPEST + " deep");
    }
    List<Token> tokens = new ArrayList<>();
    while (true) {
      Token token = next();
      if (token.kind() == Token.Kind.END) {
        if (depth > 0) {
          throw opening.error(SqlError.State.SYNTAX, "this " + opening.text() + " is never closed");
        }
        return tokens;
      } else if (token.is(")") || token.is("]")) {
        if (!opening.is(token.is(")") ? "(" : "[")) {
          throw token.error(SqlError.State.SYNTAX, "this " + token.text() + " closes nothing");
        }
        return tokens;
      }
      int last = tokens.size() - 1;
      if (token.is(".") && last >= 0 && tokens.get(last).is("public")) {
        // PostgreSQL's default schema, as its scripts name it.
        tokens.remove(last);
        continue;
      }
      boolean opens = token.is("(") || token.is("[");
      tokens.add(
          opens
              ? new Token(Token.Kind.GROUP, token.text(), token.offset(), until(token, depth + 1))
              : token);
    }
  }

  private Token next() {
    skipSpace();
    int start = at;
    if (at == text.length()) {
      return new Token(Token.Kind.END, "", start);
    }
    char c = text.charAt(at);
    if (c == '\'' || c == '"') {
      return new Token(c == '"' ? Token.Kind.NAME : Token.Kind.STRING, quoted(c, false), start);
    } else if ((c == 'e' || c == 'E') && text.startsWith("'", at + 1)) {
      at++;
      return new Token(Token.Kind.STRING, quoted('\'', true), start);
    } else if (c == '_' || Character.isLetter(text.codePointAt(at))) {
      while (at < text.length() && Character.isUnicodeIdentifierPart(text.codePointAt(at))) {
        at = text.offsetByCodePoints(at, 1);
      }
      return new Token(Token.Kind.WORD, text.substring(start, at), start);
    } else if (c == '?') {
      at++;
      return new Token(Token.Kind.PARAMETER, Integer.toString(++parameters), start);
    }
    Matcher match = (c == '$' ? DOLLAR : NUMBER).matcher(text).region(at, text.length());
    if (match.lookingAt()) {
      at = match.end();
      return c == '$' ? dollar(match) : new Token(Token.Kind.NUMBER, match.group(), start);
    }
    at = text.offsetByCodePoints(at, 1);
    for (String symbol : LONG_SYMBOLS) {
      if (text.startsWith(symbol, start)) {
        at = start + symbol.length();
        break;
      }
    }
    return new Token(Token.Kind.SYMBOL, text.substring(start, at), start);
  }

  private Token dollar(Matcher match) {
    if (match.group(1) != null) {
      int number = Integer.parseInt(match.group(1));
      parameters = Math.max(parameters, number);
      return new Token(
          number == 0 ? Token.Kind.SYMBOL : Token.Kind.PARAMETER,
          number == 0 ? "$" : Integer.toString(number),
          match.start());
    }
    int end = text.indexOf(match.group(), at);
    if (end < 0) {
      throw SqlError.State.SYNTAX.at(match.start(), "this quote is never closed");
    }
    at = end + match.group().length();
    return new Token(Token.Kind.STRING, text.substring(match.end(), end), match.start());
  }

  private String quoted(char quote, boolean escapes) {
    int start = at++;
    StringBuilder content = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == quote && (at == text.length() || text.charAt(at) != quote)) {
        return content.toString();
      } else if (c == quote) {
        at++;
      } else if (c == '\\' && escapes && at < text.length()) {
        c = escaped();
      }
      content.append(c);
    }
    throw SqlError.State.SYNTAX.at(start, "this quote is never closed");
  }

  private char escaped() {
    char c = text.charAt(at++);
    int radix = c == 'u' || c == 'x' ? 16 : 8;
    int from = radix == 8 ? at - 1 : at;
    int end = from;
    while (end < Math.min(text.length(), from + (c == 'u' ? 4 : c == 'x' ? 2 : 3))
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    if (end > from) {
      at = end;
      return (char) Integer.parseInt(text, from, end, radix);
    }
    int simple = "bfnrt".indexOf(c);
    return simple < 0 ? c : "\b\f\n\r\t".charAt(simple);
  }

  private void skipSpace() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xfeff) {
        at++;
      } else if (text.startsWith("--", at)) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        skipComment();
      } else {
        return;
      }
    }
  }

  private void skipComment() {
    int start = at;
    int depth = 0;
    do {
      if (at >= text.length()) {
        throw SqlError.State.SYNTAX.at(start, "this comment is never closed");
      }
      int change = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    } while (depth > 0);
  }
}
