package dev.terrella.sql.jdbc;

import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.net.URL;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.NClob;
import java.sql.Ref;
import java.sql.ResultSet;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;
import java.util.Calendar;
import java.util.Map;

/** What a result cannot do: scroll, be changed, or give a type that no column has. */
abstract class ResultRefusals extends Unwrapped implements ResultSet {
  @Deprecated
  @Override
  public BigDecimal getBigDecimal(int column, int value) throws SQLException {
    throw Failures.unsupported("getBigDecimal");
  }

  @Override
  public Time getTime(int column) throws SQLException {
    throw Failures.unsupported("getTime");
  }

  @Override
  public InputStream getAsciiStream(int column) throws SQLException {
    throw Failures.unsupported("getAsciiStream");
  }

  @Deprecated
  @Override
  public InputStream getUnicodeStream(int column) throws SQLException {
    throw Failures.unsupported("getUnicodeStream");
  }

  @Deprecated
  @Override
  public BigDecimal getBigDecimal(String label, int value) throws SQLException {
    throw Failures.unsupported("getBigDecimal");
  }

  @Override
  public Time getTime(String label) throws SQLException {
    throw Failures.unsupported("getTime");
  }

  @Override
  public InputStream getAsciiStream(String label) throws SQLException {
    throw Failures.unsupported("getAsciiStream");
  }

  @Deprecated
  @Override
  public InputStream getUnicodeStream(String label) throws SQLException {
    throw Failures.unsupported("getUnicodeStream");
  }

  @Override
  public String getCursorName() throws SQLException {
    throw Failures.unsupported("getCursorName");
  }

  @Override
  public void beforeFirst() throws SQLException {
    throw Failures.unsupported("beforeFirst");
  }

  @Override
  public void afterLast() throws SQLException {
    throw Failures.unsupported("afterLast");
  }

  @Override
  public boolean first() throws SQLException {
    throw Failures.unsupported("first");
  }

  @Override
  public boolean last() throws SQLException {
    throw Failures.unsupported("last");
  }

  @Override
  public boolean absolute(int rows) throws SQLException {
    throw Failures.unsupported("absolute");
  }

  @Override
  public boolean relative(int rows) throws SQLException {
    throw Failures.unsupported("relative");
  }

  @Override
  public boolean previous() throws SQLException {
    throw Failures.unsupported("previous");
  }

  @Override
  public void updateNull(int column) throws SQLException {
    throw Failures.unsupported("updateNull");
  }

  @Override
  public void updateBoolean(int column, boolean value) throws SQLException {
    throw Failures.unsupported("updateBoolean");
  }

  @Override
  public void updateByte(int column, byte value) throws SQLException {
    throw Failures.unsupported("updateByte");
  }

  @Override
  public void updateShort(int column, short value) throws SQLException {
    throw Failures.unsupported("updateShort");
  }

  @Override
  public void updateInt(int column, int value) throws SQLException {
    throw Failures.unsupported("updateInt");
  }

  @Override
  public void updateLong(int column, long value) throws SQLException {
    throw Failures.unsupported("updateLong");
  }

  @Override
  public void updateFloat(int column, float value) throws SQLException {
    throw Failures.unsupported("updateFloat");
  }

  @Override
  public void updateDouble(int column, double value) throws SQLException {
    throw Failures.unsupported("updateDouble");
  }

  @Override
  public void updateBigDecimal(int column, BigDecimal value) throws SQLException {
    throw Failures.unsupported("updateBigDecimal");
  }

  @Override
  public void updateString(int column, String value) throws SQLException {
    throw Failures.unsupported("updateString");
  }

  @Override
  public void updateBytes(int column, byte[] value) throws SQLException {
    throw Failures.unsupported("updateBytes");
  }

  @Override
  public void updateDate(int column, Date value) throws SQLException {
    throw Failures.unsupported("updateDate");
  }

  @Override
  public void updateTime(int column, Time value) throws SQLException {
    throw Failures.unsupported("updateTime");
  }

  @Override
  public void updateTimestamp(int column, Timestamp value) throws SQLException {
    throw Failures.unsupported("updateTimestamp");
  }

