package dev.terrella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AskingTest {
  @TempDir static Path folder;
  private static Path db;

  @BeforeAll
  static void load() {
    db = folder.resolve("db.terrella");
    String towns =
        """
        key,name,pop,founded,a<b,lon,lat
        a,Alpha,900,1990-05-01,1,179.9,0
        b,Beta,10000,2001-01-01,2,-179.9,0
        c,Gamma,,1950-12-31,3,-179.5,0
        d,Delta,25,,4,10,10
        """;
    Run.with(towns, false, "load", db, "towns", "-", "--id", "key").lines();
    Run.of("put", db, "zones", "west", "BOX(-180 -1, -179 1)", "kind=wet").lines();
    Run.of("put", db, "zones", "pole", "BOX(0 80, 10 85)", "kind=dry").lines();
  }

  private static Run run(String command, String words) {
    return Run.of(Stream.concat(Stream.of(command, db), Stream.of(words.split(" ", -1))).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "pop>=900, a b",
    "pop>900, b",
    "pop<900, d",
    "pop<=900, a d",
    "pop!=900, b d",
    "pop=900, a",
    "pop!=null, a b d",
    "founded<2000-01-01, a c",
    "name>=Delta, c d",
    "a<b=3, c",
    "id>b, c d"
  })
  void whereTakesEverySign(String test, String ids) {
    assertEquals(
        ids, String.join(" ", run("query", "towns --format ids --where " + test).sorted()));
  }

  @Test
  void aTestThatCouldFindNothingIsRefused() {
    run("query", "towns --where popp>1").assertRefused(2, "'popp'", "did you mean 'pop'?");
    run("query", "towns --where pop>many").assertRefused(2, "holds integer values");
    run("query", "towns --cql pop>").assertRefused(2, "--cql", "character 5");
    run("query", "towns --select nmae").assertRefused(2, "did you mean 'name'?");
    run("query", "towns --order-by pop:down").assertRefused(2, "NAME:desc");
    run("query", "towns within").assertRefused(2, "missing SHAPE");
    run("query", "towns --limit 1 --cursor abcdefghijk").assertRefused(2, "cursor");
  }

  @Test
  void aValueOfNoTypeThatThePropertyHoldsGetsAWarning() {
    assertTrue(run("query", "towns --where pop=>8").err().contains("'>8' is none"));
  }

  @Test
  void whereReachesIntoJsonAndReadsTextAsTimes() {
    Run.of(
            "put",
            db,
            "calls",
            "1",
            "0,0",
            "seen=2024-01-01T23:30:00-05:00",
            "from={\"city\":\"Oslo\"}")
        .lines();
    for (String test : List.of("seen>=2024-01-02T00:00:00Z", "from.city=Oslo")) {
      assertEquals(List.of("1"), run("query", "calls --count --where " + test).lines());
    }
  }

  @Test
  void resultsAreOrderedTrimmedAndPaged() {
    assertEquals(
        List.of("id\tpop\tname", "a\t900\tAlpha", "d\t25\tDelta", "c\t\tGamma"),
        run("query", "towns --order-by pop:desc --offset 1 --select pop,name").lines());
    assertEquals(
        List.of("id,pop,name", "a,900,Alpha", "d,25,Delta", "c,,Gamma"),
        run("query", "towns --order-by pop:desc --offset 1 --select pop,name --format csv")
            .lines());
    assertEquals(
        List.of("id\tname"), run("query", "towns --offset 9 --select name --format tsv").lines());
    String query = "towns --order-by name --format ids --limit 3 --cursor ";
    Run first = run("query", query + "start");
    assertEquals(List.of("a", "b", "d"), first.lines());
    Run second = run("query", query + first.err().replace("next page: --cursor ", "").strip());
    assertEquals(new Run(0, "c\n", ""), second);
  }

  @Test
  void anOrderedIndexIsUsedAndDropped() {
    run("index", "towns pop --ordered").lines();
    Run explained = run("query", "towns --where pop<50 --access ordered-index --explain --count");
    assertEquals(List.of("1"), explained.lines());
    assertTrue(explained.err().contains("access: the ordered index on pop"), explained.err());
    run("index", "towns pop --drop").assertRefused(1, "give --ordered");
    run("index", "towns pop --drop --ordered").lines();
  }

  @Test
  void theNearestPassAFilter() {
    assertEquals(List.of("b"), run("nearest", "towns 179.9,0 --cql pop>1000 --format ids").lines());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          towns within zones | b,west c,west
          towns within zones --keep unmatched | a d
          towns within zones --keep all | a, b,west c,west d,
          towns within zones --cql-first pop>0 | b,west
          towns within zones --keep unmatched --cql-second kind='dry' | a b c d
          zones contains towns --count-each | pole,0 west,2
          towns nearest towns --skip-self --distance 100km -k 1 | a,b b,a c,b
          towns near zones --distance 20km --earth sphere --distances | a,west,11119.5080 b,west,0.0000 c,west,0.0000
          """)
  void aJoinKeepsTheRowsThatAreAskedFor(String words, String rows) {
    assertEquals(
        rows, String.join(" ", run("join", words + " --format ids").sorted()).replace('\t', ','));
  }

  @Test
  void theSecondLayerMayBeInAnotherDatabase() {
    Path other = folder.resolve("other.terrella");
    Run.of("put", other, "zones", "east", "BOX(179 -1, 180 1)").lines();
    assertEquals(
        List.of("a\teast"),
        Run.of("join", db, "towns", "within", "zones", "--second-db", other, "--format", "ids")
            .lines());
  }
}
