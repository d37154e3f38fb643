package dev.terrella.codec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A layer's property names in the order in which they were first stored, and the tags that each has
 * held. It only grows. Thread-safe as long as nobody calls {@link #write}.
 *
 * <p>A record's properties are their count, a reference to each name, and then the values. A
 * reference is the name's number, counted from 1; or, for a name that did not fit here, 0 and the
 * name itself.
 */
public final class Schema {
  private static final int MAX_NAMES = 4096;
  private static final int MAX_NAME_CHARS = 256;
  static final int INLINE = 0;

  private final List<String> names = new ArrayList<>();
  private final List<Integer> tagSets = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Reads what {@link #encode} wrote. */
  public static Schema decode(ByteSource in) {
    Schema schema = new Schema();
    for (int left = in.getCount(); left > 0; left--) {
      schema.add(in.getText(), in.getCount());
    }
    return schema;
  }

  /** Returns a schema to read records by, when no more than the first of their names are known. */
  public static Schema guessed(List<String> firstNames) {
    Schema schema = new Schema();
    for (int number = 1; number <= MAX_NAMES; number++) {
      String name = number <= firstNames.size() ? firstNames.get(number - 1) : "property " + number;
      while (schema.numbers.containsKey(name)) {
        name += "_";
      }
      schema.add(name, 0);
    }
    return schema;
  }

  public void encode(ByteSink out) {
    out.putUnsigned(names.size());
    for (int i = 0; i < names.size(); i++) {
      out.putText(names.get(i)).putUnsigned(tagSets.get(i));
    }
  }

  public Schema copy() {
    Schema copy = new Schema();
    copy.names.addAll(names);
    copy.tagSets.addAll(tagSets);
    copy.numbers.putAll(numbers);
    return copy;
  }

  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /** Tells whether the name at an index of {@link #names} has held a value with the tag. */
  public boolean hasHeld(int index, int tag) {
    return (tagSets.get(index) >> tag & 1) != 0;
  }

  private int add(String name, int tagSet) {
    names.add(name);
    tagSets.add(tagSet);
    numbers.put(name, names.size());
    return names.size();
  }

  /** Writes a record's properties, and learns their names and tags. */
  public void write(ByteSink out, EncodedProperties properties) {
    out.putUnsigned(properties.names.length);
    for (int i = 0; i < properties.names.length; i++) {
      String name = properties.names[i];
      int number = learn(name, properties.tags[i]);
      out.putUnsigned(number);
      if (number == INLINE) {
        out.putText(name);
      }
    }
    out.put(properties.values);
  }

  /** Learns a name and a tag with no record, and tells whether there was room for the name. */
  public boolean declare(String name, int tag) {
    return learn(name, tag) != INLINE;
  }

  private int learn(String name, int tag) {
    int number = numbers.getOrDefault(name, INLINE);
    if (number == INLINE && names.size() < MAX_NAMES && name.length() <= MAX_NAME_CHARS) {
      number = add(name, 0);
    }
    if (number != INLINE && !hasHeld(number - 1, tag)) {
      tagSets.set(number - 1, tagSets.get(number - 1) | 1 << tag);
    }
    return number;
  }

  /** Tells whether another has the same names, with the same tags. */
  public boolean sameAs(Schema other) {
    return names.equals(other.names) && tagSets.equals(other.tagSets);
  }

  /** Reads a record's properties. */
  public Map<String, @Nullable Object> read(ByteSource in) {
    String[] found = new String[in.getCount()];
    for (int i = 0; i < found.length; i++) {
      int number = in.getCount();
      found[i] = number == INLINE ? in.getText() : names.get(number - 1);
    }
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    for (String name : found) {
      properties.put(name, Values.read(in));
    }
    return properties;
  }

  /** Returns a finder of one property in this schema's records. */
  public Column column(String name) {
    int number = numbers.getOrDefault(name, INLINE);
    boolean listable = names.size() < MAX_NAMES && name.length() <= MAX_NAME_CHARS;
    return new Column(name, number, number != INLINE ? tagSets.get(number - 1) : listable ? 0 : -1);
  }
}
