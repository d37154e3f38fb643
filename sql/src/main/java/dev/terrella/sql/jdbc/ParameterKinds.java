package dev.terrella.sql.jdbc;

import dev.terrella.sql.value.SqlType;
import java.sql.ParameterMetaData;
import java.sql.Types;

/** A statement's parameters. Each takes the type of the value that it is given. */
final class ParameterKinds extends Unwrapped implements ParameterMetaData {
  private final int count;

  ParameterKinds(int count) {
    this.count = count;
  }

  @Override
  public int getParameterCount() {
    return count;
  }

  @Override
  public int isNullable(int parameter) {
    return parameterNullable;
  }

  @Override
  public boolean isSigned(int parameter) {
    return true;
  }

  @Override
  public int getPrecision(int parameter) {
    return 0;
  }

  @Override
  public int getScale(int parameter) {
    return 0;
  }

  @Override
  public int getParameterType(int parameter) {
    return Types.OTHER;
  }

  @Override
  public String getParameterTypeName(int parameter) {
    return SqlType.NULL.toString();
  }

  @Override
  public String getParameterClassName(int parameter) {
    return Object.class.getName();
  }

  @Override
  public int getParameterMode(int parameter) {
    return parameterModeIn;
  }
}
