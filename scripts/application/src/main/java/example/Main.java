package example;

import dev.terrella.Database;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.formats.FeatureFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;

/** Loads a file, and queries it with a window across 180° that has a hole over Tonga. */
public final class Main {
  public static void main(String[] arguments) throws Exception {
    Path cities = Path.of("cities.csv");
    Files.writeString(
        cities,
        """
        name,lon,lat
        Suva,178.44,-18.13
        Apia,-171.77,-13.83
        Nuku'alofa,-175.2,-21.14
        Oslo,10.75,59.91
        """);
    Geometry window =
        new WKTReader()
            .read(
                "POLYGON((170 -25, -170 -25, -170 -10, 170 -10, 170 -25),"
                    + " (-176 -22, -174 -22, -174 -20, -176 -20, -176 -22))");
    try (Database db = Database.open(Path.of("world.terrella"))) {
      db.load("cities", FeatureFiles.read(cities));
      System.out.println(
          db.layer("cities")
              .features(Query.of(Relation.WITHIN, window))
              .map(city -> String.valueOf(city.properties().get("name")))
              .sorted()
              .collect(Collectors.joining(" ")));
    }
  }
}
