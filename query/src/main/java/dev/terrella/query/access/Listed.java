package dev.terrella.query.access;

import dev.terrella.query.table.Hits;

/** The features at some addresses. */
public final class Listed implements Hits {
  private final long[] records;
  private int at = -1;

  public Listed(long[] records) {
    this.records = records;
  }

  @Override
  public boolean next() {
    return ++at < records.length;
  }

  @Override
  public long record() {
    return records[at];
  }
}
