package dev.terrella.codec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A feature's properties, known to be storable, but not yet tied to a layer's {@link Schema}. */
public final class EncodedProperties {
  private static final EncodedProperties NONE =
      new EncodedProperties(new String[0], new byte[0], new byte[0], false);

  final String[] names;
  final byte[] tags;
  final byte[] values;

  /** Whether some value has a type that version 1 of the format lacks. */
  public final boolean needsVersion2;

  private EncodedProperties(String[] names, byte[] tags, byte[] values, boolean needsVersion2) {
    this.needsVersion2 = needsVersion2;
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
    boolean needsVersion2 = false;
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
      needsVersion2 |= tags[i] >= Values.LIST && Values.needsVersion2(property.getValue());
      i++;
    }
    return new EncodedProperties(names, tags, values.toArray(), needsVersion2);
  }

  /** Returns roughly how much memory this holds. */
  public long heldBytes() {
    return values.length + (long) Long.BYTES * names.length;
  }
}
