package dev.terrella.query.plan;

import dev.terrella.query.filter.ExactFilter;
import dev.terrella.query.filter.PreparedWindow;
import dev.terrella.query.question.Question;
import dev.terrella.query.question.Strategy;
import dev.terrella.query.question.Topology;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.query.table.Shortlist;
import dev.terrella.sphere.codec.InteriorCells;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.relate.Verdict;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Answers one question for one point after another. Where the layer's cells have a {@link
 * Shortlist} it needs no plan and no descent, and most often no test. Not thread-safe.
 */
public final class PointSearch implements Hits {
  private static final Hit[] NO_HITS = {};
  private static final Shortlist.Slot[] NO_SLOTS = {};

  private final ShapeTable table;
  private final Question question;
  private final @Nullable LongPredicate keepsRecord;

  /** The relation with the point first, or null if a shortlist may lack some results. */
  private final @Nullable Topology ofPoint;

  private Hit[] around = NO_HITS;
  private Shortlist.Slot[] unsure = NO_SLOTS;
  private int next;
  private double lon;
  private double lat;
  private @Nullable Vertex vertex;
  private @Nullable Hit current;

  public PointSearch(ShapeTable table, Question question, @Nullable LongPredicate keepsRecord) {
    this.table = table;
    this.question = question;
    this.keepsRecord = keepsRecord;
    ofPoint = suits(question) && !table.tree.isEmpty() ? (Topology) question.reversed() : null;
  }

  /** Tells whether only what meets a point can answer a question. */
  public static boolean suits(Question question) {
    return question instanceof Topology topology && topology.whenApart == Verdict.NO;
  }

  /** Returns the results for a vertex's coordinates, which are valid until the next call. */
  public Hits at(double pointLon, double pointLat) {
    Shortlist list = ofPoint == null ? null : table.shortlist(pointLon, pointLat);
    if (list == null || ofPoint == null || ofPoint.whenInside == Verdict.UNSURE) {
      PreparedWindow window = new PreparedWindow(new Vertex(pointLon, pointLat));
      return new Search(Planner.plan(table, window, question, Strategy.AUTO), keepsRecord, null);
    }
    around = ofPoint.whenInside == Verdict.YES ? list.around : NO_HITS;
    unsure = list.unsure;
    next = 0;
    lon = pointLon;
    lat = pointLat;
    vertex = null;
    return this;
  }

  @Override
  public boolean next() {
    while (next < around.length + unsure.length) {
      int at = next++;
      Hit hit = at < around.length ? around[at] : unsure[at - around.length].hit();
      if ((keepsRecord == null || keepsRecord.test(hit.record()))
          && (at < around.length || test(unsure[at - around.length]))) {
        current = hit;
        return true;
      }
    }
    return false;
  }

  private boolean test(Shortlist.Slot entry) {
    Vertex point = vertex != null ? vertex : new Vertex(lon, lat);
    vertex = point;
    InteriorCells cells = table.cells(entry.leaf(), entry.slot());
    Topology topology = Objects.requireNonNull(ofPoint);
    Verdict verdict =
        cells == null ? Verdict.UNSURE : topology.when(cells.place(point.x, point.y, point.z));
    if (verdict != Verdict.UNSURE) {
      return verdict == Verdict.YES;
    }
    return new ExactFilter(table, new PreparedWindow(point), (Topology) question, null)
        .test(entry.leaf(), entry.slot());
  }

  @Override
  public long record() {
    return hit().record();
  }

  @Override
  public Hit hit() {
    return Objects.requireNonNull(current);
  }
}
