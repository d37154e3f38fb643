package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.overlay.Parts;
import dev.terrella.sphere.shape.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/** The boundary of a shape, as its relations have it: no seam is part of it. */
public final class Boundary {
  private Boundary() {}

  public static Parts of(Shape shape) {
    Parts parts = Parts.of(shape);
    Shape area = new Parts(parts.faces(), List.of(), List.of()).shape();
    List<Vertex> ends = new ArrayList<>();
    Set<Coordinate> seen = new HashSet<>();
    for (Vertex[] line : parts.lines()) {
      for (Vertex end : List.of(line[0], line[line.length - 1])) {
        if (seen.add(new Coordinate(end.lon + 0.0, end.lat + 0.0))
            && shape.locate(end) == Location.BOUNDARY
            && area.locate(end) == Location.EXTERIOR) {
          ends.add(end);
        }
      }
    }
    return new Parts(List.of(), parts.rings(), ends);
  }
}
