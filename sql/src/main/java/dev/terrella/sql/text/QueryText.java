package dev.terrella.sql.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A query as Calcite's parser gets it: on one line, with PostgreSQL's own syntax respelled. No
 * string or parameter is in it, only a call of {@link #CONSTANT} or {@link #PARAMETER} with a
 * number.
 */
public final class QueryText {
  /** Its argument is an index of {@link #constants}. As a subscript, it is a cast. */
  public static final String CONSTANT = "$constant";

  /** Its argument counts the parameters from 1, and 0 is the time of the statement. */
  public static final String PARAMETER = "$parameter";

  /** {@code a || $infix(n) || b} is the function that constant n names, of a and b. */
  public static final String INFIX = "$infix";

  private final StringBuilder text = new StringBuilder();
  private final Map<Object, Integer> indexes = new HashMap<>();
  private final List<Object> constants = new ArrayList<>();
  private final List<Integer> counts = new ArrayList<>();
  private final List<Token> names = new ArrayList<>();

  /** By where they start in the text. */
  private final TreeMap<Integer, Token> origins = new TreeMap<>();

  /** How many brackets are open at each piece of the text. */
  private final TreeMap<Integer, Integer> depths = new TreeMap<>();

  private int depth;
  private final int endOffset;

  private QueryText(int endOffset) {
    this.endOffset = endOffset;
  }

  static QueryText of(List<Token> tokens, int endOffset) {
    QueryText query = new QueryText(endOffset);
    new Respelling(query).list(tokens);
    return query;
  }

  void add(Token origin, String piece) {
    origins.put(text.length(), origin);
    depth +=
        piece.equals("(") || piece.equals("[")
            ? 1
            : piece.equals(")") || piece.equals("]") ? -1 : 0;
    depths.put(text.length(), depth);
    text.append(piece).append(' ');
  }

  void addWord(Token word, boolean isName) {
    names.add(word);
    add(
        word,
        isName || !word.text().matches("\\w+")
            ? '"' + word.text().replace("\"", "\"\"") + '"'
            : word.text());
  }

  void addCall(Token origin, String function, int number) {
    add(origin, '"' + function + "\"(" + number + ")");
  }

  /** LIMIT and OFFSET take no call, so their parameters stay question marks. */
  void addCount(Token parameter) {
    counts.add(Integer.valueOf(parameter.text()));
    add(parameter, "?");
  }

  /** Equal constants get one index, so that GROUP BY can match expressions. */
  int indexOf(Object constant) {
    return indexes.computeIfAbsent(
        constant,
        unused -> {
          constants.add(constant);
          return constants.size() - 1;
        });
  }

  public String text() {
    return text.toString();
  }

  public List<Object> constants() {
    return constants;
  }

  /** Returns the number of the parameter that a question mark stands for. */
  public int parameterOf(int questionMark) {
    return counts.get(questionMark);
  }

  /** Returns every word, among which are the names of the tables. */
  public List<Token> names() {
    return names;
  }

  /** Tells whether it may read a table, though its outermost SELECT has no FROM. */
  public boolean hasSubquery() {
    return names.stream().skip(1).anyMatch(Token::startsQuery);
  }

  /** Returns the token that gave a place in the text. */
  public Token origin(int index) {
    Map.Entry<Integer, Token> origin = origins.floorEntry(Math.max(0, index));
    return origin == null ? end() : origin.getValue();
  }

  /** Returns the fewest brackets that are open between two places in the text. */
  public int depth(int from, int to) {
    return depths.subMap(Math.min(from, to), true, to, true).values().stream()
        .min(Integer::compare)
        .orElse(0);
  }

  public Token end() {
    return new Token(Token.Kind.END, "", endOffset);
  }
}
