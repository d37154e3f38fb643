package dev.terrella.read;

import dev.terrella.query.join.Pairing;

/** What a join asks, and of which features of each layer. */
public record JoinSpec(Pairing pairing, QuerySpec first, QuerySpec second) {
  public JoinSpec withRows(Pairing.Rows rows) {
    return new JoinSpec(pairing.withRows(rows), first, second);
  }
}
