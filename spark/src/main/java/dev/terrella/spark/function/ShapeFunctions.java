package dev.terrella.spark.function;

import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.value.SqlValues;
import dev.terrella.sql.function.Choice;
import dev.terrella.sql.function.Functions;
import dev.terrella.sql.value.SqlError;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.types.ArrayType;
import scala.Function1;
import scala.Tuple3;
import scala.collection.immutable.Seq;

/** Names the functions to Spark, and chooses the form of a call. */
public final class ShapeFunctions {
  private ShapeFunctions() {}

  /** Those that Spark has itself stay Spark's, so the jar changes no query that ran without it. */
  public static void addTo(SparkSessionExtensions extensions) {
    for (String name : Functions.spatial().names()) {
      if (!FunctionRegistry.expressions().contains(name)) {
        String usage =
            Functions.spatial().forms(name).stream()
                .map(form -> form.signature().text())
                .collect(Collectors.joining("; "));
        ExpressionInfo info =
            new ExpressionInfo(
                ShapeCall.class.getName(), null, name, usage, "", "", "", "", "", "", "internal");
        Function1<Seq<Expression>, Expression> builder = arguments -> call(name, arguments);
        extensions.injectFunction(new Tuple3<>(FunctionIdentifier.apply(name), info, builder));
      }
    }
  }

  private static Expression call(String name, Seq<Expression> given) {
    Seq<Expression> arguments =
        Scala.seq(Scala.list(given).stream().map(ShapeCall::asArgument).toList());
    return Functions.spatial().isAggregate(name, given.size())
            && !(given.head().dataType() instanceof ArrayType)
        ? new ShapeAggregate(name, arguments, 0, 0)
        : new ShapeCall(name, arguments, false);
  }

  static Choice choose(String name, boolean aggregate, Seq<Expression> arguments) {
    return Functions.spatial()
        .choose(
            name,
            aggregate,
            Scala.list(arguments).stream().map(each -> SqlValues.typeOf(each.dataType())).toList());
  }

  static TypeCheckResult check(String name, boolean aggregate, Seq<Expression> arguments) {
    try {
      choose(name, aggregate, arguments);
      return TypeCheckResult.TypeCheckSuccess$.MODULE$;
    } catch (SqlError refusal) {
      return new TypeCheckResult.TypeCheckFailure(refusal.getMessage());
    }
  }
}
