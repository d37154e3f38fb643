package dev.terrella.sql.session;

import dev.terrella.sql.run.Stop;
import dev.terrella.sql.table.Column;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One execution of a statement: what it is given, and what it leaves beside its rows. */
public final class Execution {
  final List<@Nullable Object> parameters;
  final Stop stop;

  /** The columns to give of each row that is written, if any. */
  final @Nullable List<String> keyColumns;

  public final List<String> warnings = new ArrayList<>();
  public final List<@Nullable Object[]> written = new ArrayList<>();
  public List<Column> writtenColumns = List.of();
  public long count;

  public Execution(
      List<@Nullable Object> parameters, Stop stop, @Nullable List<String> keyColumns) {
    this.parameters = parameters;
    this.stop = stop;
    this.keyColumns = keyColumns;
  }

  /** Returns the chosen columns of some rows that were written. */
  public Result keys(List<@Nullable Object[]> rows) {
    return Result.of(
        writtenColumns.stream().map(Column::name).toList(),
        writtenColumns.stream().map(Column::type).toList(),
        rows);
  }
}
