package dev.terrella.spark.read;

import dev.terrella.Condition;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.spark.folder.Part;
import dev.terrella.spark.function.Argument;
import dev.terrella.spark.function.Asked;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlType;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** A relation to a constant shape, and how far from that shape's box a feature can pass it. */
record WindowTest(Relation relation, Window window, double gap) {
  /** Returns null if the shape is null or empty, or the distance is null. */
  static @Nullable WindowTest of(Asked asked) {
    return new Argument(asked.second(), SqlType.GEOGRAPHY).value(InternalRow.empty())
                instanceof Geography shape
            && !shape.isEmpty()
            && new Argument(asked.metres(), SqlType.DOUBLE).value(InternalRow.empty())
                instanceof Double metres
        ? new WindowTest(asked.relation(metres), shape.window(), asked.gap(metres))
        : null;
  }

  boolean reaches(Part part) {
    return part.reaches(window.globeBox().orElseThrow(), gap);
  }

  Condition condition() {
    return Condition.of(relation, window);
  }
}
