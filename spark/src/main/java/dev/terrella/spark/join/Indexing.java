package dev.terrella.spark.join;

/** Which side is indexed, and how that reaches the other's rows. A plan shows these names. */
enum Indexing {
  BROADCAST_LEFT,
  BROADCAST_RIGHT,
  PARTITIONED_LEFT,
  PARTITIONED_RIGHT;

  static Indexing of(boolean left, boolean broadcast) {
    return broadcast
        ? (left ? BROADCAST_LEFT : BROADCAST_RIGHT)
        : (left ? PARTITIONED_LEFT : PARTITIONED_RIGHT);
  }

  boolean isLeft() {
    return this == BROADCAST_LEFT || this == PARTITIONED_LEFT;
  }

  boolean isBroadcast() {
    return this == BROADCAST_LEFT || this == BROADCAST_RIGHT;
  }
}
