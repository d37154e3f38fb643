package dev.terrella.spark.read;

import dev.terrella.TerrellaException;
import dev.terrella.spark.folder.Contents;
import dev.terrella.spark.folder.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownLimit;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Takes the filters, the columns and the limit that Spark offers. */
final class LayerScanBuilder
    implements SupportsPushDownFilters, SupportsPushDownRequiredColumns, SupportsPushDownLimit {
  private final LayerTable table;
  private final Contents contents;
  private final List<Field> fields;
  private final List<Filter> pushed = new ArrayList<>();
  private List<Field> wanted;
  private long limit = Long.MAX_VALUE;

  LayerScanBuilder(LayerTable table) {
    this.table = table;
    contents = Contents.of(table.options());
    fields = Arrays.stream(table.columnTypes().fields()).map(this::stored).toList();
    wanted = fields;
  }

  /** The table's columns may be the user's, or those of an earlier commit. */
  private Field stored(StructField column) {
    List<Field> all = contents.manifest().fields();
    for (Field field : all) {
      if (field.name().equals(column.name())) {
        return field.type().equals(column.dataType()) ? field : field.castTo(column.dataType());
      }
    }
    throw new TerrellaException(
        table.options().get("path")
            + " has no column '"
            + column.name()
            + "'; it has "
            + all.stream().map(Field::name).toList());
  }

  @Override
  public Filter[] pushFilters(Filter[] filters) {
    List<Filter> rest = new ArrayList<>();
    for (Filter filter : filters) {
      (new Filters(fields).condition(filter) != null ? pushed : rest).add(filter);
    }
    return rest.toArray(Filter[]::new);
  }

  @Override
  public Filter[] pushedFilters() {
    return pushed.toArray(Filter[]::new);
  }

  @Override
  public void pruneColumns(StructType required) {
    List<String> names = List.of(required.fieldNames());
    wanted = fields.stream().filter(field -> names.contains(field.name())).toList();
  }

  @Override
  public boolean pushLimit(int rows) {
    limit = rows;
    return true;
  }

  @Override
  public Scan build() {
    return new LayerScan(
        new Reading(
            contents.folder(),
            contents.manifest().layer(),
            fields,
            wanted,
            List.copyOf(pushed),
            table.windows(),
            limit),
        contents.manifest().parts(),
        table.options().getInt("partitions", 0));
  }
}
