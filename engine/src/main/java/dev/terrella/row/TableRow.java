package dev.terrella.row;

import dev.terrella.rtree.Entry;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The properties of one row of a table, which shares its names with the others. Immutable, so a
 * feature need not copy it.
 */
public final class TableRow extends AbstractMap<String, @Nullable Object> {
  /** The names of a table's properties, in order. */
  public static final class Names {
    private final String[] inOrder;
    private final Map<String, Integer> places = new HashMap<>();

    /** Takes names that all differ. */
    public Names(List<String> names) {
      inOrder = names.toArray(String[]::new);
      for (String name : inOrder) {
        if (places.put(name, places.size()) != null) {
          throw new IllegalArgumentException("two properties are called " + name);
        }
      }
    }

    /** Takes over an array with a value for each name. */
    public TableRow row(@Nullable Object[] values) {
      return new TableRow(this, values);
    }
  }

  private final Names names;
  private final @Nullable Object[] values;

  private TableRow(Names names, @Nullable Object[] values) {
    this.names = names;
    this.values = values;
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return names.places.containsKey(name);
  }

  @Override
  public @Nullable Object get(@Nullable Object name) {
    Integer place = names.places.get(name);
    return place == null ? null : values[place];
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return values.length;
      }

      @Override
      public Iterator<Entry<String, @Nullable Object>> iterator() {
        return new Entries();
      }
    };
  }

  private final class Entries implements Iterator<Entry<String, @Nullable Object>> {
    private int next;

    @Override
    public boolean hasNext() {
      return next < values.length;
    }

    @Override
    public Entry<String, @Nullable Object> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      int at = next++;
      return new SimpleImmutableEntry<>(names.inOrder[at], values[at]);
    }
  }
}
