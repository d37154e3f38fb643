package dev.terrella.sql.value;

import dev.terrella.DamagedDatabaseException;
import dev.terrella.DatabaseLockedException;
import dev.terrella.InvalidDataException;
import dev.terrella.LayerExistsException;
import dev.terrella.NoSuchLayerException;
import dev.terrella.TerrellaException;
import dev.terrella.UnknownFormatException;
import java.time.DateTimeException;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** What is wrong with a statement or a value, with its SQLState. */
public final class SqlError extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The offset of an error that has no one place in the statement. */
  public static final int NOWHERE = -1;

  /** The codes are PostgreSQL's. */
  public enum State {
    CANNOT_CONNECT("08001"),
    CONNECTION_CLOSED("08003"),
    UNSUPPORTED("0A000"),
    NO_DATA("02000"),
    BAD_PARAMETER("07001"),
    BAD_INDEX("07009"),
    MORE_THAN_ONE_ROW("21000"),
    OUT_OF_RANGE("22003"),
    DIVISION_BY_ZERO("22012"),
    BAD_VALUE("22023"),
    BAD_TEXT("22P02"),
    NULL_ID("23502"),
    DUPLICATE_ID("23505"),
    BAD_CURSOR("24000"),
    BAD_TRANSACTION("25000"),
    READ_ONLY("25006"),
    ABORTED("25P02"),
    SYNTAX("42601"),
    DUPLICATE_COLUMN("42701"),
    NO_COLUMN("42703"),
    NO_OBJECT("42704"),
    NOT_GROUPED("42803"),
    WRONG_TYPE("42804"),
    NO_FUNCTION("42883"),
    NO_TABLE("42P01"),
    ALREADY_EXISTS("42P07"),
    OUT_OF_MEMORY("53200"),
    TOO_COMPLEX("54001"),
    CLOSED("55000"),
    LOCKED("55P03"),
    CANCELLED("57014"),
    SYSTEM("58030"),
    INTERNAL("XX000"),
    DAMAGED("XX001");

    public final String code;

    State(String code) {
      this.code = code;
    }

    public SqlError error(String message) {
      return at(NOWHERE, message);
    }

    public SqlError at(int offset, String message) {
      return new SqlError(this, message, offset, null);
    }

    public SqlError error(String message, Throwable cause) {
      return new SqlError(this, message, NOWHERE, cause);
    }
  }

  public final State state;

  /** Where in the statement it is, in characters, or {@link #NOWHERE}. */
  public final int offset;

  private SqlError(State state, String message, int offset, @Nullable Throwable cause) {
    super(message, cause);
    this.state = state;
    this.offset = offset;
  }

  /** Returns this error with a place, unless it has one. */
  public SqlError near(int place) {
    return offset == NOWHERE ? new SqlError(state, getMessage(), place, this) : this;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** Returns any failure as one of these. */
  public static SqlError of(Throwable failure) {
    if (failure instanceof SqlError error) {
      return error;
    } else if (failure instanceof OutOfMemoryError) {
      return State.OUT_OF_MEMORY.error(
          "out of memory: groups, sorts and hash joins are held in the heap, so allow more of it",
          failure);
    } else if (failure instanceof StackOverflowError) {
      return State.TOO_COMPLEX.error("the statement nests too deeply", failure);
    }
    if (failure instanceof ArithmeticException) {
      return State.OUT_OF_RANGE.error("a number is out of range: " + failure.getMessage(), failure);
    }
    State state = stateOf(failure);
    return state.error(
        state == State.INTERNAL
            ? "internal error: " + failure
            : String.valueOf(failure.getMessage())
                .replace(
                    "name the file's system with --crs",
                    "give their SRID to ST_Point or ST_GeomFromText"),
        failure);
  }

  private static State stateOf(Throwable failure) {
    if (failure instanceof DamagedDatabaseException || failure instanceof UnknownFormatException) {
      return State.DAMAGED;
    } else if (failure instanceof DatabaseLockedException) {
      return State.LOCKED;
    } else if (failure instanceof NoSuchLayerException) {
      return State.NO_TABLE;
    } else if (failure instanceof LayerExistsException) {
      return State.ALREADY_EXISTS;
    } else if (failure instanceof CancellationException) {
      return State.CANCELLED;
    } else if (failure instanceof InvalidDataException
        || failure instanceof IllegalArgumentException) {
      return State.BAD_VALUE;
    } else if (failure instanceof DateTimeException) {
      return State.OUT_OF_RANGE;
    } else if (failure instanceof IllegalStateException) {
      return State.CLOSED;
    }
    return failure instanceof TerrellaException ? State.SYSTEM : State.INTERNAL;
  }

  /** Quotes a user's text for a message, cut to a line. */
  public static String quote(String text) {
    String start = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return "'" + start.replaceAll("\\p{Cntrl}", " ") + "'";
  }
}
