package dev.terrella.tests.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.tests.benchmark.data.Layers;
import dev.terrella.tests.benchmark.data.RealData;
import dev.terrella.tests.benchmark.harness.Programs;
import dev.terrella.tests.benchmark.harness.Report;
import dev.terrella.tests.benchmark.harness.Settings;
import dev.terrella.tests.benchmark.sql.SqlSection;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** The program that tests/benchmark starts. It fails if an answer is wrong, not if one is slow. */
public final class Benchmark {
  /** The project's root. */
  static final Path PROJECT = Path.of(System.getProperty("terrella.project", "."));

  private static final List<Section> SECTIONS =
      List.of(
          new Section("queries", QuerySection::run),
          new Section("native", NativeSection::run),
          new Section("cliffs", CliffSection::run),
          new Section("filters", FilterSection::run),
          new Section("conditions", ConditionSection::run),
          new Section("packing", PackingSection::run),
          new Section("relate", RelateSection::run),
          new Section("construct", ConstructSection::run),
          new Section("writes", WriteSection::run),
          new Section("service", ServiceSection::run),
          new Section(
              "sql",
              run ->
                  new SqlSection(run.settings(), run.data(), run.report())
                      .run(PROJECT.resolve("terrella"))),
          new Section("server", ServerSection::run),
          new Section("cores", CoreSection::run),
          new Section("loads", LoadSection::run),
          new Section("processes", ProcessSection::run),
          new Section("scale", ScaleSection::run),
          new Section("spark", SparkSection::run));

  private record Section(String name, Body body) {}

  private interface Body {
    void run(Run run) throws Exception;
  }

  private Benchmark() {}

  public static void main(String[] arguments) throws Exception {
    if (List.of(arguments).contains("--help")) {
      System.out.print(Settings.USAGE);
      return;
    }
    Settings settings;
    try {
      settings = parse(arguments);
    } catch (IllegalArgumentException e) {
      System.err.print("benchmark: " + e.getMessage() + "\n\n" + Settings.USAGE);
      System.exit(2);
      return;
    }
    System.exit(run(settings) ? 0 : 1);
  }

  private static Settings parse(String[] arguments) {
    Settings settings = Settings.parse(PROJECT.resolve("tests/real-data/sets"), List.of(arguments));
    for (Settings.Selector selector : settings.selectors()) {
      if (SECTIONS.stream().noneMatch(section -> selector.picks(section.name))) {
        throw new IllegalArgumentException("no section is called " + selector.section());
      }
    }
    return settings;
  }

  private static boolean run(Settings settings) throws Exception {
    System.err.println(
        "Checking the data in " + settings.data() + ", and building what is missing");
    Programs.run(PROJECT.resolve("tests/real-data/make"), settings.data());
    Report report = new Report(new PrintStream(System.out, true, UTF_8));
    report.paragraph(describe(settings));
    try (Layers layers = new Layers(new RealData(settings.data()), settings.reuse())) {
      for (Section section : SECTIONS) {
        if (settings.wants(section.name)) {
          // Each section reads the sets anew, so that it does not carry another's heap.
          RealData data = new RealData(settings.data());
          section.body.run(new Run(section.name, settings, data, layers, report));
        }
      }
    }
    return report.finish();
  }

  private static String describe(Settings settings) {
    return ("Java " + Runtime.version() + " on " + System.getProperty("os.name"))
        + (" " + System.getProperty("os.arch") + ", ")
        + (Runtime.getRuntime().availableProcessors() + " cores.")
        + (settings.cpuTime() ? " One-thread work is in CPU time." : "")
        + (settings.quick() ? " A quick run: the times are rough." : "");
  }
}
