package dev.terrella.query.condition;

import dev.terrella.query.condition.Term.Call;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Words a term for people, much as CQL2 writes it. Long lists are cut short. */
public final class Wording {
  private static final int MOST_ITEMS = 10;

  private Wording() {}

  public static String of(Term term) {
    if (term instanceof Term.Constant constant) {
      return value(constant.value());
    } else if (term instanceof Term.Property property) {
      String name = property.name();
      return name.matches("[\\p{L}_][\\p{L}\\d_:]*")
          ? name
          : '"' + name.replace("\"", "\"\"") + '"';
    } else if (term instanceof Term.Spatial spatial) {
      return spatial.relation() + " " + spatial.window().figure();
    } else if (term instanceof Term.Metres metres) {
      return "metres to " + metres.window().figure();
    } else if (term instanceof Term.Holds holds) {
      return holds.property() + "=" + holds.values().get(0);
    } else if (term instanceof Term.Part part) {
      return "part " + part.index() + " of " + part.count();
    } else if (term instanceof Call call) {
      return call(call);
    }
    return term == Term.Own.ID ? "id" : "geom IS NOT NULL";
  }

  private static String call(Call call) {
    String symbol = call.operator().symbol;
    return switch (call.operator()) {
      case NOT -> "NOT " + operand(call.first());
      case IS_NULL -> operand(call.first()) + " IS NULL";
      case MEMBER -> operand(call.first()) + "[" + of(call.second()) + "]";
      case BEFORE, CONTAINS_ALL, CONTAINS_ANY, CASELESS, UNACCENTED, LIST ->
          symbol + listed(call.operands().stream().map(Wording::of).toList());
      case AND, OR ->
          String.join(" " + symbol + " ", call.operands().stream().map(Wording::clause).toList());
      default -> operand(call.first()) + " " + symbol + " " + operand(call.second());
    };
  }

  private static String clause(Term term) {
    boolean chain = Terms.conjuncts(term).size() > 1 || Terms.disjuncts(term).size() > 1;
    return chain ? "(" + of(term) + ")" : of(term);
  }

  private static String operand(Term term) {
    boolean infix = term instanceof Call call && call.operator().compareTo(Operator.CASELESS) < 0;
    return infix ? "(" + of(term) + ")" : of(term);
  }

  private static String value(@Nullable Object value) {
    if (value instanceof String text) {
      return "'" + text.replace("'", "''") + "'";
    } else if (value instanceof Temporal time) {
      return (time instanceof LocalDate ? "DATE('" : "TIMESTAMP('") + time + "')";
    } else if (value instanceof TemporalAmount) {
      return "DURATION('" + value + "')";
    } else if (value instanceof byte[] bytes) {
      return "X'" + HexFormat.of().formatHex(bytes) + "'";
    } else if (value instanceof List<?> list) {
      return listed(list.stream().limit(MOST_ITEMS + 1).map(Wording::value).toList());
    }
    return value == null ? "NULL" : value.toString();
  }

  private static String listed(List<String> items) {
    StringJoiner text = new StringJoiner(", ", "(", items.size() > MOST_ITEMS ? ", ...)" : ")");
    items.stream().limit(MOST_ITEMS).forEach(text::add);
    return text.toString();
  }
}
