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
import dev.terrella.sphere.index.Proximity;
import dev.terrella.sphere.locate.RayCast;
import dev.terrella.sphere.locate.Shape;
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

  /** Covers the centimetre by which the shape of a curved window strays. */
  private static final double STRAY_CHORD = 3e-9;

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

  private double limitChordSquared;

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
    shortest = wanted > 0 && wanted <= Shortest.MOST ? new Shortest((int) wanted) : null;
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
      open(start);
    }
    return this;
  }

  private void limitTo(double metres) {
    limitMetres = metres;
    double chord = globe.chordSurelyBeyond(metres + radiusMetres);
    limitChordSquared = chord < 2 ? chord * chord : Double.POSITIVE_INFINITY;
  }

  /** Returns the next nearest shape, or null if there is no other. */
  public @Nullable Found next() {
    while (!boxes.isEmpty()) {
      double leastMetres =
          Math.max(0, globe.leastMetres(Math.sqrt(boxes.leastKey())) - radiusMetres);
      Found best = measured.peek();
      if (leastMetres > limitMetres || (best != null && best.metres < leastMetres)) {
        break;
      }
      int number = boxes.firstNodeNumber();
      int box = boxes.firstBox();
      boxes.removeFirst();
      Node node = boxes.node(number);
      if (box >= Node.FIRST_GROUP) {
        int first = (box - Node.FIRST_GROUP) * Node.GROUP_SLOTS;
        add(node, number, first, Math.min(node.size(), first + Node.GROUP_SLOTS));
      } else if (node.level() > 0) {
        open(table.tree.child(node, box));
      } else if (keepsRecord == null || keepsRecord.test(node.record(box))) {
        measure(node, box);
      }
    }
    return measured.poll();
  }

  private void open(Node node) {
    add(node, boxes.register(node), Node.FIRST_GROUP, Node.FIRST_GROUP + node.groupCount());
  }

  private void add(Node node, int number, int firstBox, int endBox) {
    for (int box = firstBox; box < endBox; box++) {
      double chordSquared =
          centre != null ? Grid.chordSquared(node, box, centre) : chordSquared(Grid.cap(node, box));
      if (chordSquared <= limitChordSquared) {
        boxes.add(chordSquared, number, box);
      }
    }
  }

  /** Returns no more than the squared chord from the window to a circle. */
  private double chordSquared(Cap cap) {
    Shape shape = window.figure().shape();
    Vertex middle = cap.centre();
    double gap = Proximity.nearestChord(shape.root(), middle, true, 2) - cap.chord();
    gap -= STRAY_CHORD + shape.strayChord();
    return gap <= 0 || RayCast.of(shape, middle).isInsideArea() ? 0 : gap * gap;
  }

  private void measure(Node leaf, int slot) {
    double metres =
        window.point != null && ShapeTable.has(leaf, slot, EncodedShape.POINT)
            ? globe.metres(window.point, ShapeTable.anchor(leaf, slot))
            : window.metresTo(globe, table.shape(leaf, slot), limitMetres);
    if (metres <= limitMetres) {
      measured.add(new Found(Hit.of(leaf, slot), metres));
      double enough = shortest == null ? limitMetres : Distances.inclusive(shortest.add(metres));
      if (enough < limitMetres) {
        limitTo(enough);
      }
    }
  }
}
