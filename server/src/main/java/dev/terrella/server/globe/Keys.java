package dev.terrella.server.globe;

import dev.terrella.FeatureId;

/**
 * Ids as the page holds them. All are text, since JavaScript would round a long, and a mark before
 * a string tells it from the integer of the same digits.
 */
final class Keys {
  private static final String MARK = "'";

  private Keys() {}

  static String of(FeatureId id) {
    return id.isInteger() ? id.toString() : MARK + id;
  }

  static FeatureId id(String key) {
    return key.startsWith(MARK) ? FeatureId.of(key.substring(1)) : FeatureId.parse(key);
  }
}
