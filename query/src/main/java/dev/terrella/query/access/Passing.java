package dev.terrella.query.access;

import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** The features of other hits whose records pass a test. */
public final class Passing implements Hits {
  private final Hits hits;
  private final LongPredicate keepsRecord;

  private Passing(Hits hits, LongPredicate keepsRecord) {
    this.hits = hits;
    this.keepsRecord = keepsRecord;
  }

  /** With no test, all pass. */
  public static Hits of(Hits hits, @Nullable LongPredicate keepsRecord) {
    return keepsRecord == null ? hits : new Passing(hits, keepsRecord);
  }

  @Override
  public boolean next() {
    while (hits.next()) {
      if (keepsRecord.test(hits.record())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public long record() {
    return hits.record();
  }

  @Override
  public Hit hit() {
    return hits.hit();
  }
}
