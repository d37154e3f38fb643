package dev.terrella.sql.jdbc;

import dev.terrella.sql.value.SqlType;
import dev.terrella.sql.value.Texts;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;

/** An array, which is all in memory. */
record SqlArray(List<?> items) implements Array {
  @Override
  public String getBaseTypeName() {
    return SqlType.of(items).element().toString();
  }

  @Override
  public int getBaseType() {
    return JavaValues.codeOf(SqlType.of(items).element());
  }

  @Override
  public Object getArray() {
    Class<?> element = JavaValues.classOf(SqlType.of(items).element());
    return items.stream()
        .map(item -> item == null ? null : JavaValues.out(item, element))
        .toArray(size -> (Object[]) java.lang.reflect.Array.newInstance(element, size));
  }

  @Override
  public Object getArray(long index, int count) {
    int from = (int) Math.min(items.size(), index - 1);
    return new SqlArray(items.subList(from, from + Math.min(count, items.size() - from)))
        .getArray();
  }

  @Override
  public void free() {}

  @Override
  public String toString() {
    return Texts.of(items);
  }

  @Override
  public Object getArray(Map<String, Class<?>> types) throws SQLException {
    throw Failures.unsupported("getArray");
  }

  @Override
  public Object getArray(long index, int count, Map<String, Class<?>> types) throws SQLException {
    throw Failures.unsupported("getArray");
  }

  @Override
  public ResultSet getResultSet() throws SQLException {
    throw Failures.unsupported("getResultSet");
  }

  @Override
  public ResultSet getResultSet(Map<String, Class<?>> types) throws SQLException {
    throw Failures.unsupported("getResultSet");
  }

  @Override
  public ResultSet getResultSet(long index, int count) throws SQLException {
    throw Failures.unsupported("getResultSet");
  }

  @Override
  public ResultSet getResultSet(long index, int count, Map<String, Class<?>> types)
      throws SQLException {
    throw Failures.unsupported("getResultSet");
  }
}
