package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.measure.Distances;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.overlay.Arcs;
import dev.terrella.sphere.overlay.Parts;
import java.util.ArrayList;
import java.util.List;

/** Cuts edges into equal arcs, so that none is longer than a distance. */
public final class Densify {
  private Densify() {}

  public static Parts of(Parts parts, Globe globe, double metres) {
    double vertices = parts.points().size();
    for (Vertex[] chain : parts.chains()) {
      vertices++;
      for (int i = 1; i < chain.length; i++) {
        vertices += pieces(globe.metres(chain[i - 1], chain[i]), metres);
      }
    }
    Parts.checkSize(vertices);
    return parts.withChains(chain -> of(chain, globe, metres));
  }

  private static double pieces(double lengthMetres, double metres) {
    return Math.max(1, Math.ceil(lengthMetres / Distances.inclusive(metres)));
  }

  static Vertex[] of(Vertex[] chain, Globe globe, double metres) {
    List<Vertex> dense = new ArrayList<>(chain.length);
    dense.add(chain[0]);
    for (int i = 1; i < chain.length; i++) {
      int pieces = (int) pieces(globe.metres(chain[i - 1], chain[i]), metres);
      if (pieces == 1) {
        dense.add(chain[i]);
      } else {
        dense.addAll(cut(new Edge(chain[i - 1], chain[i]), pieces, globe, metres));
      }
    }
    return dense.toArray(new Vertex[0]);
  }

  /** Returns the end of each piece. On WGS84 equal arcs differ in length, so it may take more. */
  private static List<Vertex> cut(Edge edge, int pieces, Globe globe, double metres) {
    List<Vertex> ends = new ArrayList<>(pieces);
    double radians = edge.a.radiansTo(edge.b);
    double longest = 0;
    Vertex previous = edge.a;
    for (int i = 1; i <= pieces; i++) {
      Vertex end = i == pieces ? edge.b : Arcs.at(edge, radians * i / pieces);
      longest = Math.max(longest, globe.metres(previous, end));
      ends.add(end);
      previous = end;
    }
    // The allowance is for the rounding of coordinates, which more pieces would not mend.
    return longest <= Distances.inclusive(metres) + 1e-8
        ? ends
        : cut(edge, Math.max(pieces + 1, (int) pieces(pieces * longest, metres)), globe, metres);
  }
}
