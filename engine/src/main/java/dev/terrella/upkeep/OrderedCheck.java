package dev.terrella.upkeep;

import dev.terrella.codec.Column;
import dev.terrella.index.OrderedKeys;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.LayerState;
import dev.terrella.storage.upkeep.StoreCheck;
import java.util.Arrays;

/** Verifies that an ordered index has one entry for each feature, and that each is right. */
final class OrderedCheck {
  private OrderedCheck() {}

  static void run(StoreCheck file, LayerState layer, String property, long rootPage) {
    Column column = layer.stored().schema().column(property);
    String index = "the ordered index on '" + property + "'";
    long[] entries = {0};
    file.index(
        rootPage,
        (key, value) -> {
          int idStart = Math.min(OrderedKeys.idStart(value), key.length);
          long address = layer.ids().get(Arrays.copyOfRange(key, idStart, key.length));
          if (address != OrderedKeys.address(value)) {
            throw file.damaged(index + " leads to no feature at " + OrderedKeys.address(value));
          }
          FeatureRecord record = layer.record(address);
          OrderedKeys.Item wanted = OrderedKeys.of(column, record, address);
          if (!Arrays.equals(key, wanted.key) || value != wanted.value) {
            throw file.damaged(index + " has the wrong value for feature " + record.id());
          }
          entries[0]++;
        });
    // Keys differ and each is its feature's only right one, so the count shows that none lacks.
    long features = layer.stored().counts().features();
    if (entries[0] != features) {
      throw file.damaged(index + " has " + entries[0] + " entries for " + features + " features");
    }
  }
}
