package dev.terrella.tests.benchmark.sql;

import dev.terrella.tests.benchmark.harness.Programs;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The least that Calcite's own driver can do: start, and give one row. */
public final class BareCalcite {
  private BareCalcite() {}

  public static void main(String[] arguments) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:calcite:");
        Statement statement = connection.createStatement()) {
      ResultSet rows =
          statement.executeQuery("SELECT n + 1 FROM (VALUES (1), (2)) t(n) WHERE n > 1");
      rows.next();
      System.out.println(rows.getInt(1));
    }
  }

  /**
   * Returns its command, with an archive of classes as ./terrella has. That needs every class in a
   * jar.
   */
  static Object[] command(Path folder) throws IOException, InterruptedException {
    Path jar = folder.resolve("bare.jar");
    String entry = BareCalcite.class.getName().replace('.', '/') + ".class";
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream code = BareCalcite.class.getResourceAsStream("/" + entry)) {
      out.putNextEntry(new ZipEntry(entry));
      code.transferTo(out);
    }
    String classPath =
        Stream.concat(
                Stream.of(jar.toString()),
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                    .filter(path -> path.endsWith(".jar") && !path.contains("terrella-")))
            .collect(Collectors.joining(File.pathSeparator));
    Path archive = folder.resolve("bare.jsa");
    Function<String, Object[]> with =
        flag ->
            new Object[] {
              Programs.JAVA,
              flag + archive,
              "-Xlog:disable",
              "-cp",
              classPath,
              BareCalcite.class.getName()
            };
    Programs.run(with.apply("-XX:ArchiveClassesAtExit="));
    return with.apply("-XX:SharedArchiveFile=");
  }
}
