package dev.terrella.spark.read;

import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.function.Asked;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.connector.catalog.Column;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * A layer at a path, with the windows that a query has put to it. Each scan reads it as it then is.
 */
public record LayerTable(
    StructType columnTypes, CaseInsensitiveStringMap options, List<Asked> windows)
    implements SupportsRead {
  LayerTable with(List<Asked> more) {
    return new LayerTable(columnTypes, options, Scala.concat(windows, more));
  }

  @Override
  public String name() {
    return "terrella " + options.get("path");
  }

  @Override
  public Column[] columns() {
    return Arrays.stream(columnTypes.fields())
        .map(field -> Column.create(field.name(), field.dataType(), field.nullable()))
        .toArray(Column[]::new);
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(TableCapability.BATCH_READ, TableCapability.V1_BATCH_WRITE);
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap unused) {
    return new LayerScanBuilder(this);
  }
}
