package dev.terrella.sql.run;

import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;

/** OFFSET and LIMIT, each of which is null where there is none. */
public record Range(Expr offset, Expr limit) {
  public static final Range ALL = new Range(Expr.Constant.NULL, Expr.Constant.NULL);

  public long offset(Run run) {
    return count(offset, 0, run);
  }

  public long limit(Run run) {
    return count(limit, Long.MAX_VALUE, run);
  }

  private static long count(Expr count, long otherwise, Run run) {
    Object value = run.bind(count).fixed();
    long rows = value == null ? otherwise : (Long) Casts.to(SqlType.BIGINT, value);
    if (rows < 0) {
      throw SqlError.State.BAD_VALUE.error("LIMIT and OFFSET cannot be negative");
    }
    return rows;
  }

  @Override
  public String toString() {
    return (offset.equals(Expr.Constant.NULL) ? "" : ", offset " + offset)
        + (limit.equals(Expr.Constant.NULL) ? "" : ", limit " + limit);
  }
}
