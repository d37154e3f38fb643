package dev.terrella.tests.conditions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Expression;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Query;
import dev.terrella.Transaction;
import dev.terrella.tests.conditions.Town.Row;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Queries and indexes follow every kind of write, inside a transaction and after it. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ChangingTest {
  private static final String LAYER = "places";
  private static final int SIZE = 300;

  @Property(seed = "135", tries = 3)
  void aTransactionSeesItsOwnWritesAndOthersDoNot(@ForAll long seed) throws IOException {
    try (Town town = new Town(seed)) {
      Map<FeatureId, Row> committed = new TreeMap<>();
      town.stock(LAYER, SIZE).forEach(row -> committed.put(row.id(), row));
      town.database.createIndex(LAYER, "number");
      for (int round = 0; round < 8; round++) {
        Map<FeatureId, Row> rows = new TreeMap<>(committed);
        try (Transaction transaction = town.database.begin()) {
          for (int step = 0; step < 6; step++) {
            Stream<Feature> begunBefore = transaction.layer(LAYER).features();
            List<Feature> before = rows.values().stream().map(Row::feature).toList();
            write(town, transaction, rows);
            assertEquals(before, begunBefore.toList());
            Asked asked = Asked.any(town, 1);
            ConditionsTest.checkCondition(transaction.layer(LAYER), rows.values(), asked);
            ConditionsTest.checkCondition(town.database.layer(LAYER), committed.values(), asked);
          }
          if (town.random.nextInt(4) > 0) {
            transaction.commit();
            committed.clear();
            committed.putAll(rows);
          }
        }
        if (town.random.nextInt(5) == 0) {
          town.database.compact();
        }
        assertEquals(List.of(), town.database.check().problems());
      }
    }
  }

  private static void write(Town town, Transaction transaction, Map<FeatureId, Row> rows) {
    Asked asked = Asked.any(town, 1);
    Query query = Query.all().where(asked.condition());
    List<Row> chosen = rows.values().stream().filter(asked::holds).toList();
    switch (town.random.nextInt(5)) {
      case 0 -> {
        assertEquals(chosen.size(), transaction.deleteAll(LAYER, query));
        chosen.forEach(row -> rows.remove(row.id()));
      }
      case 1, 2 -> {
        Object text = town.value("text");
        Map<String, Object> changes = Map.of("number", Expression.property("mixed"), "mixed", text);
        assertEquals(chosen.size(), transaction.updateAll(LAYER, query, changes));
        for (Row row : chosen) {
          Map<String, Object> properties = new HashMap<>(row.feature().properties());
          properties.put(
              "number", row.value("mixed") instanceof Number ? row.value("mixed") : null);
          properties.put("mixed", text);
          if (!(row.value("mixed") instanceof Number)) {
            assertTrue(
                transaction.update(LAYER, row.id(), Collections.singletonMap("number", null)));
          }
          rows.put(row.id(), Row.of(Feature.of(row.id(), row.feature().geometry(), properties)));
        }
      }
      default -> {
        for (int i = town.random.nextInt(SIZE); i > 0; i--) {
          Feature feature = town.feature(SIZE);
          transaction.put(LAYER, feature);
          rows.put(feature.id(), Row.of(feature));
        }
      }
    }
  }
}
