package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Degrees;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.overlay.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws the curve at a distance around a line: out along its right side, and back along its left.
 *
 * <p>The curve is the sum of the outlines of a strip along each edge and a wedge outside each turn,
 * so it winds around just the points within the distance. Inside a turn it goes in to the vertex
 * and out again. Where both strips hold that whole detour, the corner is cut instead.
 */
final class Offset {
  /** A point of the curve that is not yet placed, as many are never needed. */
  private record Reach(Vertex from, Vector direction, double metres) {}

  private final Globe globe;
  private final double metres;
  private final double radians;
  private final boolean stepsSuffice;

  /** The widest turn that one side of an arc may stand for. */
  private final double sideRadians;

  /** An edge may be this long before the curve beside it sags too far. */
  final double longestEdgeMetres;

  /** Takes a distance of at most 4,000 km, and how far the curve may be from it. */
  Offset(Globe globe, double metres, double toleranceMetres) {
    this.globe = globe;
    this.metres = metres;
    radians = metres / globe.equatorialMetres;
    stepsSuffice = Ground.stepErrorMetres(globe, 1.5 * metres) < toleranceMetres / 20;
    // A side of angle t, on a circle of radius r, sags by r t² / 8. The rest is for WGS84.
    double angle = Math.sqrt(8 * 0.92 * toleranceMetres / metres);
    sideRadians = Math.min(0.5, angle);
    longestEdgeMetres = Math.min(0.2, 0.9 * angle) * globe.equatorialMetres;
  }

  double sidesOfCircle() {
    return Math.ceil(2 * Math.PI / sideRadians);
  }

  Vertex[] circle(Vertex centre) {
    Vector start = Vector.of(centre).across();
    List<Reach> curve = new ArrayList<>();
    arc(curve, centre, start, 2 * Math.PI);
    curve.set(curve.size() - 1, curve.get(0));
    return place(curve);
  }

  /** Returns the curve around a line, less what is buried in its crowd if it has one. */
  Vertex[] around(Vertex[] line, @Nullable Crowd crowd) {
    int edges = line.length - 1;
    Vector[] normals = new Vector[edges];
    double[] chords = new double[edges];
    for (int i = 0; i < edges; i++) {
      normals[i] = Vector.normal(line[i], line[i + 1]);
      chords[i] = normals[i].length();
    }
    List<Reach> curve = new ArrayList<>(6 * edges + 64);
    List<Reach> back = new ArrayList<>(3 * edges);
    arc(curve, line[0], right(line[0], normals[0]).times(-1), Math.PI);
    for (int i = 1; i < edges; i++) {
      Vertex at = line[i];
      Vector before = right(at, normals[i - 1]);
      Vector after = right(at, normals[i]);
      double turn = Degrees.RADIANS * Degrees.atan2(before.cross(after).dot(at), before.dot(after));
      double room = Math.min(chords[i - 1], chords[i]);
      corner(curve, at, before, after, turn, room);
      int start = back.size();
      corner(back, at, after.times(-1), before.times(-1), -turn, room);
      Collections.reverse(back.subList(start, back.size()));
    }
    arc(curve, line[edges], right(line[edges], normals[edges - 1]), Math.PI);
    Collections.reverse(back);
    curve.addAll(back);
    curve.add(curve.get(0));
    return place(crowd == null ? curve : withoutBuried(curve, crowd));
  }

  private List<Reach> withoutBuried(List<Reach> curve, Crowd crowd) {
    List<Reach> kept = new ArrayList<>();
    // The circles that hold the last point that was kept, and all since.
    long shared = 0;
    long ofPrevious = 0;
    for (int i = 0; i < curve.size(); i++) {
      Reach reach = curve.get(i);
      long circles = crowd.around(Ground.step(globe, reach.from, reach.direction, reach.metres));
      shared &= circles;
      if (i > 0 && shared == 0) {
        kept.add(curve.get(i - 1));
        shared = ofPrevious & circles;
      }
      ofPrevious = circles;
    }
    kept.add(curve.get(0));
    return kept;
  }

  private Vertex[] place(List<Reach> curve) {
    Vertex[] vertices = new Vertex[curve.size()];
    int count = 0;
    for (Reach reach : curve) {
      Vertex vertex = place(reach);
      if (count == 0 || !vertex.sameAs(vertices[count - 1])) {
        vertices[count++] = vertex;
      }
    }
    return count == vertices.length ? vertices : Arrays.copyOf(vertices, count);
  }

  /** Returns the direction on the ground to the right of an edge. */
  private Vector right(Vertex at, Vector normal) {
    Vector up = Vector.of(at);
    return Ground.direction(globe, at, normal.cross(up)).cross(up);
  }

  /** Goes from one direction to another, which is some angle to the left of it. */
  private void corner(
      List<Reach> curve, Vertex at, Vector from, Vector to, double turn, double roomRadians) {
    Vector middle = from.plus(to, 1);
    double cosHalf = middle.length() / 2;
    double tanHalf = from.plus(to, -1).length() / 2 / cosHalf;
    boolean slight = Math.abs(turn) < sideRadians / 2;
    boolean fits = turn > 0 ? slight : cosHalf > 0.71 && 2.6 * radians * tanHalf < roomRadians;
    if (fits && (slight || stepsSuffice)) {
      double stretch =
          radians < 1e-6 ? 1 / cosHalf : Math.asin(Math.sin(radians) / cosHalf) / radians;
      curve.add(new Reach(at, middle.unit(), metres * stretch));
    } else if (turn > 0) {
      arc(curve, at, from, turn);
    } else {
      curve.add(new Reach(at, from, metres));
      curve.add(new Reach(at, Vector.ZERO, 0));
      curve.add(new Reach(at, to, metres));
    }
  }

  private void arc(List<Reach> curve, Vertex at, Vector from, double turn) {
    Vector left = Vector.of(at).cross(from);
    int sides = (int) Math.ceil(turn / sideRadians);
    for (int i = 0; i <= sides; i++) {
      double degrees = Math.toDegrees(turn) * i / sides;
      curve.add(
          new Reach(at, from.times(Degrees.cos(degrees)).plus(left, Degrees.sin(degrees)), metres));
    }
  }

  private Vertex place(Reach reach) {
    if (reach.metres == 0) {
      return reach.from;
    }
    return stepsSuffice
        ? Ground.step(globe, reach.from, reach.direction, reach.metres).vertex()
        : globe.travel(
            reach.from, Ground.azimuthDegrees(reach.from, reach.direction), reach.metres);
  }
}
