package dev.terrella.sphere.locate;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.bound.Rect;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.index.Proximity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a shape has in one cell of the flat map: the patches that come near, and the effect of all
 * the others on a {@link RayCast}. A cell divides four by four where it is asked about often, so
 * repeated work in one place starts next to the edges that matter.
 *
 * <p>A run that stays clear of the cell has the same effect on every ray from it, but for a step at
 * the meridian of each of its ends that is north of the cell. Rings are closed, so the steps of the
 * distant runs are those of the near ones, and one ray from the west side fixes the rest.
 *
 * <p>Thread-safe: a race only miscounts visits, or makes an equal cell twice.
 */
final class Vicinity {
  private static final int SPLIT = 4;
  private static final double ROOT_DEGREES = 512;
  private static final double SMALLEST_DEGREES = 0x1p-11;

  /** The root is this many bits of the smallest cells across. Each level uses two. */
  private static final int ROOT_BITS = 20;

  /** A ray passes this many leaves faster than it would find a smaller cell. */
  private static final int FEW_LEAVES = 4;

  /** Making a cell costs about as much as this many rays. */
  private static final int VISITS_TO_DIVIDE = 3;

  /** The circle is this much wider than the cell, so that small circles at its corners fit. */
  private static final double ROOM = 1.15;

  /** Bounds a cell's memory where many long edges pass. */
  private static final int MOST_PATCHES = 96;

  private static final int[] NO_POLYGONS = {};
  private static final double[] NO_STEPS = {};

  /** Every edge that enters the circle is under one of these. */
  final Patch[] patches;

  /** The polygons that the distant runs put the west side in. */
  final int[] polygons;

  /** From each of these longitudes eastward, the distant runs count once more for a polygon. */
  final double[] stepLons;

  final int[] stepPolygons;

  private final double west;
  private final double south;
  private final double childDegrees;
  private final Cap circle;
  private final boolean isQuickForRays;
  private final @Nullable Vicinity @Nullable [] children;
  private final byte @Nullable [] visits;

  /** Makes the cell that is the whole map. */
  Vicinity(Patch root) {
    this(-ROOT_DEGREES / 2, -ROOT_DEGREES / 2, ROOT_DEGREES, Cap.WHOLE, new Patch[] {root}, null);
  }

  private Vicinity(
      double west,
      double south,
      double degrees,
      Cap circle,
      Patch[] patches,
      @Nullable RayCast distant) {
    this.west = west;
    this.south = south;
    this.circle = circle;
    this.patches = patches;
    childDegrees = degrees / SPLIT;
    polygons = distant == null ? NO_POLYGONS : distant.polygons();
    double[] lons = patches.length == 0 ? NO_STEPS : new double[2 * patches.length];
    int[] owners = patches.length == 0 ? NO_POLYGONS : new int[lons.length];
    int steps = 0;
    boolean divides = false;
    boolean allLeaves = true;
    for (Patch patch : patches) {
      allLeaves &= patch.isLeaf();
      divides |= !patch.isLeaf() || patch.chord < 2 * circle.chord();
      if (patch.chain != null && patch.chain.isRing() && !patch.isWholeChain()) {
        steps = addStep(patch, patch.first, patch.chain.polygon(), lons, owners, steps);
        steps = addStep(patch, patch.last, patch.chain.polygon(), lons, owners, steps);
      }
    }
    stepLons = steps == 0 ? NO_STEPS : Arrays.copyOf(lons, steps);
    stepPolygons = steps == 0 ? NO_POLYGONS : owners;
    isQuickForRays = allLeaves && patches.length <= FEW_LEAVES;
    divides &= degrees > SMALLEST_DEGREES;
    children = divides ? new @Nullable Vicinity[SPLIT * SPLIT] : null;
    visits = divides ? new byte[SPLIT * SPLIT] : null;
  }

