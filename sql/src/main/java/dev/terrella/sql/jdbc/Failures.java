package dev.terrella.sql.jdbc;

import dev.terrella.sql.run.Stop;
import dev.terrella.sql.text.Place;
import dev.terrella.sql.value.SqlError;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientException;

/** Turns whatever goes wrong into the kind of {@link SQLException} that its SQLState has. */
final class Failures {
  private Failures() {}

  static SQLException of(Throwable failure) {
    return of(failure, "", new Stop(0));
  }

  static SQLException of(Throwable failure, String statement, Stop stop) {
    SqlError error = SqlError.of(failure);
    String state = error.state.code;
    if (error.state == SqlError.State.CANCELLED) {
      return stop.isCancelled()
          ? new SQLException("the statement was cancelled", state, failure)
          : new SQLTimeoutException("the statement ran out of time", state, failure);
    }
    String message =
        (error.offset == SqlError.NOWHERE ? "" : Place.of(statement, error.offset) + ": ")
            + error.getMessage();
    return switch (state.substring(0, 2)) {
      case "08" -> new SQLNonTransientConnectionException(message, state, failure);
      case "0A" -> new SQLFeatureNotSupportedException(message, state, failure);
      case "22" -> new SQLDataException(message, state, failure);
      case "23" -> new SQLIntegrityConstraintViolationException(message, state, failure);
      case "42" -> new SQLSyntaxErrorException(message, state, failure);
      default ->
          error.state == SqlError.State.LOCKED
              ? new SQLTransientException(message, state, failure)
              : new SQLException(message, state, failure);
    };
  }

  static SQLException of(SqlError.State state, String message) {
    return of(state.error(message));
  }

  static SQLException unsupported(String what) {
    return of(SqlError.State.UNSUPPORTED, "the driver does not support " + what);
  }
}
