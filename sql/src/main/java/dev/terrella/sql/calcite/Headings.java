package dev.terrella.sql.calcite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.apache.calcite.sql.SqlCall;
import org.apache.calcite.sql.SqlFunction;
import org.apache.calcite.sql.SqlIdentifier;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.sql.SqlNode;
import org.apache.calcite.sql.SqlOrderBy;
import org.apache.calcite.sql.SqlSelect;
import org.apache.calcite.sql.SqlWith;

/** Names the columns that a query does not, as PostgreSQL does. */
final class Headings {
  private static final String NONE = "?column?";

  private Headings() {}

  /** Returns a name for each item of the outermost SELECT that has none. */
  static Deque<String> ofUnnamed(SqlNode query) {
    if (query instanceof SqlSelect select) {
      Deque<String> names = new ArrayDeque<>();
      for (SqlNode item : select.getSelectList()) {
        if (item.getKind() != SqlKind.AS && !(item instanceof SqlIdentifier)) {
          names.add(nameOf(item));
        }
      }
      return names;
    }
    boolean wraps =
        query instanceof SqlOrderBy || query instanceof SqlWith || query.isA(SqlKind.SET_QUERY);
    return wraps
        ? ofUnnamed(((SqlCall) query).operand(query instanceof SqlWith ? 1 : 0))
        : new ArrayDeque<>();
  }

  private static String nameOf(SqlNode item) {
    if (item instanceof SqlIdentifier column) {
      return column.names.get(column.names.size() - 1);
    }
    if (!(item instanceof SqlCall call)) {
      return NONE;
    }
    String name = call.getOperator().getName().toLowerCase(Locale.ROOT);
    return switch (call.getKind()) {
      case ITEM, OVER, FILTER, WITHIN_GROUP -> nameOf(call.operand(0));
      case CASE, EXISTS -> name;
      default -> call.getOperator() instanceof SqlFunction && !name.startsWith("$") ? name : NONE;
    };
  }

  static List<String> of(List<String> calcites, Deque<String> unnamed) {
    List<String> names = new ArrayList<>();
    for (String name : calcites) {
      names.add(
          !name.startsWith("EXPR$")
              ? name
              : unnamed.isEmpty() ? "column" + (names.size() + 1) : unnamed.remove());
    }
    return names;
  }
}
