package dev.terrella.sql.text;

import dev.terrella.sql.value.SqlError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads through tokens of one depth. */
final class Tokens {
  private final List<Token> tokens;
  private final Token end;
  private int at;

  /** The offset is where a missing token is reported. */
  Tokens(List<Token> tokens, int endOffset) {
    this.tokens = tokens;
    end = new Token(Token.Kind.END, "", endOffset);
  }

  static Tokens inside(Token group) {
    return new Tokens(group.inside(), group.offset());
  }

  /** Splits at each comma. */
  static List<List<Token>> items(List<Token> tokens) {
    List<List<Token>> items = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      if (i == tokens.size() || tokens.get(i).is(",")) {
        items.add(tokens.subList(start, i));
        start = i + 1;
      }
    }
    return items;
  }

  boolean isDone() {
    return at >= tokens.size();
  }

  Token peek() {
    return peek(0);
  }

  /** Looks ahead, or back. */
  Token peek(int ahead) {
    return at + ahead >= 0 && at + ahead < tokens.size() ? tokens.get(at + ahead) : end;
  }

  Token next() {
    Token token = peek();
    skip(1);
    return token;
  }

  void skip(int count) {
    at = Math.min(tokens.size(), at + count);
  }

  /** Passes some words, between spaces, if they all come next. */
  boolean take(String words) {
    int count = 0;
    for (String word : words.split(" ", -1)) {
      if (!peek(count++).is(word)) {
        return false;
      }
    }
    at += count;
    return true;
  }

  void expect(String words) {
    if (!take(words)) {
      throw wanted(words.toUpperCase(Locale.ROOT));
    }
  }

  Token name(String what) {
    if (!peek().isName()) {
      throw wanted(what);
    }
    return next();
  }

  Token parentheses() {
    if (!peek().isParentheses()) {
      throw wanted("(");
    }
    return next();
  }

  /** Returns all before the first of some keywords, or all that is left. */
  List<Token> upTo(String... words) {
    int start = at;
    while (!isDone()
        && (Stream.of(words).noneMatch(peek()::is)
            || peek(-1).is(".")
            || (peek().is("from") && peek(-1).is("distinct")))) {
      at++;
    }
    return tokens.subList(start, at);
  }

  void expectEnd() {
    if (!isDone()) {
      throw peek().error(SqlError.State.SYNTAX, "did not expect " + SqlError.quote(peek().text()));
    }
  }

  SqlError wanted(String what) {
    return peek()
        .error(
            SqlError.State.SYNTAX,
            "expected " + what + (isDone() ? "" : ", not " + SqlError.quote(peek().text())));
  }
}
