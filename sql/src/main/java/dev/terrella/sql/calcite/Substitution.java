package dev.terrella.sql.calcite;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.function.Functions;
import dev.terrella.sql.operator.Calls;
import dev.terrella.sql.operator.Logic;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.step.Windowed;
import dev.terrella.sql.text.QueryText;
import dev.terrella.sql.text.TypeName;
import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.calcite.sql.SqlCall;
import org.apache.calcite.sql.SqlFunction;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.sql.SqlNode;
import org.apache.calcite.sql.SqlNodeList;
import org.apache.calcite.sql.SqlNumericLiteral;
import org.apache.calcite.sql.SqlOperator;
import org.apache.calcite.sql.fun.SqlBetweenOperator;
import org.apache.calcite.sql.fun.SqlCase;
import org.apache.calcite.sql.fun.SqlLikeOperator;
import org.apache.calcite.sql.fun.SqlStdOperatorTable;
import org.apache.calcite.sql.util.SqlShuttle;
import org.jspecify.annotations.Nullable;

/** Puts our functions and operators in the place of Calcite's, and refuses every other function. */
final class Substitution extends SqlShuttle {
  /** An operator such as ||, and how many brackets are around it. */
  private record Infix(String function, int depth) {}

  private final IdentityHashMap<SqlNode, Infix> infixes = new IdentityHashMap<>();
  private final QueryText text;
  private final List<SqlType> parameters;

  /** The first parameter is the time of the statement. */
  Substitution(QueryText text, List<SqlType> parameters) {
    this.text = text;
    this.parameters = parameters;
  }

  private static int start(SqlNode node) {
    return node.getParserPosition().getColumnNum() - 1;
  }

  private int offset(SqlNode node) {
    return text.origin(start(node)).offset();
  }

  private static boolean calls(SqlNode node, String name) {
    return node instanceof SqlCall call && call.getOperator().getName().equals(name);
  }

  private static int numberIn(SqlNode call) {
    return call instanceof SqlCall given
            && given.getOperator().getName().startsWith("$")
            && given.operandCount() == 1
            && given.operand(0) instanceof SqlNumericLiteral number
        ? number.intValue(true)
        : -1;
  }

  private Object constant(int index, SqlNode place) {
    if (index < 0 || index >= text.constants().size()) {
      throw SqlError.State.SYNTAX.at(offset(place), "a name cannot start with $");
    }
    return text.constants().get(index);
  }

  @Override
  public @Nullable SqlNode visit(SqlCall given) {
    if (calls(given, "||")
        && given.operand(0) instanceof SqlCall left
        && calls(left, "||")
        && calls(left.operand(1), QueryText.INFIX)) {
      String name = constant(numberIn(left.operand(1)), given).toString();
      List<SqlNode> sides =
          Stream.<SqlNode>of(left.operand(0), given.operand(1))
              .map(side -> requireNonNull(side.accept(this)))
              .toList();
      return name.equals("timezone")
          ? function(name, given, List.of(sides.get(1), sides.get(0)))
          : infix(
              new Infix(name, text.depth(start(left.operand(1)), start(left.operand(1)))),
              given,
              sides.get(0),
              sides.get(1));
    }
    if (given.getKind() == SqlKind.ITEM
        && calls(given.operand(1), QueryText.CONSTANT)
        && constant(numberIn(given.operand(1)), given) instanceof TypeName to) {
      return cast(given, requireNonNull(given.operand(0).accept(this)), to);
    }
    SqlCall call = (SqlCall) requireNonNull(super.visit(given));
    SqlOperator operator = call.getOperator();
    List<SqlNode> operands = call.getOperandList();
    return switch (call.getKind()) {
      case EQUALS,
          LESS_THAN,
          LESS_THAN_OR_EQUAL,
          GREATER_THAN,
          GREATER_THAN_OR_EQUAL,
          MINUS_PREFIX ->
          function(operator.getName(), call, operands);
      case PLUS, MINUS, TIMES, DIVIDE, MOD ->
          arithmetic(
              call,
              text.depth(start(given.operand(0)), start(given.operand(1))),
              operands.get(0),
              operands.get(1));
      case NOT_EQUALS -> function("<>", call, operands);
      case PLUS_PREFIX -> operands.get(0);
      case IS_DISTINCT_FROM, IS_NOT_DISTINCT_FROM ->
          negated(
              call.getKind() == SqlKind.IS_NOT_DISTINCT_FROM,
              function("is_distinct_from", call, operands));
      case LIKE -> {
        SqlLikeOperator like = (SqlLikeOperator) operator;
        yield negated(
            like.isNegated(), function(like.isCaseSensitive() ? "like" : "ilike", call, operands));
      }
      case BETWEEN -> between(call);
      case IN, NOT_IN ->
          operands.get(1) instanceof SqlNodeList items
              ? negated(
                  call.getKind() == SqlKind.NOT_IN,
                  function(
                      "in",
                      call,
                      Stream.concat(Stream.of(operands.get(0)), items.stream()).toList()))
              : call;
      case CASE -> choice((SqlCase) call);
      case ARRAY_VALUE_CONSTRUCTOR -> function("array_of", call, operands);
      case ITEM -> function("item", call, operands);
      case ARRAY_QUERY_CONSTRUCTOR -> call;
      case SIMILAR,
          MATCH_RECOGNIZE,
          TABLESAMPLE,
          COLLECTION_TABLE,
          SNAPSHOT,
          PIVOT,
          UNPIVOT,
          IGNORE_NULLS,
          WITHIN_DISTINCT ->
          throw SqlError.State.UNSUPPORTED.at(
              offset(call), operator.getName() + " is not supported");
      default -> operator instanceof SqlFunction ? named(call) : call;
    };
  }

