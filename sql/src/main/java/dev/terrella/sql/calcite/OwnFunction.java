package dev.terrella.sql.calcite;

import dev.terrella.sql.run.Expr;
import java.util.List;
import java.util.function.Function;
import org.apache.calcite.rel.type.RelDataType;
import org.apache.calcite.sql.SqlCall;
import org.apache.calcite.sql.SqlFunction;
import org.apache.calcite.sql.SqlFunctionCategory;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.sql.type.OperandTypes;
import org.apache.calcite.sql.validate.SqlValidator;
import org.apache.calcite.sql.validate.SqlValidatorScope;

/**
 * One of our expressions, of which Calcite knows only the type. So it neither folds nor coerces it.
 */
public final class OwnFunction extends SqlFunction {
  /** Makes the expression from its operands. */
  public final Function<List<Expr>, Expr> builder;

  /** Calcite takes calls of one name, with equal operands, to be equal. */
  OwnFunction(String name, Function<List<Expr>, Expr> builder, int offset) {
    super(
        name,
        SqlKind.OTHER_FUNCTION,
        CalciteTypes.inference(
            types ->
                builder
                    .apply(types.stream().<Expr>map(type -> new Expr.Constant(null, type)).toList())
                    .type(),
            offset),
        null,
        OperandTypes.VARIADIC,
        SqlFunctionCategory.SYSTEM);
    this.builder = builder;
  }

  @Override
  public RelDataType deriveType(SqlValidator validator, SqlValidatorScope scope, SqlCall call) {
    return typeOf(validator, scope, call);
  }

  /** Leaves out Calcite's search of its own functions. */
  static RelDataType typeOf(SqlValidator validator, SqlValidatorScope scope, SqlCall call) {
    SqlValidatorScope inner = scope.getOperandScope(call);
    call.getOperandList().forEach(operand -> validator.deriveType(inner, operand));
    return call.getOperator().validateOperands(validator, inner, call);
  }

  @Override
  public boolean isDeterministic() {
    return !getName().equals("random") && !getName().equals("gen_random_uuid");
  }
}
