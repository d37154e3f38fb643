package dev.terrella.sql.jdbc;

import dev.terrella.sql.run.Stop;
import dev.terrella.sql.session.Result;
import dev.terrella.sql.value.SqlType;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A result of {@link DatabaseMetaData}, as it is filled. */
final class Listing {
  private final List<String> names = new ArrayList<>();
  private final List<SqlType> types = new ArrayList<>();
  private final List<@Nullable Object[]> rows = new ArrayList<>();

  /** Takes the columns between spaces. A # before one makes it a number, and a ? a boolean. */
  Listing(String columns) {
    for (String column : columns.split(" ", -1)) {
      types.add(
          column.startsWith("#")
              ? SqlType.BIGINT
              : column.startsWith("?") ? SqlType.BOOLEAN : SqlType.TEXT);
      names.add(column.replaceFirst("^[#?]", ""));
    }
  }

  /** Adds a row, in which the columns that are not given are null. */
  void add(Map<String, Object> values) {
    rows.add(names.stream().map(name -> JavaValues.in(values.get(name))).toArray());
  }

  ResultSet on(SessionConnection connection) {
    return new Results(connection, null, Result.of(names, types, rows), new Stop(0), 0);
  }
}
