package dev.terrella.sql.calcite;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.apache.calcite.avatica.util.TimeUnit;
import org.apache.calcite.rel.type.RelDataType;
import org.apache.calcite.rel.type.RelDataTypeFactory;
import org.apache.calcite.rel.type.RelDataTypeSystem;
import org.apache.calcite.rel.type.RelDataTypeSystemImpl;
import org.apache.calcite.sql.SqlIntervalQualifier;
import org.apache.calcite.sql.parser.SqlParserPos;
import org.apache.calcite.sql.type.SqlReturnTypeInference;
import org.apache.calcite.sql.type.SqlTypeFactoryImpl;
import org.apache.calcite.sql.type.SqlTypeName;

/** Our types as Calcite's. Sizes mean nothing here, so each is as large as can be. */
public final class CalciteTypes {
  private static final int DIGITS = 1000;

  private static final RelDataTypeSystem SYSTEM =
      new RelDataTypeSystemImpl() {
        @Override
        public int getMaxPrecision(SqlTypeName name) {
          return name == SqlTypeName.DECIMAL ? DIGITS : super.getMaxPrecision(name);
        }

        @Override
        public int getMaxScale(SqlTypeName name) {
          return name == SqlTypeName.DECIMAL ? DIGITS / 2 : super.getMaxScale(name);
        }
      };

  static final RelDataTypeFactory FACTORY = new SqlTypeFactoryImpl(SYSTEM);

  private CalciteTypes() {}

  /** Returns a type that may be null. */
  static RelDataType of(SqlType type) {
    RelDataType plain =
        switch (type) {
          case NULL -> FACTORY.createSqlType(SqlTypeName.NULL);
          case BOOLEAN -> FACTORY.createSqlType(SqlTypeName.BOOLEAN);
          case BIGINT -> FACTORY.createSqlType(SqlTypeName.BIGINT);
          case NUMERIC -> FACTORY.createSqlType(SqlTypeName.DECIMAL, DIGITS, DIGITS / 2);
          case DOUBLE -> FACTORY.createSqlType(SqlTypeName.DOUBLE);
          case TEXT -> FACTORY.createSqlType(SqlTypeName.VARCHAR);
          case DATE -> FACTORY.createSqlType(SqlTypeName.DATE);
          case TIMESTAMP -> FACTORY.createSqlType(SqlTypeName.TIMESTAMP);
          case TIMESTAMPTZ -> FACTORY.createSqlType(SqlTypeName.TIMESTAMP_WITH_LOCAL_TIME_ZONE);
          case INTERVAL ->
              FACTORY.createSqlIntervalType(
                  new SqlIntervalQualifier(TimeUnit.DAY, TimeUnit.SECOND, SqlParserPos.ZERO));
          case UUID -> FACTORY.createSqlType(SqlTypeName.UUID);
          case BYTEA -> FACTORY.createSqlType(SqlTypeName.VARBINARY);
          case GEOGRAPHY -> FACTORY.createSqlType(SqlTypeName.GEOMETRY);
          case BOX -> FACTORY.createSqlType(SqlTypeName.OTHER);
          case BIGINTS, DOUBLES, TEXTS, GEOGRAPHIES ->
              FACTORY.createArrayType(of(type.element()), -1);
        };
    return FACTORY.createTypeWithNullability(plain, true);
  }

  public static SqlType of(RelDataType type) {
    return switch (type.getSqlTypeName()) {
      case NULL, UNKNOWN, ANY -> SqlType.NULL;
      case BOOLEAN -> SqlType.BOOLEAN;
      case TINYINT, SMALLINT, INTEGER, BIGINT -> SqlType.BIGINT;
      case DECIMAL -> SqlType.NUMERIC;
      case REAL, FLOAT, DOUBLE -> SqlType.DOUBLE;
      case CHAR, VARCHAR -> SqlType.TEXT;
      case DATE -> SqlType.DATE;
      case TIMESTAMP -> SqlType.TIMESTAMP;
      case TIMESTAMP_WITH_LOCAL_TIME_ZONE -> SqlType.TIMESTAMPTZ;
      case INTERVAL_DAY_SECOND -> SqlType.INTERVAL;
      case UUID -> SqlType.UUID;
      case BINARY, VARBINARY -> SqlType.BYTEA;
      case GEOMETRY -> SqlType.GEOGRAPHY;
      case OTHER -> SqlType.BOX;
      case ARRAY -> of(requireNonNull(type.getComponentType())).array();
      default ->
          throw SqlError.State.UNSUPPORTED.error(
              "a value of the type " + type.getSqlTypeName() + " is not supported");
    };
  }

  static SqlReturnTypeInference inference(Function<List<SqlType>, SqlType> result, int offset) {
    return call -> {
      try {
        return of(result.apply(call.collectOperandTypes().stream().map(CalciteTypes::of).toList()));
      } catch (SqlError error) {
        throw error.near(offset);
      }
    };
  }
}
