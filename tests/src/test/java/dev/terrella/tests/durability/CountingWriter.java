package dev.terrella.tests.durability;

import static dev.terrella.tests.durability.Samples.LAYER;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.TerrellaException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A child that makes numbered commits, and now and then a compaction, until it is stopped. */
final class CountingWriter {
  static final String COMMITTED = "committed";

  private CountingWriter() {}

  /** Commit n adds feature n, and replaces two earlier ones. */
  private static List<Feature> changes(long commit) {
    return List.of(
        Samples.feature(commit, commit, 3000),
        Samples.feature((commit + 1) / 2, commit, 3000),
        Samples.feature(1, commit, 3000));
  }

  static Map<String, List<Feature>> contentsAfter(long commits) {
    Map<FeatureId, Feature> byId = new TreeMap<>();
    for (long commit = 1; commit <= commits; commit++) {
      changes(commit).forEach(feature -> byId.put(feature.id(), feature));
    }
    return commits == 0 ? Map.of() : Map.of(LAYER, List.copyOf(byId.values()));
  }

  public static void main(String[] arguments) {
    try (Database db = Database.open(Path.of(arguments[0]))) {
      long commit = db.layerNames().isEmpty() ? 0 : db.layer(LAYER).size();
      while (!System.out.checkError()) {
        Samples.put(db, changes(++commit));
        System.out.println(COMMITTED);
        if (commit % 16 == 0) {
          db.compact();
        }
      }
    } catch (TerrellaException e) {
      System.out.println(e.getMessage());
    }
  }
}
