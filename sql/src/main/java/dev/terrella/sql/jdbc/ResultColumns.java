package dev.terrella.sql.jdbc;

import dev.terrella.sql.session.Result;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;

/** The columns of a result. */
final class ResultColumns extends Unwrapped implements ResultSetMetaData {
  private final Result result;

  ResultColumns(Result result) {
    this.result = result;
  }

  private int index(int column) throws SQLException {
    if (column < 1 || column > getColumnCount()) {
      throw Failures.of(
          SqlError.State.BAD_INDEX, "there is no column " + column + " of " + getColumnCount());
    }
    return column - 1;
  }

  private SqlType type(int column) throws SQLException {
    return result.types().get(index(column));
  }

  static int precisionOf(SqlType type) {
    return type == SqlType.BIGINT ? 19 : type == SqlType.DOUBLE ? 17 : 0;
  }

  @Override
  public int getColumnCount() {
    return result.names().size();
  }

  @Override
  public String getColumnLabel(int column) throws SQLException {
    return result.names().get(index(column));
  }

  @Override
  public String getColumnName(int column) throws SQLException {
    return getColumnLabel(column);
  }

  @Override
  public int getColumnType(int column) throws SQLException {
    return JavaValues.codeOf(type(column));
  }

  @Override
  public String getColumnTypeName(int column) throws SQLException {
    return type(column).toString();
  }

  @Override
  public String getColumnClassName(int column) throws SQLException {
    return JavaValues.classOf(type(column)).getName();
  }

  @Override
  public int getPrecision(int column) throws SQLException {
    return precisionOf(type(column));
  }

  @Override
  public int getScale(int column) {
    return 0;
  }

  @Override
  public int getColumnDisplaySize(int column) throws SQLException {
    return type(column).isNumber() ? 24 : 64;
  }

  @Override
  public boolean isSigned(int column) throws SQLException {
    return type(column).isNumber();
  }

  @Override
  public boolean isCaseSensitive(int column) throws SQLException {
    return type(column) == SqlType.TEXT;
  }

  @Override
  public int isNullable(int column) {
    return columnNullableUnknown;
  }

  @Override
  public boolean isAutoIncrement(int column) {
    return false;
  }

  @Override
  public boolean isSearchable(int column) {
    return true;
  }

  @Override
  public boolean isCurrency(int column) {
    return false;
  }

  @Override
  public boolean isReadOnly(int column) {
    return true;
  }

  @Override
  public boolean isWritable(int column) {
    return false;
  }

  @Override
  public boolean isDefinitelyWritable(int column) {
    return false;
  }

  @Override
  public String getTableName(int column) {
    return "";
  }

  @Override
  public String getSchemaName(int column) {
    return "";
  }

  @Override
  public String getCatalogName(int column) {
    return "";
  }
}
