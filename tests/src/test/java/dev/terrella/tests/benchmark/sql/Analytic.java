package dev.terrella.tests.benchmark.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One of the twelve queries.
 *
 * @param planar its text for H2GIS, or nothing if that cannot answer
 */
record Analytic(String name, String text, String forPostGis, Optional<String> planar) {
  static List<Analytic> all() throws IOException {
    try (InputStream file = Analytic.class.getResourceAsStream("queries.sql")) {
      return Stream.of(new String(file.readAllBytes(), UTF_8).split("\n\n", -1))
          .skip(1)
          .map(Analytic::parse)
          .toList();
    }
  }

  private static Analytic parse(String block) {
    String[] texts = block.split("-- H2GIS\n", -1);
    String[] round = texts[0].split("-- PostGIS\n", -1);
    return new Analytic(
        block.substring(3, block.indexOf('\n')),
        round[0],
        round[round.length - 1],
        Stream.of(texts).skip(1).findFirst());
  }
}
