package dev.terrella.sql.session;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.InvalidDataException;
import dev.terrella.Transaction;
import dev.terrella.sql.table.Column;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.text.Token;
import org.jspecify.annotations.Nullable;

/**
 * The engine's open transaction, which counts its changes, so that a failed statement can tell if
 * it made any.
 */
final class Writing {
  final Transaction transaction;
  private long changes;

  /** The table that rows were last put in, if putting more cannot change its columns. */
  private @Nullable Table settled;

  Writing(Transaction transaction) {
    this.transaction = transaction;
  }

  long changes() {
    return changes;
  }

  /** Returns the transaction, to make a change that may alter a table's columns. */
  Transaction change() {
    changes++;
    settled = null;
    return transaction;
  }

  FeatureId put(Table table, Feature feature) {
    changes++;
    try {
      return transaction.put(table.name(), feature);
    } catch (InvalidDataException refused) {
      changes--;
      throw refused;
    }
  }

  /** Returns the layer that a name must mean. It reads nothing of it, as it may be damaged. */
  String layer(Token name) {
    String layer = find(name);
    if (layer == null) {
      throw Table.missing(name.text(), transaction.layerNames()).near(name.offset());
    }
    return layer;
  }

  /** Returns the layer that a name means, or null. */
  @Nullable String find(Token name) {
    return Queries.layerOf(name, transaction.layerNames());
  }

  /**
   * Reading a layer's schema makes the engine write out what it holds back, so it is done seldom.
   */
  Table table(Token name) {
    if (settled != null && settled.name().equals(name.text())) {
      return settled;
    }
    Table table = Table.of(transaction.layer(layer(name)));
    settled =
        table.size() > 0
                && table.columns().stream()
                    .allMatch(column -> column.storage() == Column.Storage.FAITHFUL)
            ? table
            : null;
    return table;
  }
}
