package dev.terrella.spark.write;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.InvalidFeatureException;
import dev.terrella.spark.bridge.Pull;
import dev.terrella.spark.bridge.Rdds;
import dev.terrella.spark.bridge.Tasks;
import dev.terrella.spark.folder.Folder;
import dev.terrella.spark.folder.Location;
import dev.terrella.spark.folder.Part;
import dev.terrella.spark.place.Item;
import dev.terrella.spark.place.PulledFeatures;
import dev.terrella.spark.value.PropertyValues;
import dev.terrella.spark.value.Shapes;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.catalyst.expressions.Attribute;

/** Loads a cell's rows into a database on local disk, uploads that, and gives its entry as JSON. */
record PartWriter(Location folder, String layer, Layout layout, String write, long firstIdBlock)
    implements Rdds.Task<Item, String> {
  @Override
  public Pull<String> run(int cell, Pull<Item> items) {
    String name = Folder.partName(cell, write, TaskContext.get().taskAttemptId());
    Path file = Tasks.scratchFolder().resolve(name);
    long[] number = {(firstIdBlock + cell) << Integer.SIZE};
    Part part;
    try (Database database = Database.open(file)) {
      if (database
              .load(
                  layer,
                  new PulledFeatures(
                      items.map(item -> featureOf(item, ++number[0])), "part " + cell))
              .loaded()
          == 0) {
        return () -> null;
      }
      part = Part.of(name, database.fileBytes(), database.layer(layer), 0);
    } catch (InvalidFeatureException bad) {
      String message = String.valueOf(bad.getMessage());
      throw new InvalidFeatureException(
          message.replaceFirst(
              "; to number a file's rows.*", "; to number the rows, give option(\"id\", \"\")"),
          bad);
    }
    folder.child(name).upload(file);
    return Pull.only(part.toJson());
  }

  private Feature featureOf(Item item, long number) {
    FeatureId id = FeatureId.of(number);
    Map<String, Object> properties = new LinkedHashMap<>();
    for (int i = 0; i < layout.columns().size(); i++) {
      Attribute column = layout.columns().get(i);
      Object value = PropertyValues.at(item.row, i, column.dataType());
      if (i == layout.id()) {
        if (value == null) {
          throw new InvalidFeatureException("a row has null for its id, '" + column.name() + "'");
        }
        id = value instanceof Long whole ? FeatureId.of(whole) : FeatureId.of((String) value);
      } else if (value != null) {
        properties.put(column.name(), value);
      }
    }
    return Feature.of(id, item.wkb == null ? null : Shapes.geometry(item.wkb), properties);
  }
}
