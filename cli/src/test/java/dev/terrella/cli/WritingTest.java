package dev.terrella.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingTest {
  private static final String GOOD = "name,lon,lat\na,1,1\nb,2,2\n";
  private static final String BAD = "name,lon,lat\nc,3,3\nd,4,95\n";

  @TempDir Path folder;
  private Path db;

  @BeforeEach
  void nameTheDatabase() {
    db = folder.resolve("db.terrella");
  }

  private Run load(String csv, String... flags) {
    Stream<Object> words = Stream.of("load", db, "a", "-", "--id", "name");
    return Run.with(csv, false, Stream.concat(words, Stream.of(flags)).toArray());
  }

  private List<String> ids() {
    return Run.of("export", db, "a", "--format", "ids").lines();
  }

  @Test
  void aFailedLoadIntoANewDatabaseLeavesNoFile() throws IOException {
    load(BAD).assertRefused(1, "standard input, line 3", "latitude 95");
    assertEquals(List.of(), files());
  }

  @Test
  void aLoadThatIsToldToStopLeavesNoFile() throws IOException, InterruptedException {
    Process process = Shell.start(folder, "terrella load db.terrella a - --input-format wkt");
    // This is more than a pipe holds, so the load has begun when the write returns.
    process.getOutputStream().write("POINT(1 2)\n".repeat(100_000).getBytes(ISO_8859_1));
    assertEquals(List.of(folder.resolve("db.terrella.terrella-draft")), files());
    process.descendants().forEach(ProcessHandle::destroy);
    assertEquals(143, process.waitFor());
    assertEquals(List.of(), files());
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void aFailedLoadLeavesTheLayerAsItWas() {
    load(GOOD).lines();
    load(GOOD).assertRefused(1, "--append or --replace");
    load(BAD, "--replace").assertRefused(1, "line 3");
    load(GOOD, "--append").assertRefused(1, "duplicate id 'a'");
    assertEquals(List.of("a", "b"), ids());
  }

  @Test
  void skippedRowsAreListedAndCountedInTheSummary() {
    load(GOOD).lines();
    List<String> notes = load(BAD, "--append", "--skip-bad").err().lines().toList();
    assertEquals(2, notes.size());
    assertTrue(notes.get(0).startsWith("skipped standard input, line 3"), notes.get(0));
    assertTrue(notes.get(1).matches("loaded 1 feature .*skipped 1 bad row.*now has 3"));
    assertEquals(List.of("a", "b", "c"), ids());
  }

  @Test
  void progressShowsOnlyOnATerminal() {
    String rows = "lon,lat\n" + "1,1\n".repeat(5000);
    assertTrue(Run.with(rows, true, "load", db, "a", "-").err().startsWith("\rreading: "));
    assertFalse(Run.with(rows, false, "load", db, "b", "-").err().contains("\r"));
  }

  @Test
  void theReadersFlagsReachTheReader() throws IOException {
    Path file = folder.resolve("data.bin");
    Files.writeString(file, "name|p|q\nTromsø|111319,49079327357|0\n", ISO_8859_1);
    String flags =
        "--input-format csv --encoding ISO-8859-1 --delimiter | --decimal , --lon p --lat q"
            + " --crs EPSG:3857 --id name --pack str";
    Stream<Object> words = Stream.of("load", db, "a", file);
    Run.of(Stream.concat(words, Stream.of(flags.split(" ", -1))).toArray()).lines();
    assertEquals(
        List.of("Tromsø"),
        Run.of("query", db, "a", "near", "1,0", "--distance", "0.01m", "--format", "ids").lines());
    assertTrue(Run.of("info", db).out().contains("tree:       str"));
  }

  @Test
  void putGivesValuesTheirTypes() {
    Run.of("put", db, "a", "1", "0,0", "n=7", "t=007", "q=\"7\"", "b=true", "j=[1]", "x={").lines();
    String json = Run.of("get", db, "a", "1", "--format", "ndjson").out();
    assertTrue(
        json.contains("{\"n\":7,\"t\":\"007\",\"q\":\"7\",\"b\":true,\"j\":[1],\"x\":\"{\"}"),
        json);
  }

  @Test
  void aNumberFindsAStringIdOnlyIfNoIntegerHasIt() {
    Run.of("put", db, "a", "7", "0,0", "kind=string", "--string-ids").lines();
    assertTrue(Run.of("get", db, "a", "7").out().contains("string"));
    assertTrue(Run.of("put", db, "a", "7", "1,1").err().startsWith("replaced \"7\""));
    Run.of("put", db, "a", "8", "0,0").lines();
    Run.of("get", db, "a", "8", "--string-ids").assertRefused(1, "no feature with the id 8");
  }

  @Test
  void deleteRemovesAllOrNone() {
    load(GOOD).lines();
    Run.of("delete", db, "a", "a", "z").assertRefused(1, "id z; nothing is deleted");
    assertEquals(List.of("a", "b"), ids());
    Run.of("delete", db, "a", "a", "a").lines();
    assertEquals(List.of("b"), ids());
  }

  @Test
  void noOutputReplacesTheDatabase() throws IOException {
    load(GOOD).lines();
    byte[] before = Files.readAllBytes(db);
    Path alias = folder.resolve(".").resolve("db.terrella");
    Run.of("export", db, "a", alias, "--format", "csv").assertRefused(2, "the database itself");
    Run.of("backup", db, alias).assertRefused(2, "the database itself");
    assertArrayEquals(before, Files.readAllBytes(db));
  }

  @Test
  void upkeepMakesNoDatabase() {
    Run.of("compact", db).assertRefused(1, "db.terrella");
    Run.of("drop", db, "a").assertRefused(1, "db.terrella");
    Run.of("index", db, "a", "name").assertRefused(1, "db.terrella");
    assertFalse(Files.exists(db));
  }

  @Test
  void rowsWhoseIdsRepeatCanBeNumbered() {
    String csv = "id,lon,lat\n7,1,1\n7,2,2\n";
    Run.with(csv, false, "load", db, "a", "-").assertRefused(1, "duplicate id 7", "--no-ids");
    load(csv, "--no-ids").assertRefused(2, "--id", "--no-ids");
    Run.with(csv, false, "load", db, "a", "-", "--no-ids").lines();
    assertEquals(List.of("1", "2"), ids());
    assertTrue(Run.of("get", db, "a", "2", "--format", "ndjson").out().contains("{\"id\":7}"));
  }

  @Test
  void putKeepsCoordinatesAsTypedAndSaysOnceThatItDropsHeights() {
    Run.of("put", db, "a", "1", "180,10").lines();
    assertTrue(Run.of("get", db, "a", "1").out().contains("POINT(180 10)"));
    String notes = Run.of("put", db, "a", "2", "LINESTRING Z (1 2 3, 4 5 6)").err();
    assertEquals(1, notes.lines().filter(line -> line.contains("Z and M")).count(), notes);
  }

  @Test
  void aMissingTemporaryFolderIsNamedAndTheInputIsNotBlamed() throws Exception {
    runWithoutTemporaryFolder("load", db.toString(), "a", "-")
        .assertRefused(1, "the temporary folder " + folder.resolve("missing"));
  }

  @Test
  void anIndexThatCannotBeBuiltIsAnErrorAndIsNotKept() throws Exception {
    load(GOOD).lines();
    Files.writeString(folder.resolve("db.terrella.indexes"), "in the way");
    runWithoutTemporaryFolder("index", db.toString(), "a", "name")
        .assertRefused(1, "cannot index 'name' in 'a'");
    Run.of("index", db, "a", "name", "--drop").assertRefused(1, "there is no index");
  }

  /** A JVM reads the name of its temporary folder once, so this takes a process of its own. */
  private Run runWithoutTemporaryFolder(String... words) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(System.getProperty("terrella.test.flags").split(" ", -1)));
    command.add("-Djava.io.tmpdir=" + folder.resolve("missing"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words));
    Path input = Files.writeString(folder.resolve("input"), GOOD);
    Process process = new ProcessBuilder(command).redirectInput(input.toFile()).start();
    String err = new String(process.getErrorStream().readAllBytes(), ISO_8859_1);
    String out = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    // Newer JVMs have a warning of their own.
    return new Run(process.waitFor(), out, err.replaceAll("(?m)^WARNING: .*\\R", ""));
  }
}
