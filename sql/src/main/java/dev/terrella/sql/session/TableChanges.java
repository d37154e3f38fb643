package dev.terrella.sql.session;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.run.Rows;
import dev.terrella.sql.table.Column;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.text.Command;
import dev.terrella.sql.text.QueryText;
import dev.terrella.sql.text.Token;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Runs CREATE, ALTER and DROP. */
final class TableChanges {
  private final Writing writing;
  private final Queries queries;
  private final Execution execution;

  TableChanges(Writing writing, Queries queries, Execution execution) {
    this.writing = writing;
    this.queries = queries;
    this.execution = execution;
  }

  /** Returns the number of rows written. */
  long apply(Command.Definition command) {
    if (command instanceof Command.CreateTable create) {
      return create(create);
    } else if (command instanceof Command.AddColumn add) {
      addColumn(add);
    } else if (command instanceof Command.DropTables drop) {
      drop.tables().stream()
          .filter(name -> !drop.lenient() || writing.find(name) != null)
          .map(writing::layer)
          .distinct()
          .toList()
          .forEach(layer -> writing.change().dropLayer(layer));
    } else if (command instanceof Command.CreateIndex index) {
      createIndex(index);
    } else {
      dropIndex((Command.DropIndex) command);
    }
    return 0;
  }

  private long create(Command.CreateTable create) {
    String name = create.table().text();
    if (writing.find(create.table()) != null) {
      if (create.lenient()) {
        return 0;
      }
      throw create
          .table()
          .error(SqlError.State.ALREADY_EXISTS, "there is already a table " + SqlError.quote(name));
    }
    QueryText query = create.query();
    if (query == null) {
      create.columns().forEach(TableChanges::check);
      define(
          create.table(),
          create.columns().stream().map(column -> column.name().text()).toList(),
          create.columns().stream().map(Command.Column::type).toList());
      create.columns().forEach(this::warnOfConstraint);
      return 0;
    }
    Result source = queries.start(query, execution, new View(writing.transaction.snapshot(), true));
    try (Rows rows = source.rows()) {
      List<String> names = withGeom(source, create.table());
      Table table = define(create.table(), names, source.types());
      int[] columns = names.stream().mapToInt(table::expect).toArray();
      RowChanges inserts = new RowChanges(writing, queries, execution);
      rows.drain(row -> inserts.insert(table, columns, row));
      return inserts.count();
    }
  }

  /** Returns a result's names, with that of its one shape as geom. */
  private List<String> withGeom(Result source, Token table) {
    List<String> names = new ArrayList<>(source.names());
    int[] shapes =
        IntStream.range(0, names.size())
            .filter(i -> source.types().get(i) == SqlType.GEOGRAPHY)
            .toArray();
    if (shapes.length > 1) {
      throw table.error(
          SqlError.State.UNSUPPORTED,
          "a table has one shape, and this query gives "
              + shapes.length
              + "; keep the others with ST_AsBinary");
    } else if (shapes.length == 1 && !names.get(shapes[0]).equalsIgnoreCase(Table.GEOM)) {
      execution.warnings.add(
          "a table's shape is called geom, so "
              + SqlError.quote(names.set(shapes[0], Table.GEOM))
              + " is called that");
    }
    return names;
  }

  private Table define(Token table, List<String> names, List<SqlType> types) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : names) {
      if (!seen.add(name)) {
        throw table.error(
            SqlError.State.DUPLICATE_COLUMN, "two columns are called " + SqlError.quote(name));
      }
    }
    writing.change().createLayer(table.text());
    for (int i = 0; i < names.size(); i++) {
      declare(table.text(), names.get(i), types.get(i));
    }
    return writing.table(table);
  }

  private void declare(String layer, String name, SqlType type) {
    if (!name.equalsIgnoreCase(Table.ID) && !name.equalsIgnoreCase(Table.GEOM)) {
      boolean asText = type == SqlType.NULL || type == SqlType.INTERVAL || type == SqlType.BOX;
      writing.change().declareProperty(layer, name, asText ? String.class : type.javaClass);
    }
  }

  private static void check(Command.Column column) {
    if (column.name().text().equalsIgnoreCase(Table.GEOM) != (column.type() == SqlType.GEOGRAPHY)) {
      throw column
          .name()
          .error(
              SqlError.State.UNSUPPORTED,
              "a table has one shape, in the column geom, of the type geography");
    } else if (column.type() == SqlType.INTERVAL || column.type() == SqlType.BOX) {
      throw column
          .name()
          .error(SqlError.State.UNSUPPORTED, "a column cannot be of the type " + column.type());
    }
  }

  private void warnOfConstraint(Command.Column column) {
    if (column.constraint() != null) {
      execution.warnings.add("NOT NULL is not enforced on " + SqlError.quote(column.name().text()));
    }
  }

  private void addColumn(Command.AddColumn add) {
    Table table = writing.table(add.table());
    Token name = add.column().name();
    if (table.indexOf(name.text()) < 0) {
      check(add.column());
      declare(table.name(), name.text(), add.column().type());
      warnOfConstraint(add.column());
    } else if (!add.lenient()) {
      throw name.error(
          SqlError.State.DUPLICATE_COLUMN,
          table.name() + " already has a column " + SqlError.quote(name.text()));
    }
  }

  /** The ids and the shapes always have an index. */
  private void createIndex(Command.CreateIndex create) {
    Table table = writing.table(create.table());
    Column column;
    try {
      column = table.columns().get(table.expect(create.column().text()));
    } catch (SqlError missing) {
      throw missing.near(create.column().offset());
    }
    Token name = create.name();
    if (column.property() != null) {
      writing.change().createOrderedIndex(table.name(), column.property());
      if (name != null && !name.text().equalsIgnoreCase(table.indexName(column))) {
        execution.warnings.add(
            "an index is named after its column, so this one is " + table.indexName(column));
      }
    }
  }

  private void dropIndex(Command.DropIndex drop) {
    List<String> names = new ArrayList<>();
    for (String layer : writing.transaction.layerNames()) {
      Table table = Table.of(writing.transaction.layer(layer));
      for (int i = 1; i < table.geom(); i++) {
        Column column = table.columns().get(i);
        if (table.isIndexed(i) && table.indexName(column).equalsIgnoreCase(drop.name().text())) {
          writing.change().dropOrderedIndex(layer, requireNonNull(column.property()));
          return;
        } else if (table.isIndexed(i)) {
          names.add(table.indexName(column));
        }
      }
    }
    if (!drop.lenient()) {
      throw drop.name()
          .error(
              SqlError.State.NO_OBJECT,
              "there is no index "
                  + SqlError.quote(drop.name().text())
                  + (names.isEmpty() ? "" : "; there are " + String.join(", ", names)));
    }
  }
}