  @Override
  public void updateAsciiStream(int column, InputStream value, int size) throws SQLException {
    throw Failures.unsupported("updateAsciiStream");
  }

  @Override
  public void updateBinaryStream(int column, InputStream value, int size) throws SQLException {
    throw Failures.unsupported("updateBinaryStream");
  }

  @Override
  public void updateCharacterStream(int column, Reader value, int size) throws SQLException {
    throw Failures.unsupported("updateCharacterStream");
  }

  @Override
  public void updateObject(int column, Object value, int size) throws SQLException {
    throw Failures.unsupported("updateObject");
  }

  @Override
  public void updateObject(int column, Object value) throws SQLException {
    throw Failures.unsupported("updateObject");
  }

  @Override
  public void updateNull(String label) throws SQLException {
    throw Failures.unsupported("updateNull");
  }

  @Override
  public void updateBoolean(String label, boolean value) throws SQLException {
    throw Failures.unsupported("updateBoolean");
  }

  @Override
  public void updateByte(String label, byte value) throws SQLException {
    throw Failures.unsupported("updateByte");
  }

  @Override
  public void updateShort(String label, short value) throws SQLException {
    throw Failures.unsupported("updateShort");
  }

  @Override
  public void updateInt(String label, int value) throws SQLException {
    throw Failures.unsupported("updateInt");
  }

  @Override
  public void updateLong(String label, long value) throws SQLException {
    throw Failures.unsupported("updateLong");
  }

  @Override
  public void updateFloat(String label, float value) throws SQLException {
    throw Failures.unsupported("updateFloat");
  }

  @Override
  public void updateDouble(String label, double value) throws SQLException {
    throw Failures.unsupported("updateDouble");
  }

  @Override
  public void updateBigDecimal(String label, BigDecimal value) throws SQLException {
    throw Failures.unsupported("updateBigDecimal");
  }

  @Override
  public void updateString(String label, String value) throws SQLException {
    throw Failures.unsupported("updateString");
  }

  @Override
  public void updateBytes(String label, byte[] value) throws SQLException {
    throw Failures.unsupported("updateBytes");
  }

  @Override
  public void updateDate(String label, Date value) throws SQLException {
    throw Failures.unsupported("updateDate");
  }

  @Override
  public void updateTime(String label, Time value) throws SQLException {
    throw Failures.unsupported("updateTime");
  }

  @Override
  public void updateTimestamp(String label, Timestamp value) throws SQLException {
    throw Failures.unsupported("updateTimestamp");
  }

  @Override
  public void updateAsciiStream(String label, InputStream value, int size) throws SQLException {
    throw Failures.unsupported("updateAsciiStream");
  }

  @Override
  public void updateBinaryStream(String label, InputStream value, int size) throws SQLException {
    throw Failures.unsupported("updateBinaryStream");
  }

  @Override
  public void updateCharacterStream(String label, Reader value, int size) throws SQLException {
    throw Failures.unsupported("updateCharacterStream");
  }

  @Override
  public void updateObject(String label, Object value, int size) throws SQLException {
    throw Failures.unsupported("updateObject");
  }

  @Override
  public void updateObject(String label, Object value) throws SQLException {
    throw Failures.unsupported("updateObject");
  }

  @Override
  public void insertRow() throws SQLException {
    throw Failures.unsupported("insertRow");
  }

  @Override
  public void updateRow() throws SQLException {
    throw Failures.unsupported("updateRow");
  }

  @Override
  public void deleteRow() throws SQLException {
    throw Failures.unsupported("deleteRow");
  }

  @Override
  public void refreshRow() throws SQLException {
    throw Failures.unsupported("refreshRow");
  }

  @Override
  public void cancelRowUpdates() throws SQLException {
    throw Failures.unsupported("cancelRowUpdates");
  }

  @Override
  public void moveToInsertRow() throws SQLException {
    throw Failures.unsupported("moveToInsertRow");
  }

  @Override
  public void moveToCurrentRow() throws SQLException {
    throw Failures.unsupported("moveToCurrentRow");
  }

  @Override
  public Object getObject(int column, Map<String, Class<?>> types) throws SQLException {
    throw Failures.unsupported("getObject");
  }

  @Override
  public Ref getRef(int column) throws SQLException {
    throw Failures.unsupported("getRef");
  }

