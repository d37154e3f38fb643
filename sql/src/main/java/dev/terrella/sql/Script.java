package dev.terrella.sql;

import dev.terrella.sql.text.Lexer;
import dev.terrella.sql.text.Place;
import java.sql.SQLException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits text into statements as it arrives, at each semicolon that is not in a quote or a comment.
 * A JDBC statement runs just one. For one thread at a time.
 */
public final class Script {
  private static final Pattern PLACE = Pattern.compile("line (\\d+), column (\\d+): ");

  private final StringBuilder pending = new StringBuilder();
  private boolean mayEnd;
  private Place start = new Place(1, 1);
  private Place last = start;

  /** Starts with no text. */
  public Script() {}

  /** Takes more text. */
  public void add(String text) {
    pending.append(text);
    mayEnd |= text.indexOf(';') >= 0;
  }

  /** Returns the next statement that has its semicolon, if there is one. */
  public Optional<String> next() {
    while (mayEnd) {
      int end = Lexer.endOfStatement(pending.toString());
      mayEnd = end >= 0;
      Optional<String> statement = mayEnd ? take(end) : Optional.empty();
      if (statement.isPresent()) {
        return statement;
      }
    }
    return Optional.empty();
  }

  /** Tells whether a statement has begun and not ended. */
  public boolean isUnfinished() {
    return !Lexer.isBlank(pending.toString());
  }

  /** Returns what follows the last semicolon, if that is a statement. */
  public Optional<String> rest() {
    return take(pending.length());
  }

  private Optional<String> take(int end) {
    String text = pending.substring(0, end);
    pending.delete(0, end);
    last = start;
    start = start.plus(Place.of(text, end));
    return Lexer.isBlank(text) ? Optional.empty() : Optional.of(text);
  }

  /** Returns the message of the last statement's failure, with its place in the whole text. */
  public String describe(SQLException failure) {
    String message = String.valueOf(failure.getMessage());
    Matcher place = PLACE.matcher(message);
    return place.lookingAt()
        ? last.plus(new Place(Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2))))
            + ": "
            + message.substring(place.end())
        : message;
  }
}
