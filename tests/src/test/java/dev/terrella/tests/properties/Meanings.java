package dev.terrella.tests.properties;

import dev.terrella.Relation;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.IntersectionMatrix;

/** What each relation means for a matrix, by JTS's definitions and none of Terrella's. */
final class Meanings {
  private Meanings() {}

  /** Returns every named relation, and some random patterns. */
  static List<Relation> relations(Dice dice) {
    List<Relation> relations = new ArrayList<>();
    Relation.names().forEach(name -> relations.add(Relation.parse(name)));
    for (int i = 0; i < 4; i++) {
      StringBuilder pattern = new StringBuilder("*********");
      for (int cells = dice.below(3); cells < 3; cells++) {
        pattern.setCharAt(dice.below(9), "TTFFF012".charAt(dice.below(8)));
      }
      relations.add(Relation.parse(pattern.toString()));
    }
    return relations;
  }

  static IntersectionMatrix transposed(IntersectionMatrix matrix) {
    return new IntersectionMatrix(matrix).transpose();
  }

  static boolean holds(Relation relation, IntersectionMatrix matrix) {
    int first = Math.max(matrix.get(0, 0), Math.max(matrix.get(0, 1), matrix.get(0, 2)));
    int second = Math.max(matrix.get(0, 0), Math.max(matrix.get(1, 0), matrix.get(2, 0)));
    return switch (relation.toString()) {
      case "intersects" -> matrix.isIntersects();
      case "disjoint" -> matrix.isDisjoint();
      case "within" -> matrix.isWithin();
      case "contains" -> matrix.isContains();
      case "coveredby" -> matrix.isCoveredBy();
      case "covers" -> matrix.isCovers();
      case "touches" -> matrix.isTouches(first, second);
      case "equals" -> matrix.isEquals(first, second);
      case "crosses" -> matrix.isCrosses(first, second);
      case "overlaps" -> matrix.isOverlaps(first, second);
      case "inside" -> matrix.isWithin() && matrix.get(0, 1) < 0 && matrix.get(1, 1) < 0;
      case "inside-touching" ->
          matrix.isWithin() && !holds(Relation.INSIDE, matrix) && !matrix.isEquals(first, second);
      case "encloses" -> holds(Relation.INSIDE, transposed(matrix));
      case "encloses-touching" -> holds(Relation.INSIDE_TOUCHING, transposed(matrix));
      default -> matrix.matches(relation.toString());
    };
  }
}
