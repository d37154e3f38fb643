package dev.terrella.sql.jdbc;

import dev.terrella.sql.value.SqlError;
import java.sql.SQLException;
import java.sql.Wrapper;

/** Wraps nothing. */
abstract class Unwrapped implements Wrapper {
  @Override
  public final <T> T unwrap(Class<T> type) throws SQLException {
    if (!isWrapperFor(type)) {
      throw Failures.of(SqlError.State.BAD_VALUE, "this is no " + type.getName());
    }
    return type.cast(this);
  }

  @Override
  public final boolean isWrapperFor(Class<?> type) {
    return type.isInstance(this);
  }
}
