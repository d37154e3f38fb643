package dev.terrella.query.join;

import dev.terrella.query.question.Question;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.query.table.Hit;
import dev.terrella.query.work.Workers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the shapes of two layers. Each shape of the one that leads is prepared once, as a window
 * onto the other. Not thread-safe, though it works on all cores.
 */
public final class PairSearch implements AutoCloseable {
  /**
   * A row of a join.
   *
   * @param second null for a first that is unmatched or counted
   * @param metres NaN unless it was measured
   * @param partners the count, where they are counted
   */
  public record Row(Hit first, @Nullable Hit second, double metres, long partners) {}

  /** A job takes windows until their weights reach this, which is some tenths of a millisecond. */
  private static final int JOB_WEIGHT = 256;

  final Side windows;
  final Side others;
  final Pairing pairing;

  /** What is asked of the other layer's shapes and each window. */
  final Question question;

  private final boolean firstLeads;
  private final Leads leads;
  private final Workers<PairJob> workers = new Workers<>();
  private boolean counting;

  public PairSearch(Side first, Pairing pairing, Side second, boolean firstLeads) {
    this.pairing = pairing;
    this.firstLeads = firstLeads;
    windows = firstLeads ? first : second;
    others = firstLeads ? second : first;
    question = firstLeads ? pairing.question().reversed() : pairing.question();
    leads = new Leads(windows, others.table(), question, pairing);
  }

  private @Nullable PairJob nextJob() {
    List<Lead> taken = new ArrayList<>();
    for (int weight = 0; weight < JOB_WEIGHT; ) {
      Lead lead = leads.next();
      if (lead == null) {
        break;
      }
      taken.add(lead);
      weight += weight(lead);
    }
    return taken.isEmpty() ? null : new PairJob(this, taken, counting);
  }

  private static int weight(Lead lead) {
    int flags = lead.hit().flags();
    if ((flags & EncodedShape.LARGE) != 0) {
      return JOB_WEIGHT;
    }
    return (flags & EncodedShape.POINT) != 0 ? 2 : 8;
  }

  Row pair(Hit window, Hit other, double metres) {
    return firstLeads ? new Row(window, other, metres, 0) : new Row(other, window, metres, 0);
  }

  private @Nullable PairJob nextDone() {
    while (workers.wantsMore()) {
      PairJob job = nextJob();
      if (job == null) {
        break;
      }
      workers.submit(job);
    }
    return workers.take();
  }

  /** Returns the next rows, in an order that depends only on the trees; none at the end. */
  public List<Row> next() {
    for (PairJob job = nextDone(); job != null; job = nextDone()) {
      List<Row> rows = job.takeRows();
      if (!job.isFinished()) {
        // A feature's partners stay together where the first layer must lead.
        workers.submit(job, !pairing.eitherMayLead());
      }
      if (!rows.isEmpty()) {
        return rows;
      }
    }
    return List.of();
  }

  /** Runs the join, and counts its rows. */
  public long count() {
    counting = true;
    long count = 0;
    for (PairJob job = nextDone(); job != null; job = nextDone()) {
      count += job.count();
    }
    return count;
  }

  /** Stops the work, and returns once no other thread reads either layer. */
  @Override
  public void close() {
    leads.clear();
    workers.cancel();
  }
}
