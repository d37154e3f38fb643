package dev.terrella.sql.calcite;

import dev.terrella.sql.function.Functions;
import org.apache.calcite.rel.type.RelDataType;
import org.apache.calcite.sql.SqlAggFunction;
import org.apache.calcite.sql.SqlCall;
import org.apache.calcite.sql.SqlFunctionCategory;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.sql.type.OperandTypes;
import org.apache.calcite.sql.validate.SqlValidator;
import org.apache.calcite.sql.validate.SqlValidatorScope;
import org.apache.calcite.util.Optionality;

/** One of our aggregates, of which Calcite knows only the type. */
final class OwnAggregate extends SqlAggFunction {
  OwnAggregate(String name, int offset) {
    super(
        name,
        null,
        SqlKind.OTHER_FUNCTION,
        CalciteTypes.inference(types -> Functions.all().choose(name, true, types).result(), offset),
        null,
        OperandTypes.VARIADIC,
        SqlFunctionCategory.SYSTEM,
        false,
        false,
        Optionality.OPTIONAL);
  }

  @Override
  public RelDataType deriveType(SqlValidator validator, SqlValidatorScope scope, SqlCall call) {
    return OwnFunction.typeOf(validator, scope, call);
  }
}
