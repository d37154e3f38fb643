package dev.terrella.spark.write;

import dev.terrella.spark.folder.Field;
import dev.terrella.spark.value.Shapes;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/**
 * Which of some columns are the id and the properties.
 *
 * @param id the id's index, or -1 to number the rows
 * @param columns all but the shape
 */
record Layout(Attribute shape, int id, List<Attribute> columns) implements Serializable {
  static Layout of(List<Attribute> all, CaseInsensitiveStringMap options) {
    if (all.stream().map(Attribute::name).distinct().count() < all.size()) {
      throw new IllegalArgumentException("two columns have one name, among " + names(all));
    }
    Attribute shape = shapeOf(all, options.get("shape"));
    List<Attribute> columns = all.stream().filter(column -> !column.equals(shape)).toList();
    String named = options.get("id");
    Attribute id =
        named == null ? find(columns, Field.ID) : named.isEmpty() ? null : chosen(columns, named);
    if (id != null
        && !(id.dataType() instanceof IntegralType || id.dataType() instanceof StringType)) {
      throw new IllegalArgumentException(
          "the id '"
              + id.name()
              + "' is "
              + id.dataType().sql()
              + ", not an integer or a string; to number the rows, give option(\"id\", \"\")");
    }
    return new Layout(shape, id == null ? -1 : columns.indexOf(id), columns);
  }

  private static Attribute shapeOf(List<Attribute> all, @Nullable String named) {
    List<Attribute> typed =
        all.stream().filter(column -> Shapes.isShape(column.dataType())).toList();
    Attribute shape = named != null ? chosen(all, named) : find(all, Field.SHAPE);
    if (shape == null) {
      shape = typed.size() == 1 ? typed.get(0) : find(all, "geometry");
    }
    if (shape == null) {
      throw new IllegalArgumentException(
          "which of "
              + names(all)
              + " is the shape? Call it geom, or name it with option(\"shape\", column)");
    }
    DataType type = shape.dataType();
    if (!(Shapes.isShape(type) || type instanceof BinaryType || type instanceof StringType)) {
      throw new IllegalArgumentException(
          "the shape '" + shape.name() + "' is " + type.sql() + ", not GEOGRAPHY, WKB or WKT");
    }
    return shape;
  }

  private static @Nullable Attribute find(List<Attribute> columns, String name) {
    return columns.stream()
        .filter(column -> column.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  private static Attribute chosen(List<Attribute> columns, String name) {
    Attribute found = find(columns, name);
    if (found == null) {
      throw new IllegalArgumentException(
          "there is no column '" + name + "' among " + names(columns));
    }
    return found;
  }

  private static List<String> names(List<Attribute> columns) {
    return columns.stream().map(Attribute::name).toList();
  }

  /** Returns the columns of a table that had some, once these rows are added to it. */
  List<Field> addedTo(List<Field> earlier) {
    DataType idType =
        id >= 0 && columns.get(id).dataType() instanceof StringType
            ? DataTypes.StringType
            : DataTypes.LongType;
    Map<String, DataType> properties = new LinkedHashMap<>();
    for (Field field : earlier) {
      if (field.isId()) {
        expect(Field.ID, field.type(), idType);
      } else if (field.property() != null) {
        properties.put(field.property(), field.type());
      }
    }
    for (int i = 0; i < columns.size(); i++) {
      if (i != id) {
        DataType type = asRead(columns.get(i).dataType().asNullable());
        expect(
            columns.get(i).name(),
            properties.computeIfAbsent(columns.get(i).name(), name -> type),
            type);
      }
    }
    return Field.table(idType, properties);
  }

  /** Every shape is stored in degrees on WGS84. */
  private static DataType asRead(DataType type) {
    if (type instanceof ArrayType array) {
      return DataTypes.createArrayType(asRead(array.elementType()));
    } else if (type instanceof MapType map) {
      return DataTypes.createMapType(map.keyType(), asRead(map.valueType()));
    } else if (type instanceof StructType struct) {
      return DataTypes.createStructType(
          Arrays.stream(struct.fields())
              .map(
                  field ->
                      DataTypes.createStructField(field.name(), asRead(field.dataType()), true))
              .toList());
    }
    return Shapes.isShape(type) ? Shapes.TYPE : type;
  }

  private static void expect(String column, DataType stored, DataType given) {
    if (!stored.equals(given)) {
      throw new IllegalArgumentException(
          "cannot append "
              + given.sql()
              + " to the column '"
              + column
              + "', which is "
              + stored.sql());
    }
  }
}
