package dev.terrella.query.join;

import dev.terrella.query.plan.Search;
import dev.terrella.query.table.Hit;
import dev.terrella.rtree.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some windows of a join. It pauses after a batch of pairs, so that memory stays bounded. */
final class PairJob implements Runnable {
  private static final int BATCH_PAIRS = 4096;

  private final PairSearch join;
  private final List<PairSearch.Lead> leads;
  private final boolean counting;
  private int done;
  private @Nullable Search search;
  private List<PairSearch.Pair> pairs = new ArrayList<>();
  private long count;

  PairJob(PairSearch join, List<PairSearch.Lead> leads, boolean counting) {
    this.join = join;
    this.leads = leads;
    this.counting = counting;
  }

  @Override
  public void run() {
    while (!isFinished() && pairs.size() < BATCH_PAIRS) {
      PairSearch.Lead lead = leads.get(done);
      Search current = search != null ? search : join.search(lead);
      long slots = counting ? 0 : current.nextSlots();
      if (slots == 0) {
        count += counting ? current.count() : 0;
        search = null;
        done++;
        continue;
      }
      search = current;
      Hit window = Hit.of(lead.node(), lead.slot());
      for (Node leaf = current.leaf(); slots != 0; slots &= slots - 1) {
        pairs.add(join.pair(window, Hit.of(leaf, Long.numberOfTrailingZeros(slots))));
      }
    }
  }

  boolean isFinished() {
    return done == leads.size();
  }

  List<PairSearch.Pair> takePairs() {
    List<PairSearch.Pair> taken = pairs;
    pairs = new ArrayList<>();
    return taken;
  }

  long count() {
    return count;
  }
}
