package dev.terrella.sql.calcite;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.table.Table;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.calcite.prepare.CalciteCatalogReader;
import org.apache.calcite.runtime.CalciteContextException;
import org.apache.calcite.sql.SqlCall;
import org.apache.calcite.sql.SqlIdentifier;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.sql.SqlLiteral;
import org.apache.calcite.sql.SqlNode;
import org.apache.calcite.sql.SqlNodeList;
import org.apache.calcite.sql.SqlNumericLiteral;
import org.apache.calcite.sql.SqlSelect;
import org.apache.calcite.sql.SqlUtil;
import org.apache.calcite.sql.SqlWindow;
import org.apache.calcite.sql.fun.SqlStdOperatorTable;
import org.apache.calcite.sql.validate.SelectScope;
import org.apache.calcite.sql.validate.SqlQualified;
import org.apache.calcite.sql.validate.SqlValidator;
import org.apache.calcite.sql.validate.SqlValidatorImpl;
import org.apache.calcite.sql.validate.SqlValidatorScope;
import org.apache.calcite.sql.validate.SqlValidatorTable;
import org.jspecify.annotations.Nullable;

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

  /** Calcite loses the frame of a window that extends a named one. */
  @Override
  public SqlWindow resolveWindow(SqlNode given, SqlValidatorScope scope) {
    SqlWindow own =
        given instanceof SqlIdentifier name ? getWindowByName(name, scope) : (SqlWindow) given;
    SqlWindow whole = super.resolveWindow(given, scope);
    return own.getRefName() == null
        ? whole
        : SqlWindow.create(
            whole.getDeclName(),
            null,
            whole.getPartitionList(),
            whole.getOrderList(),
            SqlLiteral.createBoolean(own.isRows(), own.getParserPosition()),
            own.getLowerBound(),
            own.getUpperBound(),
            null,
            own.getExclude(),
            own.getParserPosition());
  }

  /** Where a table's id is in GROUP BY, its other columns may be used too. */
  @Override
  protected void validateGroupClause(SqlSelect select) {
    SqlNodeList keys = select.getGroup();
    if (keys != null
        && keys.stream()
            .allMatch(key -> key instanceof SqlIdentifier || key instanceof SqlLiteral)) {
      Set<String> tables = new HashSet<>();
      keys.stream()
          .map(
              key ->
                  columnOfTable(
                      key instanceof SqlNumericLiteral place ? item(select, place) : key, select))
          .filter(column -> column != null && column.names.get(1).equals(Table.ID))
          .forEach(id -> tables.add(id.names.get(0)));
      Stream.of(select.getSelectList(), select.getHaving(), select.getOrderList())
          .filter(part -> part != null && !tables.isEmpty())
          .forEach(part -> addKeys(part, tables, select, keys));
    }
    super.validateGroupClause(select);
  }

  private static SqlNode item(SqlSelect select, SqlNumericLiteral place) {
    int index = place.intValue(false) - 1;
    SqlNodeList items = select.getSelectList();
    boolean known =
        index >= 0
            && index < items.size()
            && items.stream()
                .limit(index + 1L)
                .noneMatch(item -> item instanceof SqlIdentifier name && name.isStar());
    return known ? SqlUtil.stripAs(items.get(index)) : place;
  }

  private void addKeys(
      @Nullable SqlNode part, Set<String> tables, SqlSelect select, SqlNodeList keys) {
    if (part instanceof SqlNodeList items) {
      items.forEach(item -> addKeys(item, tables, select, keys));
    } else if (part instanceof SqlIdentifier star && star.isStar()) {
      for (SqlNode item : expandStar(SqlNodeList.of(star), select, false)) {
        addKeys(item, tables, select, keys);
      }
    } else if (part instanceof SqlCall call) {
      boolean inside =
          !call.getOperator().isAggregator()
              && !call.isA(SqlKind.QUERY)
              && call.getKind() != SqlKind.FILTER;
      call.getOperandList().stream()
          .limit(!inside ? 0 : call.getKind() == SqlKind.AS ? 1 : Long.MAX_VALUE)
          .forEach(operand -> addKeys(operand, tables, select, keys));
    } else if (part != null) {
      SqlIdentifier column = columnOfTable(part, select);
      if (column != null && tables.contains(column.names.get(0))) {
        keys.add(column);
      }
    }
  }

  /** Returns a name with its table's, if it is a column of a stored table in a query's own FROM. */
  private @Nullable SqlIdentifier columnOfTable(SqlNode name, SqlSelect select) {
    SelectScope scope = requireNonNull(getRawSelectScope(select));
    try {
      SqlQualified column =
          name instanceof SqlIdentifier identifier ? scope.fullyQualify(identifier) : null;
      SqlValidatorTable table =
          column == null
                  || column.namespace == null
                  || !scope.getChildren().contains(column.namespace)
              ? null
              : column.namespace.getTable();
      return column != null
              && table != null
              && table.unwrap(LayerTable.class) != null
              && column.identifier.names.size() == 2
          ? column.identifier
          : null;
    } catch (CalciteContextException noColumn) {
      return null;
    }
  }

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
