package dev.terrella.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tries the shaded jar as a user would: given to spark-submit, in a JVM that has only Spark. */
class JarIT {
  private static final Path JAR = Path.of(System.getProperty("terrella.jar"));
  private static final Pattern SHADED = Pattern.compile("terrella|jts-core|proj4j|GeographicLib");

  /** After the manual's example comes what it leaves out, as shading can break any class. */
  private static final String PROGRAM =
      """
      import org.apache.spark.sql.*;
      public class Example {
        public static void main(String[] arguments) {
          %s
          spark.conf().set("spark.sql.autoBroadcastJoinThreshold", -1);
          spark.conf().set("spark.terrella.join.partitions", 3);
          System.out.println(spark.sql(\"""
              SELECT count(*), round(ST_X(ST_Point(111319.5, 0, 3857))), ST_AsGeoJSON(ST_Centroid(ST_Union(ST_Point(0, 0))))
              FROM regions r LEFT JOIN cities a ON ST_DWithin(a.geom, r.geom, 1)
              JOIN cities b EXACT NEAREST 2 BY DISTANCE ST_Distance(a.geom, b.geom)
              WHERE ST_Intersects(a.geom, ST_Buffer(ST_Point(180, -15), 2e6))
              \""").first()); // prints [4,1.0,{"type":"Point","coordinates":[0,0]}]
          spark.stop();
        }
      }
      """;

  @Test
  void everyClassIsInOurPackageAndNoneIsCalcites() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      List<String> classes =
          jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")).toList();
      assertTrue(classes.contains("dev/terrella/spark/shaded/terrella/Database.class"));
      assertEquals(
          List.of(),
          classes.stream()
              .filter(name -> !name.startsWith("dev/terrella/spark/") || name.contains("calcite"))
              .toList());
    }
  }

  @Test
  void theManualsExamplePrintsWhatItSays(@TempDir Path folder) throws Exception {
    Matcher example =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/spark.md")));
    assertTrue(example.find());
    String program = PROGRAM.formatted(example.group(1));
    String spark =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(
                entry ->
                    entry.endsWith(".jar")
                        && !SHADED.matcher(Path.of(entry).getFileName().toString()).find())
            .collect(Collectors.joining(File.pathSeparator));
    Path source = Files.writeString(folder.resolve("Example.java"), program);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-nowarn", "-cp", spark, source.toString()));

    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of("-cp", spark + File.pathSeparator + folder, "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(
        List.of(
            "--master",
            "local[2]",
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.driver.bindAddress=127.0.0.1"));
    command.addAll(List.of("--jars", JAR.toString(), "--class", "Example", "spark-internal"));
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(log.toFile()).start();
    List<String> printed =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertEquals(0, process.waitFor(), Files.readString(log));
    assertEquals(
        Pattern.compile("// prints (.*)")
            .matcher(program)
            .results()
            .map(line -> line.group(1))
            .toList(),
        printed);
  }
}
