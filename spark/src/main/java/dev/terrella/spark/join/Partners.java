package dev.terrella.spark.join;

import static java.util.Objects.requireNonNull;

import dev.terrella.Earth;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Nearest;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.bridge.Tasks;
import dev.terrella.spark.place.Item;
import dev.terrella.spark.value.Shapes;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.catalyst.expressions.BasePredicate;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.catalyst.expressions.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the partners of one probe after another in an index, for one task. */
final class Partners {
  private final Question question;
  private final Earth earth;
  private final Index index;
  private final Layer layer;
  private final int cell;
  private final @Nullable BasePredicate rest;
  private final JoinedRow pair = new JoinedRow();

  private Relation relation;
  private double relationMetres;

  /** What was found all at once, for a point or as the nearest. */
  private long[] ids = new long[16];

  private double[] distances = new double[16];
  private int found;
  private int taken;

  /** What is found as it is asked for, as a large shape may have any number of partners. */
  private @Nullable Stream<FeatureId> stream;

  private Iterator<FeatureId> streamed = Collections.emptyIterator();

  private @Nullable Item probe;
  private int probeHash;

  /** The distance of the last of the nearest that was given. */
  double metres;

  Partners(Pass pass, Index index, int cell) {
    question = pass.question();
    earth = question.asked().earth();
    this.index = index;
    TaskContext task = TaskContext.get();
    layer = index.layer.stoppedBy(task::isInterrupted);
    this.cell = cell;
    rest =
        question.rest() == null
            ? null
            : Predicate.create(
                question.rest(),
                Scala.seq(Scala.concat(pass.probeColumns(), pass.partnerColumns())));
    relation = question.asked().relation(0);
    Tasks.atEnd(this::stop);
  }

  void start(Item item) {
    stop();
    probe = item;
    if (item.wkb == null) {
      return;
    }
    probeHash = item.isCopied() ? Arrays.hashCode(item.wkb) : 0;
    if (question.nearest() > 0) {
      findNearest(item.window());
      return;
    }
    double asked = question.indexedDistance() ? index.metres : item.metres;
    if (asked != relationMetres) {
      relation = question.asked().relation(asked);
      relationMetres = asked;
    }
    double[] point = Shapes.lonLat(item.wkb);
    Window window = point == null ? item.window() : null;
    if (point != null) {
      index.layer.idsAt(relation, point, (id, unused) -> add(id, 0));
    } else if (window != null) {
      stream = layer.ids(Query.of(relation, window));
      streamed = stream.iterator();
    }
  }

  private void findNearest(@Nullable Window window) {
    if (window != null) {
      layer
          .ids(Nearest.to(window).on(earth).limit(question.nearest()))
          .forEach(near -> add(near.value(), near.metres()));
    }
  }

  private void add(FeatureId id, double distance) {
    if (found == ids.length) {
      ids = Arrays.copyOf(ids, 2 * found);
      distances = Arrays.copyOf(distances, 2 * found);
    }
    ids[found] = id.asLong();
    distances[found++] = distance;
  }

  private void stop() {
    found = 0;
    taken = 0;
    if (stream != null) {
      stream.close();
      stream = null;
      streamed = Collections.emptyIterator();
    }
  }

  /** Returns null once there are no more. */
  @Nullable Item next() {
    Item asking = requireNonNull(probe);
    while (taken < found || streamed.hasNext()) {
      metres = taken < found ? distances[taken] : 0;
      Item partner = index.item(taken < found ? ids[taken++] : streamed.next().asLong());
      if (isReportedHere(asking, partner)
          && (rest == null || rest.eval(pair.apply(asking.row, partner.row)))) {
        return partner;
      }
    }
    return null;
  }

  /**
   * Every cell that has both finds the pair, as each has the whole shapes. They agree on one to
   * report it, with no word between them.
   */
  private boolean isReportedHere(Item asking, Item partner) {
    if (!asking.isCopied() || !partner.isCopied()) {
      return true;
    }
    int[] fewer = asking.cells.length < partner.cells.length ? asking.cells : partner.cells;
    int[] more = asking.cells.length < partner.cells.length ? partner.cells : asking.cells;
    int first = Math.floorMod(probeHash, fewer.length);
    for (int i = 0; ; i++) {
      int candidate = fewer[(first + i) % fewer.length];
      if (Arrays.binarySearch(more, candidate) >= 0) {
        return candidate == cell;
      }
    }
  }
}
