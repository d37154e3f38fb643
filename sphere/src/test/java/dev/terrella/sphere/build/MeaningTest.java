package dev.terrella.sphere.build;

import static dev.terrella.sphere.Samples.figure;
import static dev.terrella.sphere.Samples.matrix;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.sphere.Samples;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Rules;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.locationtech.jts.geom.Coordinate;

/** The rules for what a shape means, by model-labelled examples of each. */
class MeaningTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "locations.txt", delimiter = '|')
  void aShapeHasTheInteriorBoundaryAndExteriorThatTheRulesGiveIt(
      String rule,
      @Nullable String options,
      String shape,
      @Nullable String interior,
      @Nullable String boundary,
      @Nullable String exterior) {
    Figure figure = figure(shape, rules(options));
    check(figure, interior, Location.INTERIOR);
    check(figure, boundary, Location.BOUNDARY);
    check(figure, exterior, Location.EXTERIOR);
  }

  private static void check(Figure figure, @Nullable String points, Location expected) {
    if (points != null) {
      for (Coordinate at : Samples.geometry("MULTIPOINT(" + points + ")").getCoordinates()) {
        assertEquals(expected, figure.locate(Samples.vertex(at)), at.toString());
        assertEquals(
            expected.index, matrix(Samples.through(at), figure).indexOf('0'), at.toString());
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "matrices.txt", delimiter = '|')
  void twoShapesHaveTheMatrixThatTheRulesGiveThem(
      String rule, @Nullable String options, String a, String b, String expected) {
    assertEquals(expected, matrix(figure(a, rules(options)), figure(b, rules(options))));
  }

  private static Rules rules(@Nullable String options) {
    return options == null
        ? Rules.DEFAULT
        : new Rules(options.contains("straight"), options.contains("oriented"));
  }
}
