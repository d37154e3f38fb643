package dev.terrella.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of a damaged database. */
class DamageTest {
  private static final int SIZE = 3000;

  @TempDir Path directory;
  private Path db;
  private Path copy;

  @BeforeEach
  void load() throws IOException {
    db = directory.resolve("db");
    copy = directory.resolve("copy");
    String rows =
        IntStream.rangeClosed(1, SIZE)
            .mapToObj(id -> id + "," + id % 170 + "," + id % 80 + ",well number " + id + "\n")
            .collect(Collectors.joining("", "id,lon,lat,name\n", ""));
    Run.of("load", db, "wells", Files.writeString(directory.resolve("wells.csv"), rows)).lines();
  }

  @Test
  void aRefusalNamesTheLayerAndSalvageListsEveryLostId() throws IOException {
    byte[] bytes = Files.readAllBytes(db);
    bytes[new String(bytes, ISO_8859_1).indexOf("well number 1234")]++;
    Files.write(db, bytes);
    Run.of("compact", db).assertRefused(1, "the layer 'wells'", "terrella salvage");
    Run.of("salvage", db, copy, "--lost", copy).assertRefused(2, "--lost");
    Run.of("salvage", db, copy, "--lost", db).assertRefused(2, "--lost");

    Path list = directory.resolve("lost.csv");
    List<String> report = Run.of("salvage", db, copy, "--lost", list).lines();
    List<String> saved = Run.of("export", copy, "wells", "--format", "ids").lines();
    List<String> expected = new ArrayList<>(List.of("layer,id"));
    IntStream.rangeClosed(1, SIZE)
        .filter(id -> !saved.contains(String.valueOf(id)))
        .forEach(id -> expected.add("wells," + id));
    assertTrue(expected.contains("wells,1234"));
    assertEquals(
        expected, Files.readAllLines(list).stream().map(row -> row.replace("\"", "")).toList());
    String last = report.get(report.size() - 1);
    assertTrue(last.endsWith((SIZE - saved.size()) + " known to be lost, 0 unsure"), last);
  }

  @Test
  void aFileWithNoHeadersIsDamagedAndNotForeign() throws IOException {
    byte[] bytes = Files.readAllBytes(db);
    Arrays.fill(bytes, 0, 8192, (byte) 0);
    Files.write(db, bytes);
    Run.of("check", db).assertRefused(1, "both of its headers", "terrella salvage");
  }
}
