package dev.terrella.spark.write;

import dev.terrella.TerrellaException;
import dev.terrella.spark.bridge.Rdds;
import dev.terrella.spark.bridge.Scala;
import dev.terrella.spark.folder.Field;
import dev.terrella.spark.folder.Folder;
import dev.terrella.spark.folder.Location;
import dev.terrella.spark.folder.Manifest;
import dev.terrella.spark.folder.Part;
import dev.terrella.spark.place.Cells;
import dev.terrella.spark.place.Item;
import dev.terrella.spark.place.Items;
import dev.terrella.spark.place.Sample;
import dev.terrella.spark.place.Sampler;
import dev.terrella.sql.value.Json;
import java.util.List;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.execution.datasources.DataSourceUtils;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * One write. It samples the rows, sends each to the cell of its place, and has each cell written as
 * a database. Spark gives one result for each cell, whatever it retried, and the manifest lists
 * those.
 */
public final class FolderWrite {
  private static final String DEFAULT_LAYER = "features";

  private final Dataset<Row> rows;
  private final CaseInsensitiveStringMap options;
  private final Location location;
  private final String write = Folder.newWrite();

  public FolderWrite(Dataset<Row> rows, CaseInsensitiveStringMap options) {
    this.rows = rows;
    this.options = options;
    location = Location.of(options);
  }

  public void run(SaveMode mode) {
    if (options.containsKey(DataSourceUtils.PARTITIONING_COLUMNS_KEY())) {
      throw new IllegalArgumentException(
          "the format terrella partitions by place, and takes no partitionBy");
    }
    Folder folder = Folder.list(location);
    if (folder.isTaken() && mode == SaveMode.Ignore) {
      return;
    } else if (folder.isTaken() && mode == SaveMode.ErrorIfExists) {
      throw new TerrellaException(
          location + " already exists; give mode(\"overwrite\") or mode(\"append\")");
    }
    Manifest kept = mode == SaveMode.Append ? folder.manifest() : null;
    Manifest before =
        kept != null
            ? kept
            : new Manifest(options.getOrDefault("layer", DEFAULT_LAYER), List.of(), List.of(), 0);
    if (!before.layer().equals(options.getOrDefault("layer", before.layer()))) {
      throw new TerrellaException(
          location + " holds the layer '" + before.layer() + "', and can hold no other");
    }
    try {
      folder.commit(writeParts(before), write);
    } finally {
      folder.tidy(write);
    }
  }

  private Manifest writeParts(Manifest before) {
    List<Attribute> columns = Scala.list(rows.queryExecution().analyzed().output());
    Layout layout = Layout.of(columns, options);
    List<Field> fields = layout.addedTo(before.fields());
    RDD<Item> items =
        Items.of(rows.queryExecution().toRdd(), columns, layout.shape(), null, layout.columns());
    int wanted = options.getInt("parts", 0);
    List<Sample> samples = Sampler.run(List.of(Sampler.PLAIN), List.of(items), wanted).get(0);
    Cells cells =
        wanted > 0
            ? Cells.about(wanted, samples)
            : Cells.forCores(items.context().defaultParallelism(), samples);
    RDD<Item> placed =
        Items.send(
            items,
            layout.columns().size(),
            cells,
            false,
            item -> new int[] {cells.home(Sample.boxOf(item.window()), item.serial)});
    List<Part> parts =
        Rdds.collect(
                Rdds.map(
                    placed,
                    new PartWriter(location, before.layer(), layout, write, before.idBlocks())))
            .stream()
            .map(json -> Part.fromJson(Json.parse(json)))
            .toList();
    return new Manifest(
        before.layer(),
        fields,
        Scala.concat(before.parts(), parts),
        before.idBlocks() + cells.count());
  }
}
