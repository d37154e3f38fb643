package dev.terrella;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.storage.file.DiskEvent;
import dev.terrella.storage.file.DiskInterceptor;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CatalogueTest extends WithDatabase {
  @Test
  void aCommitAmongThousandsOfLayersWritesAFewPages() throws IOException {
    db.write(tx -> IntStream.range(0, 3000).forEach(i -> tx.put("t" + i, Samples.at(1, 1, 1))));
    AtomicLong bytes = new AtomicLong();
    DiskInterceptor counter =
        event -> bytes.addAndGet(event instanceof DiskEvent.Write w ? w.bytes().remaining() : 0);
    try (var unused = DiskInterceptor.install(directory, counter)) {
      for (int i = 0; i < 10; i++) {
        String layer = "t" + (2000 + i);
        db.write(tx -> tx.put(layer, Samples.at(2, 2, 2)));
      }
    }
    assertTrue(bytes.get() / 10 < 24 * 4096, bytes.get() / 10 + " bytes for each commit");
    assertEquals(3010, db.check().features());
  }

  @Test
  void layersOfAnyNumberAndWidthSurviveChangesDropsAndCompactions() {
    Random random = new Random(5);
    Map<String, Map<Integer, Feature>> model = new TreeMap<>();
    for (int round = 1; round <= 40; round++) {
      db.write(
          tx -> {
            for (int left = random.nextInt(60); left >= 0; left--) {
              String layer = "layer \u00e9" + random.nextInt(200);
              if (random.nextInt(6) == 0 && model.remove(layer) != null) {
                tx.dropLayer(layer);
              } else {
                int id = random.nextInt(3);
                Feature feature = wide(id, random.nextInt(30) == 0 ? 700 : 2);
                tx.put(layer, feature);
                model.computeIfAbsent(layer, unused -> new TreeMap<>()).put(id, feature);
              }
            }
          });
      if (round % 15 == 0) {
        db.compact();
      } else if (round % 7 == 0) {
        reopen();
      }
      assertEquals(List.of(), db.check().problems());
      assertEquals(List.copyOf(model.keySet()), db.layerNames());
      model.forEach(
          (name, all) ->
              assertEquals(List.copyOf(all.values()), db.layer(name).features().toList()));
    }
  }

  private static Feature wide(int id, int properties) {
    Map<String, Object> values = new HashMap<>();
    IntStream.range(0, properties).forEach(i -> values.put("property " + i, (long) i));
    return Feature.of(FeatureId.of(id), Samples.point(id, id), values);
  }
}
