package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that declares no edges gets one notice, and only where the choice matters. */
class EdgeNoticeTest {
  private static List<String> notices(String shape, ReadOptions options) {
    return Read.text("t.wkt", shape + "\n" + shape.replace(" 7", " 8"), options).notices();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LINESTRING (-123 47, -95 47)                         | kilometres |
          LINESTRING (-20 -27, 20 27)                          | kilometres |
          MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0), (0 70, 9 70, 5 71, 0 70))) | kilometres |
          LINESTRING (179 7, -179 7)                           | short way  | long way
          POLYGON ((-100 0, 100 0, 100 1, -100 1, -100 0))     | short way  | long way
          LINESTRING (-180 7, 180 7)                           | short way  |
          LINESTRING (10 47, 11 47, 11.1 47.5)                 |            |
          LINESTRING (-80 0, 80 0, 80 70)                      |            |
          LINESTRING (179 7, 181 7)                            |            |
          POLYGON ((-180 -90, 180 -90, 180 7, -180 7, -180 -90)) |          |
          MULTIPOINT ((-100 7), (100 7))                       |            |
          """)
  void anEdgeThatReadsInTwoWaysIsAnnouncedOnce(String shape, String byDefault, String ifStraight) {
    assertSaid(byDefault, notices(shape, ReadOptions.DEFAULT));
    assertSaid(ifStraight, notices(shape, ReadOptions.DEFAULT.withStraightEdges(true)));
    assertSaid(null, notices(shape, ReadOptions.DEFAULT.withStraightEdges(false)));
  }

  private static void assertSaid(String words, List<String> notices) {
    if (words == null) {
      assertEquals(List.of(), notices);
    } else {
      assertOne(notices, words, "--edges");
    }
  }
}
