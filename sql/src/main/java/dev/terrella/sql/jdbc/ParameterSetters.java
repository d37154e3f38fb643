package dev.terrella.sql.jdbc;

import dev.terrella.sql.value.SqlError;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.net.URL;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.NClob;
import java.sql.PreparedStatement;
import java.sql.Ref;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLType;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Calendar;
import org.jspecify.annotations.Nullable;

/** Each of JDBC's ways to give a parameter, as one. */
abstract class ParameterSetters extends PlainStatement implements PreparedStatement {
  ParameterSetters(SessionConnection connection) {
    super(connection);
  }

  @Override
  public void setObject(int parameter, @Nullable Object value) throws SQLException {
    setObject(parameter, value, Types.OTHER);
  }

  @Override
  public void setObject(int parameter, @Nullable Object value, int typeCode, int scale)
      throws SQLException {
    setObject(parameter, value, typeCode);
  }

  @Override
  public void setObject(int parameter, @Nullable Object value, SQLType type) throws SQLException {
    setObject(parameter, value, type.getVendorTypeNumber());
  }

  @Override
  public void setNull(int parameter, int typeCode) throws SQLException {
    setObject(parameter, null);
  }

  @Override
  public void setNull(int parameter, int typeCode, String typeName) throws SQLException {
    setObject(parameter, null);
  }

  @Override
  public void setBoolean(int parameter, boolean value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setByte(int parameter, byte value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setShort(int parameter, short value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setInt(int parameter, int value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setLong(int parameter, long value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setFloat(int parameter, float value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setDouble(int parameter, double value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setBigDecimal(int parameter, @Nullable BigDecimal value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setString(int parameter, @Nullable String value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setDate(int parameter, @Nullable Date value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setTimestamp(int parameter, @Nullable Timestamp value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setArray(int parameter, @Nullable Array value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setNString(int parameter, @Nullable String value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setBytes(int parameter, byte @Nullable [] value) throws SQLException {
    setObject(parameter, value);
  }

  @Override
  public void setDate(int parameter, @Nullable Date value, @Nullable Calendar calendar)
      throws SQLException {
    setObject(
        parameter,
        value == null || calendar == null
            ? value
            : LocalDate.ofInstant(
                Instant.ofEpochMilli(value.getTime()), calendar.getTimeZone().toZoneId()));
  }

  @Override
  public void setTimestamp(int parameter, @Nullable Timestamp value, @Nullable Calendar calendar)
      throws SQLException {
    setObject(
        parameter,
        value == null || calendar == null
            ? value
            : JavaValues.spelled(value, calendar.getTimeZone().toZoneId()));
  }

  @Override
  public void setBinaryStream(int parameter, @Nullable InputStream value) throws SQLException {
    setBinaryStream(parameter, value, Integer.MAX_VALUE);
  }

  @Override
  public void setBinaryStream(int parameter, @Nullable InputStream value, long length)
      throws SQLException {
    setBinaryStream(parameter, value, small(length));
  }

  @Override
  public void setBinaryStream(int parameter, @Nullable InputStream value, int length)
      throws SQLException {
    try {
      setObject(parameter, value == null ? null : value.readNBytes(length));
    } catch (IOException e) {
      throw Failures.of(
          SqlError.State.SYSTEM.error(
              "cannot read parameter " + parameter + ": " + e.getMessage(), e));
    }
  }

  @Override
  public void setTime(int parameter, Time value) throws SQLException {
    throw Failures.unsupported("setTime");
  }

  @Override
  public void setAsciiStream(int parameter, InputStream value, int size) throws SQLException {
    throw Failures.unsupported("setAsciiStream");
  }

  @Deprecated
  @Override
  public void setUnicodeStream(int parameter, InputStream value, int size) throws SQLException {
    throw Failures.unsupported("setUnicodeStream");
  }

  @Override
  public void setCharacterStream(int parameter, Reader value, int size) throws SQLException {
    throw Failures.unsupported("setCharacterStream");
  }

  @Override
  public void setRef(int parameter, Ref value) throws SQLException {
    throw Failures.unsupported("setRef");
  }

  @Override
  public void setBlob(int parameter, Blob value) throws SQLException {
    throw Failures.unsupported("setBlob");
  }

  @Override
  public void setClob(int parameter, Clob value) throws SQLException {
    throw Failures.unsupported("setClob");
  }

  @Override
  public void setTime(int parameter, Time value, Calendar calendar) throws SQLException {
    throw Failures.unsupported("setTime");
  }

  @Override
  public void setURL(int parameter, URL value) throws SQLException {
    throw Failures.unsupported("setURL");
  }

  @Override
  public void setRowId(int parameter, RowId value) throws SQLException {
    throw Failures.unsupported("setRowId");
  }

  @Override
  public void setNCharacterStream(int parameter, Reader value, long size) throws SQLException {
    throw Failures.unsupported("setNCharacterStream");
  }

  @Override
  public void setNClob(int parameter, NClob value) throws SQLException {
    throw Failures.unsupported("setNClob");
  }

  @Override
  public void setClob(int parameter, Reader value, long size) throws SQLException {
    throw Failures.unsupported("setClob");
  }

  @Override
  public void setBlob(int parameter, InputStream value, long size) throws SQLException {
    throw Failures.unsupported("setBlob");
  }

  @Override
  public void setNClob(int parameter, Reader value, long size) throws SQLException {
    throw Failures.unsupported("setNClob");
  }

  @Override
  public void setSQLXML(int parameter, SQLXML value) throws SQLException {
    throw Failures.unsupported("setSQLXML");
  }

  @Override
  public void setAsciiStream(int parameter, InputStream value, long size) throws SQLException {
    throw Failures.unsupported("setAsciiStream");
  }

  @Override
  public void setCharacterStream(int parameter, Reader value, long size) throws SQLException {
    throw Failures.unsupported("setCharacterStream");
  }

  @Override
  public void setAsciiStream(int parameter, InputStream value) throws SQLException {
    throw Failures.unsupported("setAsciiStream");
  }

  @Override
  public void setCharacterStream(int parameter, Reader value) throws SQLException {
    throw Failures.unsupported("setCharacterStream");
  }

  @Override
  public void setNCharacterStream(int parameter, Reader value) throws SQLException {
    throw Failures.unsupported("setNCharacterStream");
  }

  @Override
  public void setClob(int parameter, Reader value) throws SQLException {
    throw Failures.unsupported("setClob");
  }

  @Override
  public void setBlob(int parameter, InputStream value) throws SQLException {
    throw Failures.unsupported("setBlob");
  }

  @Override
  public void setNClob(int parameter, Reader value) throws SQLException {
    throw Failures.unsupported("setNClob");
  }
}