  private SqlNode infix(Infix operator, SqlCall place, SqlNode left, SqlNode right) {
    SqlNode call = function(operator.function(), place, List.of(left, right));
    infixes.put(call, operator);
    return call;
  }

  /**
   * The parser binds || as tightly as *, and PostgreSQL less than +. So arithmetic moves under one
   * in the same brackets.
   */
  private SqlNode arithmetic(SqlCall operation, int depth, SqlNode left, SqlNode right) {
    Infix after = infixes.get(right);
    Infix before = infixes.get(left);
    if (after != null && after.depth() == depth && right instanceof SqlCall call) {
      return infix(
          after, operation, arithmetic(operation, depth, left, call.operand(0)), call.operand(1));
    } else if (before != null && before.depth() == depth && left instanceof SqlCall call) {
      return infix(
          before, operation, call.operand(0), arithmetic(operation, depth, call.operand(1), right));
    }
    return function(operation.getOperator().getName(), operation, List.of(left, right));
  }

  private SqlNode named(SqlCall call) {
    String name = call.getOperator().getName().toLowerCase(Locale.ROOT);
    List<SqlNode> operands = call.getOperandList();
    int number = numberIn(call);
    if (name.equals(QueryText.CONSTANT)) {
      Object value = constant(number, call);
      return own(
          name + number, call, List.of(), none -> new Expr.Constant(value, SqlType.of(value)));
    } else if (name.equals(QueryText.PARAMETER) && number >= 0 && number < parameters.size()) {
      return own(name + number, call, List.of(), none -> parameter(number, parameters));
    } else if (name.equals("count")
        || name.equals("grouping")
        || Windowed.FUNCTIONS.contains(name)) {
      return call;
    } else if (Functions.all().forms(name).isEmpty()) {
      throw Functions.all().unknown(call.getOperator().getName()).near(offset(call));
    } else if (Functions.all().isAggregate(name, operands.size())
        && !(name.startsWith("st_") && isArray(operands.get(0)))) {
      return new OwnAggregate(name, offset(call))
          .createCall(call.getFunctionQuantifier(), call.getParserPosition(), operands);
    }
    return function(name, call, operands);
  }

  static Expr parameter(int number, List<SqlType> types) {
    return new Expr.Slot(number, types.get(number), number == 0 ? "now()" : "$" + number, false);
  }

  /** Types are not known yet, so ST_Union and its like go by how their argument is written. */
  private static boolean isArray(SqlNode argument) {
    return calls(argument, "array_of")
        || calls(argument, "array_agg")
        || argument.getKind() == SqlKind.ARRAY_QUERY_CONSTRUCTOR
        || (argument.getKind() == SqlKind.WITHIN_GROUP && isArray(((SqlCall) argument).operand(0)));
  }

  private SqlNode own(
      String name, SqlCall place, List<SqlNode> operands, Function<List<Expr>, Expr> builder) {
    if (operands.stream().anyMatch(operand -> operand.getKind() == SqlKind.ROW)) {
      throw SqlError.State.UNSUPPORTED.at(
          offset(place), "a row of values can only be compared with a subquery, by IN");
    }
    return new OwnFunction(name, builder, offset(place))
        .createCall(place.getParserPosition(), operands);
  }

  private SqlNode function(String name, SqlCall place, List<SqlNode> operands) {
    return own(name, place, operands, given -> Calls.function(name, given));
  }

  private static SqlNode negated(boolean negates, SqlNode condition) {
    return negates
        ? SqlStdOperatorTable.NOT.createCall(condition.getParserPosition(), condition)
        : condition;
  }

  private SqlNode between(SqlCall call) {
    SqlBetweenOperator between = (SqlBetweenOperator) call.getOperator();
    boolean symmetric = between.flag == SqlBetweenOperator.Flag.SYMMETRIC;
    return negated(
        between.isNegated(),
        own(
            "between " + between.flag,
            call,
            call.getOperandList(),
            given -> {
              Expr inOrder = within(given.get(0), given.get(1), given.get(2));
              return symmetric
                  ? Calls.joined(
                      Logic.OR, List.of(inOrder, within(given.get(0), given.get(2), given.get(1))))
                  : inOrder;
            }));
  }

  private static Expr within(Expr value, Expr low, Expr high) {
    return Calls.joined(
        Logic.AND, List.of(Calls.function(">=", value, low), Calls.function("<=", value, high)));
  }

  /** The parser has turned CASE x WHEN y into CASE WHEN x = y. */
  private SqlNode choice(SqlCase call) {
    List<SqlNode> operands = new ArrayList<>();
    for (int i = 0; i < call.getWhenOperands().size(); i++) {
      operands.add(call.getWhenOperands().get(i));
      operands.add(call.getThenOperands().get(i));
    }
    operands.add(requireNonNull(call.getElseOperand()));
    return own("case", call, operands, Calls::choice);
  }

  private SqlNode cast(SqlCall place, SqlNode value, TypeName to) {
    return own(
        "cast to " + to,
        place,
        List.of(value),
        given -> {
          if (!Casts.exists(given.get(0).type(), to.type())) {
            throw SqlError.State.WRONG_TYPE.error(
                "cannot cast " + given.get(0).type() + " to " + to.type());
          }
          return Calls.cast(given.get(0), to);
        });
  }
}
