package dev.terrella.sql.text;

import dev.terrella.sql.value.SqlError;
import java.util.List;
import java.util.Locale;

/**
 * A word, a literal, a symbol, or all that is between two brackets.
 *
 * @param text without its quotes; of a parameter, its number from 1
 * @param offset where it starts in the statement
 * @param inside the tokens of a group
 */
public record Token(Kind kind, String text, int offset, List<Token> inside) {
  /** A NAME was in double quotes, and a GROUP's text is its opening bracket. */
  public enum Kind {
    WORD,
    NAME,
    STRING,
    NUMBER,
    PARAMETER,
    SYMBOL,
    GROUP,
    END
  }

  Token(Kind kind, String text, int offset) {
    this(kind, text, offset, List.of());
  }

  /** Tells whether this is a keyword, in any letter case, or a symbol. */
  boolean is(String word) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equalsIgnoreCase(word);
  }

  boolean isName() {
    return kind == Kind.WORD || kind == Kind.NAME;
  }

  boolean isParentheses() {
    return kind == Kind.GROUP && text.equals("(");
  }

  boolean isSubquery() {
    return isParentheses() && !inside.isEmpty() && inside.get(0).startsQuery();
  }

  boolean startsQuery() {
    return is("select") || is("with") || is("values") || is("table") || isSubquery();
  }

  String lower() {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Returns a keyword or a symbol that stands in this one's place. */
  Token word(String other) {
    return new Token(Character.isLetter(other.charAt(0)) ? Kind.WORD : Kind.SYMBOL, other, offset);
  }

  Token group(List<Token> tokens) {
    return new Token(Kind.GROUP, "(", offset, tokens);
  }

  public SqlError error(SqlError.State state, String message) {
    return state.at(offset, message);
  }
}