  @Override
  public Blob getBlob(int column) throws SQLException {
    throw Failures.unsupported("getBlob");
  }

  @Override
  public Clob getClob(int column) throws SQLException {
    throw Failures.unsupported("getClob");
  }

  @Override
  public Object getObject(String label, Map<String, Class<?>> types) throws SQLException {
    throw Failures.unsupported("getObject");
  }

  @Override
  public Ref getRef(String label) throws SQLException {
    throw Failures.unsupported("getRef");
  }

  @Override
  public Blob getBlob(String label) throws SQLException {
    throw Failures.unsupported("getBlob");
  }

  @Override
  public Clob getClob(String label) throws SQLException {
    throw Failures.unsupported("getClob");
  }

  @Override
  public Time getTime(int column, Calendar calendar) throws SQLException {
    throw Failures.unsupported("getTime");
  }

  @Override
  public Time getTime(String label, Calendar calendar) throws SQLException {
    throw Failures.unsupported("getTime");
  }

  @Override
  public URL getURL(int column) throws SQLException {
    throw Failures.unsupported("getURL");
  }

  @Override
  public URL getURL(String label) throws SQLException {
    throw Failures.unsupported("getURL");
  }

  @Override
  public void updateRef(int column, Ref value) throws SQLException {
    throw Failures.unsupported("updateRef");
  }

  @Override
  public void updateRef(String label, Ref value) throws SQLException {
    throw Failures.unsupported("updateRef");
  }

  @Override
  public void updateBlob(int column, Blob value) throws SQLException {
    throw Failures.unsupported("updateBlob");
  }

  @Override
  public void updateBlob(String label, Blob value) throws SQLException {
    throw Failures.unsupported("updateBlob");
  }

  @Override
  public void updateClob(int column, Clob value) throws SQLException {
    throw Failures.unsupported("updateClob");
  }

  @Override
  public void updateClob(String label, Clob value) throws SQLException {
    throw Failures.unsupported("updateClob");
  }

  @Override
  public void updateArray(int column, Array value) throws SQLException {
    throw Failures.unsupported("updateArray");
  }

  @Override
  public void updateArray(String label, Array value) throws SQLException {
    throw Failures.unsupported("updateArray");
  }

  @Override
  public RowId getRowId(int column) throws SQLException {
    throw Failures.unsupported("getRowId");
  }

  @Override
  public RowId getRowId(String label) throws SQLException {
    throw Failures.unsupported("getRowId");
  }

  @Override
  public void updateRowId(int column, RowId value) throws SQLException {
    throw Failures.unsupported("updateRowId");
  }

  @Override
  public void updateRowId(String label, RowId value) throws SQLException {
    throw Failures.unsupported("updateRowId");
  }

  @Override
  public void updateNString(int column, String value) throws SQLException {
    throw Failures.unsupported("updateNString");
  }

  @Override
  public void updateNString(String label, String value) throws SQLException {
    throw Failures.unsupported("updateNString");
  }

  @Override
  public void updateNClob(int column, NClob value) throws SQLException {
    throw Failures.unsupported("updateNClob");
  }

  @Override
  public void updateNClob(String label, NClob value) throws SQLException {
    throw Failures.unsupported("updateNClob");
  }

  @Override
  public NClob getNClob(int column) throws SQLException {
    throw Failures.unsupported("getNClob");
  }

  @Override
  public NClob getNClob(String label) throws SQLException {
    throw Failures.unsupported("getNClob");
  }

  @Override
  public SQLXML getSQLXML(int column) throws SQLException {
    throw Failures.unsupported("getSQLXML");
  }

  @Override
  public SQLXML getSQLXML(String label) throws SQLException {
    throw Failures.unsupported("getSQLXML");
  }

  @Override
  public void updateSQLXML(int column, SQLXML value) throws SQLException {
    throw Failures.unsupported("updateSQLXML");
  }

  @Override
  public void updateSQLXML(String label, SQLXML value) throws SQLException {
    throw Failures.unsupported("updateSQLXML");
  }

  @Override
  public Reader getNCharacterStream(int column) throws SQLException {
    throw Failures.unsupported("getNCharacterStream");
  }

