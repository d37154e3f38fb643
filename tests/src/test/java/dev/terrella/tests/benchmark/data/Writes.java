package dev.terrella.tests.benchmark.data;

import dev.terrella.Database;
import dev.terrella.Feature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Puts features into a database through transactions, as an application would. */
public final class Writes {
  private static final int BATCH = 10_000;

  private Writes() {}

  /** Returns features in an order that has nothing to do with their places or their ids. */
  public static List<Feature> shuffled(List<Feature> features) {
    List<Feature> copy = new ArrayList<>(features);
    Collections.shuffle(copy, new Random(1));
    return copy;
  }

  /** Splits features into batches of 10,000. */
  public static List<List<Feature>> batches(List<Feature> features) {
    List<List<Feature>> batches = new ArrayList<>();
    for (int first = 0; first < features.size(); first += BATCH) {
      batches.add(features.subList(first, Math.min(features.size(), first + BATCH)));
    }
    return batches;
  }

  public static void inBatches(Database database, String layer, List<Feature> features) {
    batches(features).forEach(batch -> commit(database, layer, batch));
  }

  public static void commit(Database database, String layer, List<Feature> features) {
    database.write(transaction -> features.forEach(feature -> transaction.put(layer, feature)));
  }
}
