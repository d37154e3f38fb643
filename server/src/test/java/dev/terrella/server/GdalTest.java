package dev.terrella.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Expression;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.formats.Cql2;
import dev.terrella.formats.FeatureFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** GDAL's driver is also what QGIS and many scripts use. */
class GdalTest {
  @TempDir Path folder;

  private String run(Path program, String... words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(words));
    command.add(0, program.toString());
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("no_proxy", "*");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    assertFalse(output.contains("ERROR"), output);
    return output;
  }

  private List<Feature> copy(Path ogr2ogr, String source, String... flags)
      throws IOException, InterruptedException {
    Path file = folder.resolve("copy" + flags.length + ".gpkg");
    List<String> words = new ArrayList<>(List.of(file.toString(), source, "grid", "-preserve_fid"));
    words.addAll(List.of(flags));
    run(ogr2ogr, words.toArray(String[]::new));
    try (FeatureSource read = FeatureFiles.read(file)) {
      return Stream.iterate(read.next(), Objects::nonNull, last -> read.next()).toList();
    }
  }

  @Test
  void gdalListsFiltersAndCopiesAWholeLayer() throws IOException, InterruptedException {
    Path ogr2ogr = Site.program("ogr2ogr");
    try (Site site = new Site(folder, Site.ANY_PORT)) {
      Layer grid = site.loadGrid();
      String source = "OAPIF:" + site.server.uri();

      String info = run(Site.program("ogrinfo"), "-so", "-al", source + "?flat=true");
      assertTrue(info.contains("Layer name: grid") && info.contains("Feature Count: 2520"), info);

      assertEquals(grid.features().toList(), copy(ogr2ogr, source));

      Query query =
          Query.of(Relation.INTERSECTS, Window.box(0, -1, 41, 31))
              .where(Cql2.of(grid).condition("name = 'p3' AND n > 1400"))
              .orderBy(Expression.ID.ascending());
      List<Feature> filtered =
          copy(
              ogr2ogr,
              source,
              "-spat",
              "0",
              "-1",
              "41",
              "31",
              "-where",
              "name = 'p3' AND n > 1400");
      assertFalse(filtered.isEmpty());
      assertEquals(grid.features(query).toList(), filtered);
    }
  }
}
