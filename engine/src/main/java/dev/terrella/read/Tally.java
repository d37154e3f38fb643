package dev.terrella.read;

import dev.terrella.Explanation;
import dev.terrella.Explanation.Outcome;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.LayerState;
import dev.terrella.query.plan.Observer;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.rtree.Node;
import org.jspecify.annotations.Nullable;

/** Counts how a query's candidates were settled, and passes each on to a listener. */
final class Tally implements Observer {
  private final LayerState layer;
  private final Explanation.@Nullable Listener listener;
  long acceptedEarly;
  long rejectedEarly;
  long exactTests;

  Tally(LayerState layer, Explanation.@Nullable Listener listener) {
    this.layer = layer;
    this.listener = listener;
  }

  @Override
  public void settled(Node leaf, long slots, boolean exactly, boolean accepted) {
    Outcome outcome = count(Long.bitCount(slots), exactly, accepted);
    for (long rest = slots; listener != null && rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      listener.candidate(layer.id(leaf, slot), leaf.lon(slot), leaf.lat(slot), outcome);
    }
  }

  @Override
  public void settled(long record, boolean exactly, boolean accepted) {
    Outcome outcome = count(1, exactly, accepted);
    if (listener != null) {
      FeatureRecord found = layer.record(record);
      EncodedShape shape = found.shape();
      if (shape != null && shape.box() != null) {
        listener.candidate(found.id(), shape.lon(), shape.lat(), outcome);
      }
    }
  }

  private Outcome count(int candidates, boolean exactly, boolean accepted) {
    if (exactly) {
      exactTests += candidates;
      return accepted ? Outcome.ACCEPTED_EXACTLY : Outcome.REJECTED_EXACTLY;
    }
    if (accepted) {
      acceptedEarly += candidates;
      return Outcome.ACCEPTED_EARLY;
    }
    rejectedEarly += candidates;
    return Outcome.REJECTED_EARLY;
  }
}
