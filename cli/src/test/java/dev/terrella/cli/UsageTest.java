package dev.terrella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          qeury                                       | did you mean 'query'?
          query db a within                           | missing SHAPE; usage: terrella query DB
          check db more                               | unexpected 'more'
          query db a within 0,0 --cuont               | did you mean '--count'?
          query db a within 0,0 --count=1             | --count takes no value
          query db a within 0,0 --limit               | --limit needs a value
          query db a within 0,0 --limit --count       | --limit needs a value
          query db a within 0,0 --limit -1            | not negative
          query db a within 0,0 --limit 1 --limit 2   | --limit is given twice
          query db a within 0,0 --filter shrunk       | none, shrink, hole-boxes, per-candidate
          query db a within 0,0 --where name          | NAME=VALUE
          query db a within 0,0 --map a.geojson       | should end in .svg
          query db a within 0,0 --distance 5km        | goes with the relation near
          query db a witihn 0,0                       | did you mean 'within'?
          query db a beside 0,0                       | use intersects, disjoint, within
          query db a T*F**F** 0,0                     | nine of T, F, *, 0, 1 and 2
          query db a near 0,0                         | --distance 50km
          query db a near 0,0 --distance 5            | has no unit; write a number
          query db a near 0,0 --distance -5km         | is negative; write a number
          join db a near b --distance 5furlongs       | m, km, mi, nmi, ft, deg
          load db a file --append --replace           | not both
          load db a - -                               | only once
          load db a file --encoding klingon           | unknown encoding
          relate 0,0                                  | two shapes, or --pairs
          """)
  void badUsageIsOneLineThatSaysWhatIsValid(String line, String phrase) {
    Run.of((Object[]) line.split(" ", -1)).assertRefused(2, phrase);
  }

  @Test
  void negativeCoordinatesAreOperands() {
    List<String> answer = Run.of("relate", "POINT(-1 -0.5)", "POINT(0 -0.5)").lines();
    assertEquals(answer, Run.of("relate", "-1,-.5", "0,-0.5").lines());
    assertEquals(answer, Run.of("relate", "--earth=wgs84", "--", "-1 -0.5", "0,-0.5").lines());
  }

  @Test
  void aStackTraceIsPrintedOnlyWhenAskedFor() {
    Run.of("measure", "POINT(1").assertRefused(1, "POINT(1");
    assertTrue(Run.of("measure", "POINT(1", "--verbose").err().contains("\tat dev.terrella."));
  }

  @Test
  void aClosedPipeEndsTheCommandQuietly() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      assertEquals(new Run(0, "", ""), helpTo(out));
    }
  }

  @Test
  void aFullDiskIsAnError() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    helpTo(full).assertRefused(1, "cannot write the output: No space left");
  }

  private static Run helpTo(OutputStream out) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Main.run(
            List.of("--help"), new Terminal(InputStream.nullInputStream(), out, err, false, false));
    return new Run(code, "", err.toString(StandardCharsets.UTF_8));
  }

  @Test
  void pairsGetAnAnswerOrAnErrorForEachRow() {
    String rows = "note\tB\tA\r\nx\t1,0\t0,0\r\n\r\ny\tPOINT(0 95)\t0,0\r\nz\tPOINT EMPTY\t0,0\r\n";
    Run run = Run.with(rows, false, "relate", "--pairs", "-", "--earth", "sphere");
    List<String> lines = run.out().lines().toList();
    // A degree of a sphere of 6,371,008.8 m.
    assertEquals("FF0FFF0F2\t111195.0802", lines.get(0));
    assertTrue(lines.get(1).matches("error\t.*latitude 95.*"), lines.get(1));
    assertEquals(List.of("FF0FFFFF2\t"), lines.subList(2, lines.size()));
    assertEquals(1, run.code());
    assertTrue(run.err().contains("1 bad row, the first on line 4"), run.err());
  }

  @Test
  void edgesAndOrientationChangeWhatAShapeMeans() {
    String band = "POLYGON((0 40, 60 40, 60 50, 0 50, 0 40))";
    assertEquals('F', Run.of("relate", "30,41", band).out().charAt(0));
    assertEquals('0', Run.of("relate", "30,41", band, "--edges", "straight").out().charAt(0));
    String clockwise = "POLYGON((0 0, 0 1, 1 0, 0 0))";
    assertEquals('F', Run.of("relate", "90,0", clockwise).out().charAt(0));
    assertEquals('0', Run.of("relate", "90,0", clockwise, "--oriented").out().charAt(0));
  }
}
