package dev.terrella.sphere.relate;

import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Star;
import dev.terrella.sphere.shape.Location;
import java.util.List;

/** What the stars of two shapes, laid over each other at some points, say of their matrix. */
final class Evidence {
  /** The bits of the matrix found so far. */
  int found;

  /** The columns in which an edge of the first shape has run clear of the second's edges. */
  int columnsEntered;

  /** The rows in which an edge of the second shape has run clear of the first's edges. */
  int rowsEntered;

  /** Walks once around a point, through the spokes of both stars in order. */
  void add(Vertex point, Star first, Star second) {
    Location firstSector = first.firstSector();
    Location secondSector = second.firstSector();
    found |= Matrix.cell(first.centre(), second.centre(), 0);
    found |= Matrix.cell(firstSector, secondSector, 2);
    List<Star.Spoke> firstSpokes = first.spokes();
    List<Star.Spoke> secondSpokes = second.spokes();
    int i = 0;
    int j = 0;
    while (i < firstSpokes.size() || j < secondSpokes.size()) {
      int order =
          i == firstSpokes.size()
              ? 1
              : j == secondSpokes.size()
                  ? -1
                  : firstSpokes.get(i).ray().compareAround(point, secondSpokes.get(j).ray());
      Location firstSpoke = firstSector;
      Location secondSpoke = secondSector;
      if (order <= 0) {
        firstSpoke = firstSpokes.get(i).location();
        firstSector = firstSpokes.get(i++).after();
      } else {
        rowsEntered |= Matrix.row(firstSector);
      }
      if (order >= 0) {
        secondSpoke = secondSpokes.get(j).location();
        secondSector = secondSpokes.get(j++).after();
      } else {
        columnsEntered |= Matrix.column(secondSector);
      }
      found |= Matrix.cell(firstSpoke, secondSpoke, 1) | Matrix.cell(firstSector, secondSector, 2);
    }
  }
}