  @Override
  public Reader getNCharacterStream(String label) throws SQLException {
    throw Failures.unsupported("getNCharacterStream");
  }

  @Override
  public void updateNCharacterStream(int column, Reader value, long size) throws SQLException {
    throw Failures.unsupported("updateNCharacterStream");
  }

  @Override
  public void updateNCharacterStream(String label, Reader value, long size) throws SQLException {
    throw Failures.unsupported("updateNCharacterStream");
  }

  @Override
  public void updateAsciiStream(int column, InputStream value, long size) throws SQLException {
    throw Failures.unsupported("updateAsciiStream");
  }

  @Override
  public void updateBinaryStream(int column, InputStream value, long size) throws SQLException {
    throw Failures.unsupported("updateBinaryStream");
  }

  @Override
  public void updateCharacterStream(int column, Reader value, long size) throws SQLException {
    throw Failures.unsupported("updateCharacterStream");
  }

  @Override
  public void updateAsciiStream(String label, InputStream value, long size) throws SQLException {
    throw Failures.unsupported("updateAsciiStream");
  }

  @Override
  public void updateBinaryStream(String label, InputStream value, long size) throws SQLException {
    throw Failures.unsupported("updateBinaryStream");
  }

  @Override
  public void updateCharacterStream(String label, Reader value, long size) throws SQLException {
    throw Failures.unsupported("updateCharacterStream");
  }

  @Override
  public void updateBlob(int column, InputStream value, long size) throws SQLException {
    throw Failures.unsupported("updateBlob");
  }

  @Override
  public void updateBlob(String label, InputStream value, long size) throws SQLException {
    throw Failures.unsupported("updateBlob");
  }

  @Override
  public void updateClob(int column, Reader value, long size) throws SQLException {
    throw Failures.unsupported("updateClob");
  }

  @Override
  public void updateClob(String label, Reader value, long size) throws SQLException {
    throw Failures.unsupported("updateClob");
  }

  @Override
  public void updateNClob(int column, Reader value, long size) throws SQLException {
    throw Failures.unsupported("updateNClob");
  }

  @Override
  public void updateNClob(String label, Reader value, long size) throws SQLException {
    throw Failures.unsupported("updateNClob");
  }

  @Override
  public void updateNCharacterStream(int column, Reader value) throws SQLException {
    throw Failures.unsupported("updateNCharacterStream");
  }

  @Override
  public void updateNCharacterStream(String label, Reader value) throws SQLException {
    throw Failures.unsupported("updateNCharacterStream");
  }

  @Override
  public void updateAsciiStream(int column, InputStream value) throws SQLException {
    throw Failures.unsupported("updateAsciiStream");
  }

  @Override
  public void updateBinaryStream(int column, InputStream value) throws SQLException {
    throw Failures.unsupported("updateBinaryStream");
  }

  @Override
  public void updateCharacterStream(int column, Reader value) throws SQLException {
    throw Failures.unsupported("updateCharacterStream");
  }

  @Override
  public void updateAsciiStream(String label, InputStream value) throws SQLException {
    throw Failures.unsupported("updateAsciiStream");
  }

  @Override
  public void updateBinaryStream(String label, InputStream value) throws SQLException {
    throw Failures.unsupported("updateBinaryStream");
  }

  @Override
  public void updateCharacterStream(String label, Reader value) throws SQLException {
    throw Failures.unsupported("updateCharacterStream");
  }

  @Override
  public void updateBlob(int column, InputStream value) throws SQLException {
    throw Failures.unsupported("updateBlob");
  }

  @Override
  public void updateBlob(String label, InputStream value) throws SQLException {
    throw Failures.unsupported("updateBlob");
  }

  @Override
  public void updateClob(int column, Reader value) throws SQLException {
    throw Failures.unsupported("updateClob");
  }

  @Override
  public void updateClob(String label, Reader value) throws SQLException {
    throw Failures.unsupported("updateClob");
  }

  @Override
  public void updateNClob(int column, Reader value) throws SQLException {
    throw Failures.unsupported("updateNClob");
  }

  @Override
  public void updateNClob(String label, Reader value) throws SQLException {
    throw Failures.unsupported("updateNClob");
  }
}
