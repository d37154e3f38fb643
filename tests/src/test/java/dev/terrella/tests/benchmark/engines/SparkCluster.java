package dev.terrella.tests.benchmark.engines;

import dev.terrella.tests.benchmark.harness.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A Spark of two executor processes on loopback, each with one core and 1 GB. Statements are
 * gathered, and then run by one driver in a process of its own.
 */
public final class SparkCluster {
  /** What a timed statement gave, once the cluster has {@linkplain #run run}. */
  public static final class Timed {
    public double millis;

    /** The longest task over the median one, in the stage with the most tasks. */
    public double skew;

    public String answer = "";
  }

  private static final List<String> OPENED =
      List.of(
          "java.lang",
          "java.lang.invoke",
          "java.nio",
          "java.util",
          "sun.nio.ch",
          "sun.util.calendar");

  public final boolean isSedona;
  private final Path project;
  private final List<String> script = new ArrayList<>();
  private final List<Timed> timed = new ArrayList<>();

  public SparkCluster(Path project, boolean isSedona) {
    this.project = project;
    this.isSedona = isSedona;
  }

  /** Adds a statement that is not timed, unless it is there already. */
  public void prepare(String statement) {
    if (!script.contains("0\t" + statement)) {
      script.add("0\t" + statement);
    }
  }

  public void set(String setting, Object value) {
    script.add("0\tSET " + setting + "=" + value);
  }

  public Timed time(int runs, String statement) {
    script.add(runs + "\t" + statement);
    timed.add(new Timed());
    return timed.get(timed.size() - 1);
  }

  public void run(Path scratch) throws IOException, InterruptedException {
    if (timed.isEmpty()) {
      return;
    }
    // The driver is among the module's test classes, which Sedona's run needs too.
    Path make = project.resolve("spark/src/test/homes/make");
    Path terrella = Path.of(Programs.run(make, "terrella"));
    Path home = isSedona ? Path.of(Programs.run(make, "sedona")) : terrella;
    List<Object> command = new ArrayList<>(List.of(Programs.JAVA, "-Xmx2g"));
    OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    command.addAll(
        List.of(
            "-cp",
            home.resolve("jars")
                + "/*"
                + File.pathSeparator
                + project.resolve("spark/target/test-classes")));
    command.addAll(
        List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,1024]"));
    command.addAll(List.of("--class", "dev.terrella.spark.benchmark.Timer"));
    settings(scratch).forEach(setting -> command.addAll(List.of("--conf", setting)));
    if (!isSedona) {
      command.addAll(List.of("--jars", home.resolve("terrella-spark.jar")));
    }
    command.addAll(List.of("spark-internal", Files.write(scratch.resolve("script.tsv"), script)));
    Map<String, String> variables =
        Map.of(
            "SPARK_HOME", home.toString(),
            "SPARK_SCALA_VERSION", "2.13",
            "SPARK_LOCAL_IP", "127.0.0.1",
            "SPARK_LOCAL_HOSTNAME", "localhost",
            "DO_NOT_TRACK", "true");
    List<String> lines =
        Programs.runWith(variables, command).lines().filter(line -> line.endsWith("\t.")).toList();
    for (int i = 0; i < timed.size(); i++) {
      String[] cells = lines.get(i).split("\t", -1);
      timed.get(i).millis = Double.parseDouble(cells[0]);
      timed.get(i).skew = Double.parseDouble(cells[1]);
      timed.get(i).answer = cells[2];
    }
  }

  private List<String> settings(Path scratch) {
    List<String> settings =
        new ArrayList<>(
            List.of(
                "spark.ui.enabled=false",
                "spark.master.rest.enabled=false",
                "spark.driver.bindAddress=127.0.0.1",
                "spark.executor.memory=1g",
                "spark.executor.extraJavaOptions=-XX:+UseSerialGC",
                "spark.executorEnv.DO_NOT_TRACK=true",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.locality.wait=0",
                "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                "spark.kryoserializer.buffer.max=512m",
                "spark.sql.shuffle.partitions=4",
                "spark.sql.warehouse.dir=" + scratch.resolve("warehouse"),
                "spark.local.dir=" + scratch));
    if (isSedona) {
      settings.add("spark.sql.extensions=org.apache.sedona.sql.SedonaSqlExtensions");
      settings.add("spark.kryo.registrator=org.apache.sedona.core.serde.SedonaKryoRegistrator");
    }
    return settings;
  }
}
