package dev.terrella.spark.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;

/**
 * Runs a script of SQL, and times it. It uses only Spark's own API, so it serves any extension.
 *
 * <p>A line is a number of timed runs, a tab and a statement. With 0 it is just run. For any other
 * it is run once more to warm up, and this prints the median milliseconds, the ratio of the longest
 * task to the median one, and the first row, between tabs.
 */
public final class Timer extends SparkListener {
  /** Once its timed runs have taken this long, a statement is not run again. */
  private static final long ENOUGH_MILLIS = 8_000;

  /** A first run that is this long has been warm for nearly all of it, and counts. */
  private static final long WARM_MILLIS = 15_000;

  /** The tasks' milliseconds, by stage. */
  private final Map<Integer, List<Double>> stages = new ConcurrentHashMap<>();

  private Timer() {}

  public static void main(String[] arguments) throws Exception {
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      Timer timer = new Timer();
      spark.sparkContext().addSparkListener(timer);
      for (String line : Files.readAllLines(Path.of(arguments[0]))) {
        String[] parts = line.split("\t", 2);
        if (parts[0].equals("0")) {
          run(spark, parts[1]);
        } else {
          timer.time(spark, parts[1], Integer.parseInt(parts[0]));
        }
      }
    }
  }

  /**
   * SQL has no way to save to a path in a format that is not one of files: SAVE, the path and the
   * query, between tabs.
   */
  private static String run(SparkSession spark, String statement) {
    if (statement.startsWith("SAVE\t")) {
      String[] words = statement.split("\t", 3);
      spark.sql(words[2]).write().format("terrella").mode("overwrite").save(words[1]);
      return "";
    }
    return spark.sql(statement).collectAsList().stream()
        .map(row -> row.mkString(" "))
        .findFirst()
        .orElse("");
  }

  private void time(SparkSession spark, String statement, int runs) throws Exception {
    Set<String> answers = new TreeSet<>();
    List<Double> millis = new ArrayList<>();
    List<Double> skews = new ArrayList<>();
    for (int run = 0; run <= runs && sum(millis) < ENOUGH_MILLIS; run++) {
      spark.sparkContext().listenerBus().waitUntilEmpty();
      stages.clear();
      long start = System.nanoTime();
      answers.add(run(spark, statement));
      double taken = (System.nanoTime() - start) / 1e6;
      spark.sparkContext().listenerBus().waitUntilEmpty();
      if (run > 0 || taken > WARM_MILLIS) {
        millis.add(taken);
        skews.add(skew());
      }
    }
    System.out.println(
        median(millis) + "\t" + median(skews) + "\t" + String.join(" or ", answers) + "\t.");
  }

  /** Of the stages with the most tasks, takes the one with the most work. */
  private double skew() {
    List<Double> tasks =
        Collections.max(
            stages.values(),
            Comparator.<List<Double>>comparingInt(List::size).thenComparingDouble(Timer::sum));
    return Collections.max(tasks) / median(tasks);
  }

  private static double sum(List<Double> values) {
    return values.stream().mapToDouble(value -> value).sum();
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd task) {
    stages
        .computeIfAbsent(task.stageId(), stage -> new ArrayList<>())
        .add((double) task.taskInfo().duration());
  }
}
