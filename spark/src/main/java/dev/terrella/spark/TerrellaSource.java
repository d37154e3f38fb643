package dev.terrella.spark;

import dev.terrella.spark.folder.Contents;
import dev.terrella.spark.folder.Field;
import dev.terrella.spark.read.LayerTable;
import dev.terrella.spark.value.PropertyValues;
import dev.terrella.spark.write.FolderWrite;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.CreatableRelationProvider;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The format {@code terrella}. It reads a database or a folder of them, and writes such a folder.
 */
public final class TerrellaSource
    implements DataSourceRegister, TableProvider, CreatableRelationProvider {
  /** Spark calls this. */
  public TerrellaSource() {}

  @Override
  public String shortName() {
    return "terrella";
  }

  @Override
  public boolean supportsExternalMetadata() {
    return true;
  }

  @Override
  public StructType inferSchema(CaseInsensitiveStringMap options) {
    return Field.schemaOf(Contents.of(options).manifest().fields());
  }

  @Override
  public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> options) {
    return new LayerTable(schema, new CaseInsensitiveStringMap(options), List.of());
  }

  @Override
  public boolean supportsDataType(DataType type) {
    return PropertyValues.canStore(type);
  }

  @Override
  public BaseRelation createRelation(
      SQLContext context,
      SaveMode mode,
      scala.collection.immutable.Map<String, String> options,
      Dataset<Row> rows) {
    new FolderWrite(rows, new CaseInsensitiveStringMap(CollectionConverters.asJava(options)))
        .run(mode);
    return new BaseRelation() {
      @Override
      public SQLContext sqlContext() {
        return context;
      }

      @Override
      public StructType schema() {
        return rows.schema();
      }
    };
  }
}
