package dev.terrella.query.join;

import dev.terrella.query.table.Hit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/** Some windows of a join. It pauses after a batch of rows, so that memory stays bounded. */
final class PairJob implements Runnable {
  private static final int BATCH_ROWS = 4096;

  private final PairSearch join;
  private final Pairing.Rows kind;
  private final List<Lead> leads;
  private final Partners partners;
  private final boolean counting;
  private int done;

  /** Whether the partners of the next lead are partly given. */
  private boolean paused;

  private List<PairSearch.Row> rows = new ArrayList<>();
  private long count;

  PairJob(PairSearch join, List<Lead> leads, boolean counting) {
    this.join = join;
    this.leads = leads;
    this.counting = counting;
    kind = join.pairing.rows();
    partners = new Partners(join);
  }

  @Override
  public void run() {
    LongPredicate keeps = join.windows.chosen() == null ? join.windows.keepsRecord() : null;
    while (!isFinished() && rows.size() < BATCH_ROWS) {
      Lead lead = leads.get(done);
      if (paused) {
        addPairs(lead.hit());
      } else if (keeps == null || keeps.test(lead.hit().record())) {
        partners.start(lead);
        take(lead.hit());
      }
      done += paused ? 0 : 1;
    }
  }

  private void take(Hit window) {
    if (kind == Pairing.Rows.UNMATCHED) {
      if (!partners.next()) {
        addAlone(window, 0);
      }
    } else if (kind == Pairing.Rows.COUNTS) {
      addAlone(window, partners.count());
    } else if (counting) {
      count += Math.max(partners.count(), kind == Pairing.Rows.PAIRS ? 0 : 1);
    } else {
      addPairs(window);
    }
  }

  private void addPairs(Hit window) {
    paused = true;
    while (rows.size() < BATCH_ROWS) {
      if (!partners.next()) {
        paused = false;
        if (partners.given() == 0 && kind == Pairing.Rows.PAIRS_AND_UNMATCHED) {
          addAlone(window, 0);
        }
        return;
      }
      rows.add(join.pair(window, partners.hit(), partners.metres()));
    }
  }

  private void addAlone(Hit window, long found) {
    count++;
    if (!counting) {
      rows.add(new PairSearch.Row(window, null, Double.NaN, found));
    }
  }

  boolean isFinished() {
    return done == leads.size();
  }

  List<PairSearch.Row> takeRows() {
    List<PairSearch.Row> taken = rows;
    rows = new ArrayList<>();
    return taken;
  }

  long count() {
    return count;
  }
}
