package dev.terrella.query.access;

import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import java.util.Iterator;
import java.util.List;

/** The features of several hits, one after another. */
public final class InTurn implements Hits {
  private final Iterator<? extends Hits> rest;
  private Hits current;

  /** Takes one part or more. */
  public InTurn(List<? extends Hits> parts) {
    rest = parts.iterator();
    current = rest.next();
  }

  @Override
  public boolean next() {
    while (!current.next()) {
      if (!rest.hasNext()) {
        return false;
      }
      current = rest.next();
    }
    return true;
  }

  @Override
  public long record() {
    return current.record();
  }

  @Override
  public Hit hit() {
    return current.hit();
  }

  @Override
  public long count() {
    long count = current.count();
    while (rest.hasNext()) {
      count += rest.next().count();
    }
    return count;
  }
}
