package dev.terrella.tests.benchmark.harness;

import java.io.PrintStream;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints a run as Markdown, and remembers how each target fared and which answers were wrong. */
public final class Report {
  private final PrintStream out;
  private final Map<Target, List<Double>> figures = new LinkedHashMap<>();
  private final List<String> wrongAnswers = new ArrayList<>();

  public Report(PrintStream out) {
    this.out = out;
  }

  /** Starts a table. A collection among the columns gives one for each of its elements. */
  public Table table(String title, Object... columns) {
    return new Table(out, title, columns);
  }

  public void paragraph(String text) {
    out.print("\n" + text + "\n");
  }

  /** Holds a figure to a target, and returns the cell that says how it did. */
  public String judge(Target target, double figure) {
    figures.computeIfAbsent(target, unused -> new ArrayList<>()).add(figure);
    return Table.figure(figure) + (target.isMetBy(figure) ? " met" : " **missed**");
  }

  /** Fails the run, once it has ended, unless a condition holds. */
  public void check(boolean right, String otherwise) {
    if (!right) {
      wrongAnswers.add(otherwise);
    }
  }

  /** Checks that every job of a race found the same ids, and returns how many those are. */
  public long agreed(String workload, Map<String, Timing> timings) {
    Answer first = timings.values().iterator().next().answer();
    timings.forEach(
        (name, timing) ->
            check(
                timing.answer().sameAs(first),
                workload
                    + ": "
                    + name
                    + " found other ids, "
                    + timing.answer().count()
                    + " of them"));
    return first.count();
  }

  /** Prints the targets and the wrong answers, and tells whether every answer was right. */
  public boolean finish() {
    Table table = table("Targets", "Figure", "Target", "Measured", "Met");
    figures.forEach(
        (target, all) -> {
          DoubleSummaryStatistics range =
              all.stream().mapToDouble(Double::doubleValue).summaryStatistics();
          long met = all.stream().filter(target::isMetBy).count();
          String bound = NumberFormat.getInstance(Locale.ROOT).format(target.bound());
          table.row(
              target.description(),
              (target.atLeast() ? "at least " : "at most ") + bound,
              Table.figure(range.getMin())
                  + (all.size() > 1 ? " to " + Table.figure(range.getMax()) : ""),
              all.size() > 1 ? met + " of " + all.size() : met == 1 ? "met" : "**missed**");
        });
    wrongAnswers.forEach(wrong -> paragraph("**Wrong answer.** " + wrong));
    return wrongAnswers.isEmpty();
  }
}
