package dev.terrella.spark.join;

import dev.terrella.spark.place.Item;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.jspecify.annotations.Nullable;

/**
 * A row of the answer, or what one cell knows of a probe that went to several.
 *
 * @param serial that probe's, or {@link #SETTLED} for a row of the answer
 * @param metres how far a near partner is
 * @param probe its row. Of a probe's unsettled findings, only the first has it.
 * @param matched whether a probe that is given alone has partners
 */
record Finding(
    long serial,
    double metres,
    @Nullable UnsafeRow probe,
    @Nullable Item partner,
    boolean matched) {
  static final long SETTLED = -1;

  static Finding pair(UnsafeRow probe, Item partner) {
    return new Finding(SETTLED, 0, probe, partner, true);
  }

  static Finding alone(UnsafeRow probe, boolean matched) {
    return new Finding(SETTLED, 0, probe, null, matched);
  }

  /** It sorts before the probe's partners. */
  static Finding opening(Item probe) {
    return new Finding(probe.serial, -1, probe.row, null, false);
  }

  /** The partner is null if all that matters is that there is one. */
  static Finding candidate(Item probe, @Nullable Item partner, double metres) {
    return new Finding(probe.serial, metres, null, partner, true);
  }
}
