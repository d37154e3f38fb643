package dev.terrella;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Features to load, read once, by one thread. It knows where each came from, for messages. */
public interface FeatureSource extends AutoCloseable {
  /**
   * Returns the next feature, or null at the end. Its geometry must not be changed afterwards, as a
   * load reads it later, on another thread.
   *
   * @throws InvalidFeatureException if this row is bad; the next call goes on after it
   * @throws InvalidDataException if nothing more can be read
   */
  @Nullable Feature next();

  /**
   * Tells the source, before its first feature, that these rules will replace its features' own. A
   * load calls it if it has {@link LoadOptions#withRules}. A source whose shells run clockwise by
   * convention can then turn them, and one that wraps another should pass the call on.
   */
  default void expectRules(ShapeRules rules) {}

  /** Returns a token for the place of the last feature returned. Tokens grow as reading goes on. */
  long position();

  /** Words a token from {@link #position}, as in "roads.csv, line 12". Works after the end too. */
  String describe(long position);

  /** Releases what the source holds. */
  @Override
  void close();

  /** Returns a source of features that are already in Java. A null among them is a bad row. */
  static FeatureSource of(Iterable<Feature> features) {
    Iterator<Feature> iterator = features.iterator();
    return new FeatureSource() {
      private long count;

      @Override
      public @Nullable Feature next() {
        if (!iterator.hasNext()) {
          return null;
        }
        count++;
        Feature feature = iterator.next();
        if (feature == null) {
          throw new InvalidFeatureException(describe(count) + " is null");
        }
        return feature;
      }

      @Override
      public long position() {
        return count;
      }

      @Override
      public String describe(long position) {
        return "feature " + position;
      }

      @Override
      public void close() {}
    };
  }
}
