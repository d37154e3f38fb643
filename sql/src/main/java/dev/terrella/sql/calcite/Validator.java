package dev.terrella.sql.calcite;

import java.util.EnumSet;
import org.apache.calcite.prepare.CalciteCatalogReader;
import org.apache.calcite.runtime.CalciteContextException;
import org.apache.calcite.sql.SqlCall;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.sql.SqlLiteral;
import org.apache.calcite.sql.SqlNode;
import org.apache.calcite.sql.SqlNodeList;
import org.apache.calcite.sql.SqlSelect;
import org.apache.calcite.sql.fun.SqlStdOperatorTable;
import org.apache.calcite.sql.validate.SqlValidator;
import org.apache.calcite.sql.validate.SqlValidatorImpl;
import org.apache.calcite.sql.validate.SqlValidatorScope;

/**
 * Calcite's validator, with PostgreSQL's rule for a name that is both a column's and a result's.
 */
final class Validator extends SqlValidatorImpl {
  Validator(CalciteCatalogReader catalog, SqlValidator.Config config) {
    super(SqlStdOperatorTable.instance(), catalog, CalciteTypes.FACTORY, config);
  }

  /** A number may have any digits. */
  @Override
  public void validateLiteral(SqlLiteral literal) {}

  /** In ORDER BY, a name alone is the result's, and one within an expression is the column's. */
  @Override
  protected void validateOrderList(SqlSelect select) {
    SqlNodeList keys = select.getOrderList();
    if (keys != null) {
      keys.replaceAll(key -> onColumns(key, getSelectScope(select)));
    }
    super.validateOrderList(select);
  }

  private SqlNode onColumns(SqlNode key, SqlValidatorScope columns) {
    if (key instanceof SqlCall call
        && key.isA(EnumSet.of(SqlKind.DESCENDING, SqlKind.NULLS_FIRST, SqlKind.NULLS_LAST))) {
      call.setOperand(0, onColumns(call.operand(0), columns));
      return key;
    }
    try {
      return key instanceof SqlCall ? expand(key, columns) : key;
    } catch (CalciteContextException notAllColumns) {
      // It may name results, or else validation finds the same fault.
      return key;
    }
  }
}
