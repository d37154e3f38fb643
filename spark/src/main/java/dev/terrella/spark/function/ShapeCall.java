package dev.terrella.spark.function;

import dev.terrella.spark.bridge.Case;
import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.value.Shapes;
import dev.terrella.spark.value.SqlValues;
import dev.terrella.sql.function.Choice;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenFallback;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/** A call of a function. */
public final class ShapeCall extends Expression implements CodegenFallback, Case {
  private final String name;
  private final Seq<Expression> children;
  private final boolean unfolded;
  private transient volatile @Nullable Prepared prepared;

  private record Prepared(Choice choice, List<Argument> arguments) {}

  /**
   * Makes a call.
   *
   * @param unfolded whether to keep Spark from making a literal of it, which as WKB could be no
   *     true box or circle
   */
  public ShapeCall(String name, Seq<Expression> children, boolean unfolded) {
    this.name = name;
    this.children = children;
    this.unfolded = unfolded;
  }

  /** Returns an expression as another call is to have it. */
  static Expression asArgument(Expression argument) {
    return argument instanceof ShapeCall call && call.resolved() && Shapes.isShape(call.dataType())
        ? new ShapeCall(call.name, call.children, true)
        : argument;
  }

  /** Tells whether an expression has one value, which is known before the query runs. */
  public static boolean isConstant(Expression expression) {
    return expression instanceof ShapeCall call
        ? Scala.list(call.children).stream().allMatch(ShapeCall::isConstant)
        : expression.foldable();
  }

  private Prepared prepared() {
    Prepared known = prepared;
    if (known == null) {
      Choice choice = ShapeFunctions.choose(name, false, children);
      known =
          new Prepared(
              choice,
              IntStream.range(0, children.size())
                  .mapToObj(i -> new Argument(children.apply(i), choice.parameters().get(i)))
                  .toList());
      prepared = known;
    }
    return known;
  }

  /** Returns the result as the function gave it. */
  @Nullable Object value(InternalRow row) {
    Prepared call = prepared();
    @Nullable Object[] values = new Object[call.arguments.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = call.arguments.get(i).value(row);
    }
    return call.choice.definition().call(values);
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    return SqlValues.toSpark(value(row));
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode code) {
    return CodegenFallback.super.doGenCode(context, code);
  }

  @Override
  public TypeCheckResult checkInputDataTypes() {
    return ShapeFunctions.check(name, false, children);
  }

  @Override
  public DataType dataType() {
    return SqlValues.typeOf(prepared().choice.result());
  }

  @Override
  public boolean nullable() {
    return true;
  }

  @Override
  public boolean foldable() {
    return !unfolded && isConstant(this);
  }

  @Override
  public String prettyName() {
    return name;
  }

  @Override
  public scala.collection.Iterator<Object> flatArguments() {
    return Scala.<Object>seq(Scala.list(children)).iterator();
  }

  @Override
  public Seq<Expression> children() {
    return children;
  }

  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> others) {
    return new ShapeCall(name, others, unfolded);
  }

  @Override
  public List<Object> arguments() {
    return List.of(name, children, unfolded);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return sameCase(other);
  }

  @Override
  public int hashCode() {
    return arguments().hashCode();
  }
}
