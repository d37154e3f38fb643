package dev.terrella.spark.bridge;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a plan or an expression. Spark copies, compares and prints one as a Scala case class,
 * so it has one public constructor, and is equal to another if their arguments are.
 */
public interface Case extends scala.Product, java.io.Serializable {
  /** Returns what the constructor was given. */
  List<Object> arguments();

  default boolean sameCase(@Nullable Object other) {
    return canEqual(other) && arguments().equals(((Case) requireNonNull(other)).arguments());
  }

  @Override
  default int productArity() {
    return arguments().size();
  }

  @Override
  default Object productElement(int index) {
    return arguments().get(index);
  }

  @Override
  default boolean canEqual(@Nullable Object other) {
    return getClass().isInstance(other);
  }
}
