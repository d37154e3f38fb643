package dev.terrella.sql.plan;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.calcite.Analysis;
import dev.terrella.sql.calcite.CalciteTypes;
import dev.terrella.sql.calcite.OwnFunction;
import dev.terrella.sql.function.Choice;
import dev.terrella.sql.function.Definition;
import dev.terrella.sql.function.Functions;
import dev.terrella.sql.operator.Calls;
import dev.terrella.sql.operator.Logic;
import dev.terrella.sql.operator.Subquery;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.step.Project;
import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.Interval;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.calcite.rel.BiRel;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.CorrelationId;
import org.apache.calcite.rel.core.RepeatUnion;
import org.apache.calcite.rex.RexCall;
import org.apache.calcite.rex.RexCorrelVariable;
import org.apache.calcite.rex.RexDynamicParam;
import org.apache.calcite.rex.RexFieldAccess;
import org.apache.calcite.rex.RexInputRef;
import org.apache.calcite.rex.RexLiteral;
import org.apache.calcite.rex.RexNode;
import org.apache.calcite.rex.RexOver;
import org.apache.calcite.rex.RexSubQuery;
import org.apache.calcite.sql.fun.SqlQuantifyOperator;
import org.apache.calcite.sql.type.SqlTypeName;
import org.jspecify.annotations.Nullable;

/** Turns Calcite's expressions into ours, and plans the subqueries in them. */
final class Translator {
  private final Planner planner;
  private final Analysis analysis;
  private final Map<CorrelationId, Outer> outerRows = new HashMap<>();

  Translator(Planner planner, Analysis analysis) {
    this.planner = planner;
    this.analysis = analysis;
  }

  static List<SqlType> types(RelNode rel) {
    return rel.getRowType().getFieldList().stream()
        .map(field -> CalciteTypes.of(field.getType()))
        .toList();
  }

  static List<Expr> columns(RelNode rel) {
    return rel.getRowType().getFieldList().stream()
        .<Expr>map(field -> column(rel, field.getIndex()))
        .toList();
  }

  private static Expr.Column column(RelNode rel, int index) {
    return new Expr.Column(
        index,
        CalciteTypes.of(rel.getRowType().getFieldList().get(index).getType()),
        nameOf(rel, index));
  }

  /** Names a column for EXPLAIN, where Calcite has made a name up. */
  private static String nameOf(RelNode rel, int index) {
    String name = rel.getRowType().getFieldNames().get(index);
    if (rel instanceof BiRel join && !(rel instanceof RepeatUnion)) {
      int left = join.getLeft().getRowType().getFieldCount();
      return index < left ? nameOf(join.getLeft(), index) : nameOf(join.getRight(), index - left);
    } else if (rel instanceof Aggregate group
        && index >= group.getGroupCount()
        && name.contains("$")) {
      return group
          .getAggCallList()
          .get(index - group.getGroupCount())
          .getAggregation()
          .getName()
          .toLowerCase(Locale.ROOT);
    } else if (rel instanceof org.apache.calcite.rel.core.Filter) {
      return nameOf(rel.getInput(0), index);
    } else if (rel instanceof org.apache.calcite.rel.core.Project project && name.contains("$")) {
      return project.getProjects().get(index) instanceof RexInputRef picked
          ? nameOf(project.getInput(), picked.getIndex())
          : "column" + (index + 1);
    }
    return name.contains("$") ? "column" + (index + 1) : name;
  }

  static Expr constant(RexLiteral literal) {
    SqlType type = CalciteTypes.of(literal.getType());
    if (type != SqlType.NULL && type != SqlType.BOOLEAN && !type.isNumber() && !literal.isNull()) {
      throw SqlError.State.UNSUPPORTED.error("this kind of literal is not supported: " + literal);
    }
    return new Expr.Constant(Casts.orNull(type, literal.getValue()), type);
  }

  /** Translates a LIMIT or an OFFSET. */
  Expr count(@Nullable RexNode count) {
    return count == null
        ? Expr.Constant.NULL
        : count instanceof RexDynamicParam mark
            ? analysis.counts().apply(mark.getIndex())
            : constant((RexLiteral) count);
  }

  /** Plans something in which some variables stand for an outer row. */
  <T> T inside(Set<CorrelationId> variables, Outer row, Supplier<T> planning) {
    Map<CorrelationId, Outer> before = new HashMap<>(outerRows);
    variables.forEach(variable -> outerRows.put(variable, row));
    T planned = planning.get();
    outerRows.clear();
    outerRows.putAll(before);
    return planned;
  }

  /** Translates an expression of a part of a query, on that part's input. */
  Expr of(RexNode node, RelNode owner, Request request) {
    return of(
        node,
        owner,
        request,
        over -> {
          throw SqlError.State.SYNTAX.error("a window function cannot stand here");
        });
  }

