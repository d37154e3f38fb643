package dev.terrella.spark;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;

/** One session for all tests, on two cores, in which a task may fail once. */
abstract class WithSpark {
  static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[2, 2]")
          .config("spark.ui.enabled", false)
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.sql.shuffle.partitions", 3)
          .config("spark.sql.session.timeZone", "UTC")
          .config("spark.sql.warehouse.dir", "target/warehouse")
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .config("spark.hadoop.fs.store.impl", ObjectStore.class.getName())
          .config("spark.terrella.cacheBytes", "1m")
          .getOrCreate();

  static {
    World.show(SPARK);
  }

  @AfterEach
  void forgetSettings() {
    SPARK.conf().unset("spark.terrella.join.partitions");
    SPARK.conf().unset("spark.terrella.join.broadcastBytes");
    ObjectStore.reset();
  }

  /** Returns each row's values between commas, sorted. */
  static List<String> rows(Dataset<Row> table) {
    return table.collectAsList().stream().map(row -> row.mkString(",")).sorted().toList();
  }

  static List<String> rows(String query) {
    return rows(SPARK.sql(query));
  }

  static String plan(Dataset<Row> table) {
    return table.queryExecution().executedPlan().toString();
  }

  static void assertHas(String part, String text) {
    assertTrue(text.contains(part), () -> "no '" + part + "' in " + text);
  }

  static void assertRefused(String reason, org.junit.jupiter.api.function.Executable work) {
    assertHas(reason, assertThrows(Exception.class, work).getMessage());
  }

  static Dataset<Row> load(Object path) {
    return SPARK.read().format("terrella").load(path.toString());
  }
}
