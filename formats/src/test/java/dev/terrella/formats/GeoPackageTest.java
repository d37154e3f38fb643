package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.assertRefused;
import static dev.terrella.formats.Fixtures.map;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeoPackageTest {
  @TempDir Path folder;

  /** Makes a GeoPackage as another program might, and then runs more SQL on it. */
  private Path create(String more) throws SQLException {
    Path file = folder.resolve("a b?#%.gpkg");
    String point = "x'47500000000000000101000000" + "0000000080841E41" + "0000000000000000'";
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        Statement statement = database.createStatement()) {
      statement.executeUpdate(
          """
          PRAGMA journal_mode = WAL;
          CREATE TABLE gpkg_contents (table_name, min_x, min_y, max_x, max_y);
          CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
          CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
          INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'epsg', 32633, 'undefined'), (-1, 'NONE', -1, 'undefined');
          INSERT INTO gpkg_geometry_columns VALUES ('my "wells"', 'SHAPE', 7);
          CREATE TABLE 'my "wells"' (k INTEGER PRIMARY KEY, shape POINT, b BOOLEAN, d DATE, t DATETIME, z TEXT(5), r REAL, raw BLOB);
          INSERT INTO 'my "wells"' VALUES (5, %s, 1, '2024-02-29', '2024-02-29T01:02:03.000Z', '01067', 2, x'00ff');
          INSERT INTO 'my "wells"' (k) VALUES (9);
          """
                  .formatted(point)
              + more);
    }
    return file;
  }

  @Test
  void aTableIsReadWithItsKeyTypesAndSystemAndNothingIsLeftBesideIt() throws Exception {
    Read read = Read.file(create(""));
    assertEquals(List.of(FeatureId.of(5), FeatureId.of(9)), read.ids());
    assertEquals(15, read.firstPosition().x, 1e-9);
    assertEquals(
        map(
            "b",
            true,
            "d",
            LocalDate.of(2024, 2, 29),
            "t",
            OffsetDateTime.parse("2024-02-29T01:02:03Z"),
            "z",
            "01067",
            "r",
            2.0,
            "raw",
            "00ff"),
        read.features().get(0).properties());
    assertNull(read.features().get(1).geometry());
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(1, files.count());
    }
  }

  @Test
  void oneOfSeveralTablesMustBePicked() throws SQLException {
    Path file =
        create(
            "CREATE TABLE roads (g, n); INSERT INTO roads VALUES (NULL, 'A1'); INSERT INTO gpkg_geometry_columns VALUES ('roads', 'g', 0)");
    assertRefused(() -> Read.file(file), "--source-layer", "'roads'");
    assertEquals(
        List.of("A1"), Read.file(file, ReadOptions.DEFAULT.withSourceLayer("Roads")).column("n"));
  }

  @Test
  void anUndefinedPlaneIsRefused() throws SQLException {
    Path file = create("UPDATE gpkg_geometry_columns SET srs_id = -1");
    assertRefused(() -> Read.file(file), "srs_id -1", "--crs");
  }

  @Test
  void aDamagedGeometryIsOneBadRow() throws SQLException {
    Read read = Read.file(create("UPDATE 'my \"wells\"' SET shape = x'00' WHERE k = 5"));
    assertEquals(List.of(FeatureId.of(9)), read.ids());
    assertOne(read.badRows(), "row 1", "header");
  }

  @Test
  void namesCannotBecomeSqlAndDoNotCollide() {
    String hostile = "x\" TEXT); DROP TABLE gpkg_contents; --";
    Path file = folder.resolve("gpkg_'\".gpkg");
    FeatureFiles.write(
        file,
        () ->
            Stream.of(
                Feature.of(
                    FeatureId.of("a"),
                    null,
                    map(hostile, 1L, "N", 2L, "n", 3L, "fid", 4L, "geom", 5L, "id", 6L))));
    assertEquals(
        List.of(
            Feature.of(
                FeatureId.of("a"),
                null,
                map(hostile, 1L, "N", 2L, "n_2", 3L, "fid", 4L, "geom", 5L, "id", 6L))),
        Read.file(file).features());
  }
}
