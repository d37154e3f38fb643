package dev.terrella.query.nearest;

import dev.terrella.query.access.Source;
import dev.terrella.query.filter.PreparedWindow;
import dev.terrella.query.question.Nearness;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.query.table.Grid;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.CircleFigure;
import dev.terrella.sphere.measure.Distances;
import dev.terrella.sphere.measure.Globe;
import java.util.PriorityQueue;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Yields shapes in order of distance, lazily. Boxes are opened by their chord from the window, and
 * a measured shape comes out once every unopened box is surely farther. Not thread-safe.
 */
public final class NearestSearch {
  /** A shape and its distance. */
  public record Found(Hit hit, double metres) {}

  /** For more than this, keeping the best costs more memory than the bound is worth. */
  private static final int MOST_BOUNDED = 1_000_000;

  private final ShapeTable table;
  private final PreparedWindow window;
  private final Globe globe;
  private final @Nullable LongPredicate keepsRecord;
  private final BoxQueue boxes = new BoxQueue();
  private final PriorityQueue<Found> measured;

  /** The point that chords are measured from, if the window is one or is a circle around one. */
  private final @Nullable Vertex centre;

  private final double radiusMetres;

  /** Null if too many are wanted for a bound to help. */
  private final @Nullable Shortest shortest;

  /** How far a result may be, which shrinks once enough are found; and the same as a box's key. */
  private double limitMetres;

  private double limitChord;

  /** The last point that was measured, as many may lie at one. */
  private double lastLon = Double.NaN;

  private double lastLat;
  private double lastMetres;

  /**
   * Makes a search, which is empty until it is started.
   *
   * @param within the globe, and the greatest distance, which may be infinite
   * @param wanted no more than so many will be asked for
   */
  public NearestSearch(
      Source source,
      ShapeTable table,
      PreparedWindow window,
      Nearness within,
      long wanted,
      @Nullable LongPredicate keepsRecord) {
    shortest = wanted > 0 && wanted <= MOST_BOUNDED ? new Shortest(wanted) : null;
    this.table = table;
    this.window = window;
    this.keepsRecord = keepsRecord;
    globe = within.globe();
    measured =
        new PriorityQueue<>(
            (one, other) ->
                one.metres == other.metres
                    ? source.compareIds(one.hit, other.hit)
                    : one.metres < other.metres ? -1 : 1);
    if (window.point == null
        && window.figure() instanceof CircleFigure circle
        && circle.globe() == globe) {
      centre = circle.centre();
      radiusMetres = Distances.inclusive(circle.metres());
    } else {
      centre = window.point;
      radiusMetres = 0;
    }
    limitTo(Distances.inclusive(within.metres()));
  }

  /** Starts at the root. */
  public NearestSearch fromRoot() {
    return table.tree.isEmpty() ? this : from(table.tree.root());
  }

  /** Starts at a node, which must hold every result. */
  public NearestSearch from(Node start) {
    if (!window.isEmpty()) {
      open(start, -1);
    }
    return this;
  }

  private void limitTo(double metres) {
    limitMetres = metres;
    double chord = globe.chordSurelyBeyond(metres + radiusMetres);
    limitChord = chord < 2 ? chord : Double.POSITIVE_INFINITY;
  }

  /** Returns the next nearest shape, or null if there is no other. */
  public @Nullable Found next() {
    while (!boxes.isEmpty()) {
      double key = boxes.leastKey();
      double leastMetres = Math.max(0, globe.leastMetres(Math.sqrt(key)) - radiusMetres);
      Found best = measured.peek();
      if (leastMetres > limitMetres || (best != null && best.metres < leastMetres)) {
        break;
      }
      int number = boxes.firstNodeNumber();
      int box = boxes.firstBox();
      boxes.removeFirst();
      enter(boxes.node(number), number, box, key);
    }
    return measured.poll();
  }

  private void enter(Node node, int number, int box, double key) {
    if (box >= Node.FIRST_GROUP) {
      int first = (box - Node.FIRST_GROUP) * Node.GROUP_SLOTS;
      add(node, number, first, Math.min(node.size(), first + Node.GROUP_SLOTS), key);
    } else if (node.level() > 0) {
      open(table.tree.child(node, box), key);
    } else {
      measure(node, box);
    }
  }

  private void open(Node node, double key) {
    add(node, boxes.register(node), Node.FIRST_GROUP, Node.FIRST_GROUP + node.groupCount(), key);
  }

  /** Queues some boxes. In a leaf, one that is no farther than their parent is next anyway. */
  private void add(Node node, int number, int firstBox, int endBox, double parentKey) {
    boolean inLeaf = node.level() == 0;
    for (int box = firstBox; box < endBox; box++) {
      if (inLeaf && box < Node.FIRST_GROUP && losesTie(node, box)) {
        continue;
      }
      double key = centre != null ? Grid.chordSquared(node, box, centre) : key(node, box);
      if (inLeaf && BoxQueue.rounded(key) <= parentKey) {
        enter(node, number, box, parentKey);
      } else if (key <= limitChord * limitChord) {
        boxes.add(key, number, box);
      }
    }
  }

  /**
   * Tells whether an entry's id puts it after all that are wanted, at the least distance it has.
   */
  private boolean losesTie(Node leaf, int slot) {
    if (shortest == null) {
      return false;
    }
    boolean again = leaf.lon(slot) == lastLon && leaf.lat(slot) == lastLat && isPoint(leaf, slot);
    return (again || limitMetres == 0)
        && shortest.excludes(again ? lastMetres : 0, idOf(leaf, slot));
  }

  /** Returns no more than the squared chord from the window to a box. */
  private double key(Node node, int box) {
    Cap cap = Grid.cap(node, box);
    double gap = window.figure().chordTo(cap.centre(), limitChord + cap.chord()) - cap.chord();
    return gap <= 0 ? 0 : gap * gap;
  }

  private static boolean isPoint(Node leaf, int slot) {
    return ShapeTable.has(leaf, slot, EncodedShape.POINT);
  }

  private static long idOf(Node leaf, int slot) {
    return ShapeTable.has(leaf, slot, Hit.INTEGER_ID) ? leaf.id(slot) : Long.MAX_VALUE;
  }

  private void measure(Node leaf, int slot) {
    long id = idOf(leaf, slot);
    if ((shortest != null && shortest.excludes(0, id))
        || (keepsRecord != null && !keepsRecord.test(leaf.record(slot)))) {
      return;
    }
    double metres =
        window.point != null && isPoint(leaf, slot)
            ? globe.metres(window.point, ShapeTable.anchor(leaf, slot))
            : window.metresTo(globe, table.shape(leaf, slot), limitMetres);
    if (isPoint(leaf, slot)) {
      lastLon = leaf.lon(slot);
      lastLat = leaf.lat(slot);
      lastMetres = metres;
    }
    if (metres > limitMetres || (shortest != null && shortest.excludes(metres, id))) {
      return;
    }
    measured.add(new Found(Hit.of(leaf, slot), metres));
    if (shortest != null) {
      shortest.add(metres, id);
      double enough = Distances.inclusive(shortest.limitMetres());
      if (enough < limitMetres) {
        limitTo(enough);
      }
    }
  }
}
