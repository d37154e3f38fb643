package dev.terrella;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistanceTest {
  @ParameterizedTest
  @CsvSource({
    "0m, 0, WGS84",
    "-0m, 0, WGS84",
    "' 1.5 KM ', 1500, WGS84",
    "1e3m, 1000, WGS84",
    "2mi, 3218.688, WGS84",
    "2nmi, 3704, WGS84",
    "10ft, 3.048, WGS84",
    "1deg, 111195.0802, SPHERE",
    "60arcmin, 111195.0802, SPHERE",
    "3600arcsec, 111195.0802, SPHERE"
  })
  void everyUnitIsRead(String text, double metres, Earth earth) {
    assertEquals(metres, Distance.parse(text).metres(), 1e-4);
    assertEquals(earth, Distance.parse(text).earth());
  }

  @ParameterizedTest
  @CsvSource({
    "50, has no unit",
    "-5km, is negative",
    "5 leagues, has an unknown unit",
    "1e999m, is too large",
    "km, is not a number and a unit",
    "NaNm, is not a number and a unit",
    "'', is not a number and a unit"
  })
  void aBadDistanceIsRefusedWithTheValidForms(String text, String reason) {
    assertEquals(
        "the distance '%s' %s; write a number that is not negative and a unit, as in 50km;"
                .formatted(text, reason)
            + " the units are m, km, mi, nmi, ft, deg, arcmin and arcsec",
        assertThrows(IllegalArgumentException.class, () -> Distance.parse(text)).getMessage());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void aDistanceIsFiniteAndNotNegative(double number) {
    assertThrows(IllegalArgumentException.class, () -> Distance.ofMetres(number));
    assertThrows(IllegalArgumentException.class, () -> Distance.ofDegrees(number));
  }

  @Test
  void aLengthMovesToAnotherSurfaceAndAnAngleStaysOnTheSphere() {
    assertEquals(Earth.SPHERE, Distance.ofKilometres(1).on(Earth.SPHERE).earth());
    assertEquals(Distance.ofDegrees(1), Distance.ofDegrees(1).on(Earth.WGS84));
  }
}
