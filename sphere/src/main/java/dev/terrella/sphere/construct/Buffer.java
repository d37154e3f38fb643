package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.overlay.Cascade;
import dev.terrella.sphere.overlay.Face;
import dev.terrella.sphere.overlay.Operation;
import dev.terrella.sphere.overlay.Overlay;
import dev.terrella.sphere.overlay.Parts;
import dev.terrella.sphere.overlay.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything within a distance of a shape. Its lines and rings are taken in stretches, whose
 * buffers are united with its area, or for a negative distance taken from it.
 */
public final class Buffer {
  /** The least tolerance: ten times the overlay's snap. */
  public static final double FINEST_METRES = 1e-6;

  /** A longer distance is covered in equal stages, so that each curve fits in a hemisphere. */
  private static final double LONGEST_STAGE_METRES = 4e6;

  /** No two points are this far apart. */
  private static final double EVERYWHERE_METRES = 20_100_000;

  /** The share of the tolerance that is spent on dropping vertices first. */
  private static final double THINNING_SHARE = 0.2;

  /** How far a stretch may go from its start, 20°, before its last edge. */
  private static final double WIDEST_CHORD = 0.35;

  /** So many edges within the distance make a {@link Crowd}. */
  private static final int CROWD_EDGES = 6;

  private final Globe globe;
  private final double metres;
  private final double curveToleranceMetres;
  private final double thinningChord;
  private final Offset offset;
  private final Cascade pieces = new Cascade();

  /** The only piece so far, which needs no union. */
  private @Nullable Parts only;

  private int pieceCount;

  private Buffer(Globe globe, double metres, double toleranceMetres) {
    this.globe = globe;
    this.metres = metres;
    thinningChord = Math.max(0x1p-46, globe.chordSurelyWithin(THINNING_SHARE * toleranceMetres));
    curveToleranceMetres = (1 - THINNING_SHARE) * toleranceMetres;
    offset = new Offset(globe, metres, curveToleranceMetres);
  }

  /** Returns the buffer, whose boundary is within a tolerance of the distance. */
  public static Parts of(Shape shape, Globe globe, double metres, double toleranceMetres) {
    Parts parts = Parts.of(shape);
    double length = Math.min(Math.abs(metres), EVERYWHERE_METRES);
    if (length < FINEST_METRES) {
      return new Parts(parts.faces(), List.of(), List.of());
    }
    int stages = (int) Math.ceil(length / LONGEST_STAGE_METRES);
    double tolerance = Math.min(toleranceMetres, length / 4);
    for (int stage = 0; stage < stages; stage++) {
      Buffer buffer = new Buffer(globe, length / stages, tolerance / stages);
      // The next stage follows this one's curve, out and back.
      Parts.checkSize(buffer.offset.sidesOfCircle() * (stage + 1 < stages ? 2 : 1));
      parts =
          metres < 0
              ? buffer.shrink(parts)
              : buffer.grow(parts, stage == 0 ? Parts.strokes(shape) : parts.chains());
    }
    return parts;
  }

  private Parts grow(Parts parts, List<Vertex[]> chains) {
    Parts border = around(chains, parts.points());
    return parts.faces().isEmpty() ? border : overlay(Operation.UNION, parts, border);
  }

  private Parts shrink(Parts parts) {
    return overlay(Operation.DIFFERENCE, parts, around(parts.rings(), List.of()));
  }

  private static Parts overlay(Operation operation, Parts parts, Parts border) {
    Shape area = new Parts(parts.faces(), List.of(), List.of()).shape();
    Parts result = Overlay.of(operation, new ShapeFigure(area), new ShapeFigure(border.shape()));
    return new Parts(result.faces(), List.of(), List.of());
  }

  private Parts around(List<Vertex[]> chains, List<Vertex> points) {
    List<Vertex[]> thinned = new ArrayList<>(chains.size());
    double chord = 0;
    for (Vertex[] chain : chains) {
      Vertex[] line = Thinning.of(chain, thinningChord);
      thinned.add(line);
      double length = 0;
      for (int i = 1; i < line.length; i++) {
        length += Vector.between(line[i - 1], line[i]).length();
      }
      chord = Math.max(chord, length);
    }
    // This is for one part alone, since parts that overlap may leave little of one another.
    Parts.checkSize(
        offset.sidesOfCircle() + 2 * chord * globe.equatorialMetres / offset.longestEdgeMetres);
    for (Vertex[] line : thinned) {
      addLine(withoutSpecks(Densify.of(line, globe, offset.longestEdgeMetres)));
    }
    points.forEach(this::addCircle);
    return only != null ? only : pieces.result();
  }

  /** An edge of a few nanometres has no direction to speak of. */
  private static Vertex[] withoutSpecks(Vertex[] line) {
    int count = 1;
    for (int i = 1; i < line.length; i++) {
      if (line[count - 1].chordSquared(line[i].x, line[i].y, line[i].z) > 1e-28) {
        line[count++] = line[i];
      }
    }
    return count == line.length ? line : Arrays.copyOf(line, count);
  }

  private void addCircle(Vertex centre) {
    add(new Parts(List.of(Face.inside(offset.circle(centre))), List.of(), List.of()));
  }

  private void addLine(Vertex[] line) {
    if (line.length == 1) {
      addCircle(line[0]);
    }
    double reachChord = metres / globe.equatorialMetres;
    for (int first = 0, last; first < line.length - 1; first = last) {
      boolean crowded = startsCrowd(line, first, reachChord);
      double widest = 0;
      last = first;
      do {
        widest = Math.max(widest, Vector.between(line[first], line[++last]).length());
      } while (last < line.length - 1
          && widest < WIDEST_CHORD
          && (crowded ? last - first < Crowd.MOST_EDGES : !startsCrowd(line, last, reachChord)));
      Vertex[] stretch = Arrays.copyOfRange(line, first, last + 1);
      Crowd crowd = crowded ? new Crowd(globe, stretch, metres, curveToleranceMetres) : null;
      double radians = 1.05 * (widest + reachChord) + 0.5 * Math.min(reachChord, 0.3);
      Parts wound = Overlay.woundBy(offset.around(stretch, crowd), stretch[0], radians);
      add(crowd == null ? wound : crowd.withoutFalseRings(wound));
    }
  }

  private static boolean startsCrowd(Vertex[] line, int vertex, double reachChord) {
    return vertex + CROWD_EDGES < line.length
        && Vector.between(line[vertex], line[vertex + CROWD_EDGES]).length() < reachChord;
  }

  private void add(Parts piece) {
    if (only != null) {
      pieces.add(only.shape());
    }
    only = pieceCount++ == 0 ? piece : null;
    if (only == null) {
      pieces.add(piece.shape());
    }
  }
}