  Expr of(RexNode node, RelNode owner, Request request, Function<RexOver, Expr> windows) {
    if (node instanceof RexLiteral edge && edge.getTypeName() == SqlTypeName.INTERVAL_MONTH) {
      return new Expr.Constant(
          (Interval) analysis.constants().get(RexLiteral.intValue(edge)), SqlType.INTERVAL);
    }
    SqlType type = CalciteTypes.of(node.getType());
    if (node instanceof RexInputRef column) {
      RelNode input = owner.getInputs().size() == 1 ? owner.getInput(0) : owner;
      return column(input, column.getIndex());
    } else if (node instanceof RexLiteral literal) {
      return constant(literal);
    } else if (node instanceof RexOver over) {
      return Calls.cast(windows.apply(over), type);
    } else if (node instanceof RexFieldAccess field
        && field.getReferenceExpr() instanceof RexCorrelVariable variable
        && outerRows.containsKey(variable.id)) {
      return requireNonNull(outerRows.get(variable.id))
          .slotOf(new Expr.Column(field.getField().getIndex(), type, field.getField().getName()));
    } else if (!(node instanceof RexCall)) {
      throw SqlError.State.UNSUPPORTED.error(
          "a subquery cannot refer to the outer query from here");
    }
    RexCall call = (RexCall) node;
    List<Expr> operands =
        call.getOperands().stream().map(operand -> of(operand, owner, request, windows)).toList();
    return Calls.cast(
        call instanceof RexSubQuery query
            ? subquery(query, operands, owner, request)
            : call(call, operands),
        type);
  }

  private static Expr call(RexCall call, List<Expr> operands) {
    if (call.getOperator() instanceof OwnFunction own) {
      return own.builder.apply(operands);
    }
    return switch (call.getKind()) {
      case AND -> Calls.joined(Logic.AND, operands);
      case OR -> Calls.joined(Logic.OR, operands);
      case NOT -> Calls.not(operands.get(0));
      case IS_NULL, IS_UNKNOWN -> Calls.function("is_null", operands);
      case IS_NOT_NULL -> Calls.not(Calls.function("is_null", operands));
      case IS_TRUE -> Calls.function("is_true", operands);
      case IS_NOT_TRUE -> Calls.not(Calls.function("is_true", operands));
      case IS_FALSE -> Calls.function("is_true", Calls.not(operands.get(0)));
      case IS_NOT_FALSE -> Calls.not(Calls.function("is_true", Calls.not(operands.get(0))));
      // Calcite itself writes these, for USING and to make types agree.
      case EQUALS -> Calls.function("=", operands);
      case CAST -> operands.get(0);
      case CASE -> Calls.choice(operands);
      case COALESCE -> Calls.function("coalesce", operands);
      default ->
          throw SqlError.State.UNSUPPORTED.error(
              call.getOperator().getName() + " is not supported");
    };
  }

  private Expr subquery(RexSubQuery query, List<Expr> compared, RelNode owner, Request request) {
    Subquery.Kind kind =
        switch (query.getKind()) {
          case EXISTS -> Subquery.Kind.EXISTS;
          case SCALAR_QUERY -> Subquery.Kind.SCALAR;
          case ARRAY_QUERY_CONSTRUCTOR -> Subquery.Kind.ARRAY;
          case IN -> Subquery.Kind.IN;
          case SOME -> Subquery.Kind.SOME;
          case ALL -> Subquery.Kind.ALL;
          default ->
              throw SqlError.State.UNSUPPORTED.error(
                  query.getOperator().getName() + " is not supported");
        };
    Outer outer = new Outer(planner);
    double repeats = request.repeats() * Estimates.rows(owner.getInput(0));
    Request wanted =
        kind == Subquery.Kind.EXISTS
            ? new Request(List.of(), new BitSet(), repeats, false)
            : Request.all(query.rel, repeats);
    Step step = inside(owner.getVariablesSet(), outer, () -> planner.plan(query.rel, wanted));
    List<Expr> columns = new ArrayList<>(columns(query.rel));
    List<Expr> operands = new ArrayList<>(outer.values);
    Definition comparison = null;
    for (int i = 0; i < compared.size(); i++) {
      String symbol =
          query.getOperator() instanceof SqlQuantifyOperator quantified
              ? quantified.comparisonKind.sql
              : "=";
      Choice choice =
          Functions.all()
              .choose(symbol, false, List.of(compared.get(i).type(), columns.get(i).type()));
      comparison = choice.definition();
      operands.add(Calls.cast(compared.get(i), choice.parameters().get(0)));
      columns.set(i, Calls.cast(columns.get(i), choice.parameters().get(1)));
    }
    SqlType type =
        kind == Subquery.Kind.SCALAR
            ? columns.get(0).type()
            : kind == Subquery.Kind.ARRAY ? columns.get(0).type().array() : SqlType.BOOLEAN;
    if (kind == Subquery.Kind.ARRAY) {
      columns.set(0, Calls.cast(columns.get(0), type.element()));
    }
    step = kind == Subquery.Kind.EXISTS ? Sorting.firstOnly(step) : Project.of(step, columns);
    return new Expr.Call(
        new Subquery(kind, step, outer.slots, kind == Subquery.Kind.IN ? null : comparison),
        operands,
        type);
  }
}
