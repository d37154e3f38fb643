package dev.terrella.read;

import dev.terrella.codec.UnstorableException;
import dev.terrella.codec.ValueKeys;
import dev.terrella.layer.LayerState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Conditions on properties, all of which must hold. */
public record Where(List<Term> terms) {
  public static final Where ANY = new Where(List.of());

  /** A property must have a value with one of the keys. The wording is for plans. */
  record Term(String property, List<byte[]> keys, String wording) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Term term
          && property.equals(term.property)
          && Arrays.deepEquals(keys.toArray(), term.keys.toArray());
    }

    @Override
    public int hashCode() {
      return 31 * property.hashCode() + Arrays.deepHashCode(keys.toArray());
    }
  }

  public Where and(String property, @Nullable Object value) {
    try {
      return and(new Term(property, List.of(ValueKeys.of(value)), property + "=" + value));
    } catch (UnstorableException e) {
      throw new IllegalArgumentException("where " + property + ": " + e.getMessage(), e);
    }
  }

  public Where andText(String property, String text) {
    return and(new Term(property, ValueKeys.ofText(text), property + "=" + text));
  }

  private Where and(Term term) {
    List<Term> more = new ArrayList<>(terms);
    more.add(term);
    return new Where(List.copyOf(more));
  }

  /** Returns the test of a layer's records, or null if there is nothing to test. */
  public @Nullable LongPredicate on(LayerState layer) {
    return terms.isEmpty() ? null : record -> holds(layer, record);
  }

  boolean holds(LayerState layer, long record) {
    for (Term term : terms) {
      if (!layer.matches(record, term.property, term.keys)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Term term : terms) {
      text.append(text.isEmpty() ? " where " : " and ").append(term.wording);
    }
    return text.toString();
  }
}
