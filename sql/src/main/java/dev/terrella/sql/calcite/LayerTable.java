package dev.terrella.sql.calcite;

import org.apache.calcite.rel.type.RelDataType;
import org.apache.calcite.rel.type.RelDataTypeFactory;
import org.apache.calcite.schema.impl.AbstractTable;

/** A table as Calcite sees it: names and types. */
public final class LayerTable extends AbstractTable {
  public final dev.terrella.sql.table.Table table;

  LayerTable(dev.terrella.sql.table.Table table) {
    this.table = table;
  }

  @Override
  public RelDataType getRowType(RelDataTypeFactory factory) {
    RelDataTypeFactory.Builder row = factory.builder();
    table.columns().forEach(column -> row.add(column.name(), CalciteTypes.of(column.type())));
    return row.build();
  }
}
