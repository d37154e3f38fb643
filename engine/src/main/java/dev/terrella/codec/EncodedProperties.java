package dev.terrella.codec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A feature's properties, known to be storable, but not yet tied to a layer's {@link Schema}. */
public final class EncodedProperties {
  private static final EncodedProperties NONE =
      new EncodedProperties(new String[0], new byte[0], new byte[0]);

  final String[] names;
  final byte[] tags;
  final byte[] values;

  private EncodedProperties(String[] names, byte[] tags, byte[] values) {
    this.names = names;
    this.tags = tags;
    this.values = values;
  }

  /**
   * Encodes the values.
   *
   * @throws UnstorableException with the name of the first property that cannot be stored
   */
  public static EncodedProperties of(Map<String, ? extends @Nullable Object> properties) {
    if (properties.isEmpty()) {
      return NONE;
    }
    String[] names = new String[properties.size()];
    byte[] tags = new byte[names.length];
    ByteSink values = new ByteSink();
    long nameChars = 0;
    int i = 0;
    for (Map.Entry<String, ? extends @Nullable Object> property : properties.entrySet()) {
      names[i] = Values.name(property.getKey());
      nameChars += names[i].length();
      Values.checkSize(nameChars);
      try {
        tags[i] = (byte) Values.write(values, property.getValue(), 0);
      } catch (UnstorableException e) {
        throw new UnstorableException("property '" + names[i] + "': " + e.getMessage());
      }
      i++;
    }
    return new EncodedProperties(names, tags, values.toArray());
  }

  /** Returns roughly how much memory this holds. */
  public long heldBytes() {
    return values.length + (long) Long.BYTES * names.length;
  }
}
