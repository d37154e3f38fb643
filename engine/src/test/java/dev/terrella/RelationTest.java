package dev.terrella;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelationTest {
  @Test
  void namesAndPatternsAreReadInAnyCase() {
    assertEquals(Relation.COVERED_BY, Relation.parse("CoveredBy"));
    assertEquals(Relation.INSIDE_TOUCHING, Relation.parse("inside-touching"));
    assertEquals("T*F**F012", Relation.parse("t*f**f012").toString());
  }

  @Test
  void relationsOfDistanceAreEqualWhenTheirDistancesAre() {
    Relation near = Relation.near(Distance.ofKilometres(2));
    assertEquals(near, Relation.near(Distance.parse("2000m")));
    assertNotEquals(near, Relation.near(Distance.ofKilometres(2).on(Earth.SPHERE)));
  }

  @ParameterizedTest
  @CsvSource({
    "beside, unknown relation",
    "'', unknown relation",
    "T*F**F**, bad DE-9IM pattern",
    "T*F**F****, bad DE-9IM pattern",
    "T*F**F**3, bad DE-9IM pattern",
    "L********, bad DE-9IM pattern"
  })
  void anUnknownRelationOrABadPatternIsRefusedWithTheValidForms(String text, String problem) {
    assertEquals(
        "%s '%s'; use intersects, disjoint, within, contains, coveredby, covers, touches, equals,"
                .formatted(problem, text)
            + " crosses, overlaps, inside, encloses, inside-touching, encloses-touching, near with"
            + " a distance, or a pattern of nine of T, F, *, 0, 1 and 2",
        assertThrows(IllegalArgumentException.class, () -> Relation.parse(text)).getMessage());
  }
}
