package dev.terrella.spark.folder;

import dev.terrella.LayerSchema;
import dev.terrella.spark.value.PropertyValues;
import dev.terrella.spark.value.Shapes;
import dev.terrella.sql.table.Table;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A column of a layer's table.
 *
 * @param property the one that it shows, or null for the id and the shape
 * @param comparable whether the engine's comparisons of what is stored are Spark's of the column
 */
public record Field(String name, @Nullable String property, DataType type, boolean comparable)
    implements Serializable {
  public static final String ID = "id";
  public static final String SHAPE = "geom";

  private static final Map<Class<?>, DataType> TYPES =
      Map.of(
          String.class, DataTypes.StringType,
          Long.class, DataTypes.LongType,
          Double.class, DataTypes.DoubleType,
          Boolean.class, DataTypes.BooleanType,
          BigDecimal.class, DataTypes.createDecimalType(38, 18),
          LocalDate.class, DataTypes.DateType,
          LocalDateTime.class, DataTypes.TimestampNTZType,
          OffsetDateTime.class, DataTypes.TimestampType,
          byte[].class, DataTypes.BinaryType);

  public boolean isId() {
    return property == null && name.equals(ID);
  }

  public boolean isShape() {
    return property == null && name.equals(SHAPE);
  }

  /** Returns the id, some properties with their types, and the shape. */
  public static List<Field> table(DataType id, Map<String, DataType> properties) {
    Map<String, String> names = Table.columnNames(properties.keySet());
    List<Field> fields = new ArrayList<>(List.of(new Field(ID, null, id, true)));
    properties.forEach(
        (property, type) -> {
          String name = Objects.requireNonNull(names.get(property));
          fields.add(new Field(name, property, type, PropertyValues.isComparable(type)));
        });
    fields.add(new Field(SHAPE, null, Shapes.TYPE, false));
    return fields;
  }

  /** Integers and doubles mix to double, and anything else that Spark has no type for is text. */
  static List<Field> table(LayerSchema schema) {
    Map<String, DataType> types = new LinkedHashMap<>();
    Set<String> asText = new HashSet<>();
    schema
        .properties()
        .forEach(
            (name, classes) -> {
              DataType type =
                  classes.equals(Set.of(Long.class, Double.class))
                      ? DataTypes.DoubleType
                      : classes.size() == 1 ? TYPES.get(classes.iterator().next()) : null;
              types.put(name, type == null ? DataTypes.StringType : type);
              if (type == null) {
                asText.add(name);
              }
            });
    boolean mixedIds = schema.hasStringIds() && schema.hasIntegerIds();
    return table(schema.hasStringIds() ? DataTypes.StringType : DataTypes.LongType, types).stream()
        .map(
            field ->
                (field.isId() ? mixedIds : asText.contains(field.property))
                    ? field.castTo(field.type)
                    : field)
        .toList();
  }

  /** Returns the column with its values converted to a type. */
  public Field castTo(DataType other) {
    return new Field(name, property, other, false);
  }

  public static StructType schemaOf(List<Field> fields) {
    return DataTypes.createStructType(
        fields.stream()
            .map(field -> DataTypes.createStructField(field.name, field.type, !field.isId()))
            .toList());
  }
}
