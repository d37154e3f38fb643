package dev.terrella.sql.run;

import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import dev.terrella.sql.value.Texts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value for each row. Its operands are of exactly the types that its operator takes. */
public sealed interface Expr {
  SqlType type();

  default List<Expr> operands() {
    return List.of();
  }

  record Column(int index, SqlType type, String name) implements Expr {
    public Column at(int other) {
      return new Column(other, type, name);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  record Constant(@Nullable Object value, SqlType type) implements Expr {
    public static final Constant NULL = new Constant(null, SqlType.NULL);

    @Override
    public String toString() {
      return value == null
          ? "NULL"
          : type.isNumber() || type == SqlType.BOOLEAN
              ? Texts.of(value)
              : SqlError.quote(Texts.of(value));
    }
  }

  /**
   * A parameter, or a value of an outer row.
   *
   * @param isOuter whether it changes during a run
   */
  record Slot(int index, SqlType type, String name, boolean isOuter) implements Expr {
    @Override
    public String toString() {
      return name;
    }
  }

  record Call(Operator operator, List<Expr> operands, SqlType type) implements Expr {
    @Override
    public String toString() {
      return operator.describe(this);
    }
  }

  /** Tells whether this is a call of an operator or a function, by its name in lower case. */
  default boolean calls(String name) {
    return this instanceof Call call && call.operator().word().equals(name);
  }

  default Expr operand(int index) {
    return operands().get(index);
  }

  /** Returns this and all that it is made of. */
  default Stream<Expr> parts() {
    List<Expr> parts = new ArrayList<>(List.of(this));
    for (int i = 0; i < parts.size(); i++) {
      parts.addAll(parts.get(i).operands());
    }
    return parts.stream();
  }

  default BitSet columns() {
    return columnsOf(List.of(this));
  }

  static BitSet columnsOf(List<? extends Expr> expressions) {
    BitSet columns = new BitSet();
    for (Expr expression : expressions) {
      if (expression instanceof Column column) {
        columns.set(column.index());
      } else if (expression instanceof Call call) {
        columns.or(columnsOf(call.operands()));
      }
    }
    return columns;
  }

  /** Returns the outer values that it reads. */
  default Set<Slot> outer() {
    Set<Slot> slots = new LinkedHashSet<>();
    if (this instanceof Slot slot && slot.isOuter()) {
      slots.add(slot);
    } else if (this instanceof Call call) {
      slots.addAll(call.operator().outer());
      call.operands().forEach(operand -> slots.addAll(operand.outer()));
    }
    return slots;
  }

  /** Tells whether it may give another value each time, so that it cannot be moved or kept. */
  default boolean isVolatile() {
    return calls("random")
        || calls("gen_random_uuid")
        || operands().stream().anyMatch(Expr::isVolatile);
  }

  /** Tells whether it is the same for every row of one opening of a step. */
  default boolean isFixed() {
    return columns().isEmpty() && !isVolatile();
  }

  /** Replaces each part for which there is a replacement, the outermost first. */
  default Expr replace(Function<Expr, @Nullable Expr> replacement) {
    Expr replaced = replacement.apply(this);
    if (replaced == null && this instanceof Call call) {
      return new Call(
          call.operator(),
          call.operands().stream().map(operand -> operand.replace(replacement)).toList(),
          type());
    }
    return replaced == null ? this : replaced;
  }

  default Expr replaceColumns(Function<Column, Expr> replacement) {
    return replace(part -> part instanceof Column column ? replacement.apply(column) : null);
  }

  default Expr shifted(int by) {
    return replaceColumns(column -> column.at(column.index() + by));
  }
}