  /** Returns the new number of steps. That of the run before cancels an equal one. */
  private int addStep(Patch run, int end, int polygon, double[] lons, int[] owners, int steps) {
    double lon = run.coordinates.lon(end);
    if (lon <= Math.max(west, -180)
        || lon >= west + SPLIT * childDegrees
        || run.coordinates.lat(end) <= Math.max(south, -90)) {
      return steps;
    }
    if (steps > 0 && lons[steps - 1] == lon && owners[steps - 1] == polygon) {
      return steps - 1;
    }
    lons[steps] = lon;
    owners[steps] = polygon;
    return steps + 1;
  }

  /** Returns a small cell of this root that holds a point, and whose circle holds a given one. */
  Vicinity around(Vertex point, @Nullable Cap cap) {
    if (point.isPole()) {
      return this;
    }
    int column = (int) ((point.lon - west) / SMALLEST_DEGREES);
    int row = (int) ((point.lat - south) / SMALLEST_DEGREES);
    Vicinity cell = this;
    for (int shift = ROOT_BITS - 2; cap != null || !cell.isQuickForRays; shift -= 2) {
      Vicinity child = cell.child((column >> shift) & (SPLIT - 1), (row >> shift) & (SPLIT - 1));
      if (child == null || (cap != null && !child.circle.holds(cap))) {
        break;
      }
      cell = child;
    }
    // The descent used rounded longitudes. The steps need the exact one to be in the cell.
    double east = cell.west + SPLIT * cell.childDegrees;
    boolean within =
        (cell.west <= -180 ? point.compareLongitude(0) < 0 : point.compareLongitude(cell.west) >= 0)
            && (east >= 180 || point.compareLongitude(east) < 0);
    return within ? cell : this;
  }

  private @Nullable Vicinity child(int column, int row) {
    if (children == null || visits == null) {
      return null;
    }
    int index = row * SPLIT + column;
    Vicinity child = children[index];
    if (child == null && ++visits[index] >= VISITS_TO_DIVIDE) {
      child = divide(west + column * childDegrees, south + row * childDegrees);
      children[index] = child;
    }
    return child;
  }

  private @Nullable Vicinity divide(double childWest, double childSouth) {
    Rect area =
        new Rect(
            Math.max(childWest, -180),
            Math.max(childSouth, -90),
            Math.min(childWest + childDegrees, 180),
            Math.min(childSouth + childDegrees, 90));
    if (area.west() >= area.east() || area.south() >= area.north()) {
      return null;
    }
    Cap tight = area.isCompact() ? area.cap() : Cap.WHOLE;
    Cap childCircle = tight.withChord(tight.chord() * ROOM);
    if (!circle.holds(childCircle)) {
      childCircle = tight.withChord(circle.chord() - circle.chordTo(tight) - Cap.PADDING);
      if (childCircle.chord() < tight.chord()) {
        childCircle = circle;
      }
    }
    List<Patch> near = new ArrayList<>();
    for (int i = 0; i < patches.length; i++) {
      collect(patches[i], childCircle, patches.length - i, near);
    }
    Patch[] childPatches = near.toArray(new Patch[0]);
    Vertex start = new Vertex(area.west(), (area.south() + area.north()) / 2);
    RayCast distant = new RayCast(patches[0].coordinates, start, false);
    distant.pass(this);
    for (Patch patch : childPatches) {
      distant.visit(patch);
    }
    return new Vicinity(childWest, childSouth, childDegrees, childCircle, childPatches, distant);
  }

  /** Lists a patch that comes into a circle, or its children if it is the larger. */
  private static void collect(Patch patch, Cap circle, int waiting, List<Patch> near) {
    if (!patch.reaches(circle.x(), circle.y(), circle.z(), circle.chord())) {
      return;
    }
    if (patch.isLeaf()) {
      if (patch.chord < 2 * circle.chord()
          || !Proximity.isClear(patch, circle.x(), circle.y(), circle.z(), circle.chord())) {
        near.add(patch);
      }
    } else if (patch.chord < circle.chord() || near.size() + waiting >= MOST_PATCHES) {
      near.add(patch);
    } else {
      for (Patch child : patch.children()) {
        collect(child, circle, waiting, near);
      }
    }
  }
}
