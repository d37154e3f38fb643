package dev.terrella.tests.benchmark.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the command line asked for. The fields are described by {@link #USAGE}. */
public record Settings(
    Path data,
    boolean quick,
    boolean cpuTime,
    boolean reuse,
    boolean postgis,
    int postgisSeconds,
    Pattern peers,
    List<Selector> selectors) {

  public static final String USAGE =
      """
      usage: tests/benchmark [OPTION]... [SECTION[/WORKLOAD]]...

      SECTION is queries, native, cliffs, filters, conditions, packing, relate, construct,
      writes, service, sql, server, cores, loads, processes, scale or spark.
      Both parts are regular expressions, as in 'queries|filters/polygons.*ocean'.

        --data DIR       where the real data is, or is to be built
        --peers REGEX    which of s2, lucene, jts and h2gis to run, as in 's2|jts' (default: all)
        --postgis        also start PostGIS, and run it
        --timeout N      the seconds that PostGIS or H2GIS gets for a workload (default: 60)
        --quick          few repeats and small inputs: checks the answers, gives rough times
        --cpu            time one-thread work by its CPU time, for a busy machine
        --reuse          keep Terrella's databases between runs, until DIR/cache is deleted
      """;

  /** Picks the workloads whose names hold a match, in the sections whose whole names match. */
  public record Selector(Pattern section, Pattern workload) {
    static Selector parse(String text) {
      String[] parts = text.split("/", 2);
      return new Selector(pattern(parts[0]), pattern(parts.length == 2 ? parts[1] : ""));
    }

    public boolean picks(String sectionName) {
      return section.matcher(sectionName).matches();
    }
  }

  /**
   * Reads a command line.
   *
   * @throws IllegalArgumentException if it does not fit {@link #USAGE}
   */
  public static Settings parse(Path defaultData, List<String> arguments) {
    Path data = defaultData;
    List<String> flags = new ArrayList<>();
    int seconds = 60;
    Pattern peers = pattern("");
    List<Selector> selectors = new ArrayList<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      switch (argument) {
        case "--data" -> data = Path.of(valueOf(argument, rest));
        case "--peers" -> peers = pattern(valueOf(argument, rest));
        case "--timeout" -> seconds = Integer.parseUnsignedInt(valueOf(argument, rest));
        case "--quick", "--cpu", "--reuse", "--postgis" -> flags.add(argument);
        default -> {
          if (argument.startsWith("-")) {
            throw new IllegalArgumentException("unknown option " + argument);
          }
          selectors.add(Selector.parse(argument));
        }
      }
    }
    if (flags.contains("--cpu") && flags.contains("--postgis")) {
      throw new IllegalArgumentException("--cpu cannot time PostGIS, which is another process");
    }
    return new Settings(
        data.toAbsolutePath(),
        flags.contains("--quick"),
        flags.contains("--cpu"),
        flags.contains("--reuse"),
        flags.contains("--postgis"),
        seconds,
        peers,
        selectors.isEmpty() ? List.of(Selector.parse(".*")) : List.copyOf(selectors));
  }

  private static String valueOf(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(option + " needs a value");
    }
    return rest.next();
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  /** Returns the options that make another JVM time its jobs as this one does. */
  public List<String> timingFlags() {
    return Stream.of(quick ? "--quick" : "", cpuTime ? "--cpu" : "")
        .filter(flag -> !flag.isEmpty())
        .toList();
  }

  /** Tells whether any of a section is to run. */
  public boolean wants(String section) {
    return selectors.stream().anyMatch(selector -> selector.picks(section));
  }

  /** Tells whether a workload is to run. */
  public boolean wants(String section, String workload) {
    return selectors.stream()
        .anyMatch(each -> each.picks(section) && each.workload.matcher(workload).find());
  }
}
