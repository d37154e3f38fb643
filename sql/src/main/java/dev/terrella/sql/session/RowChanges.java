package dev.terrella.sql.session;

import static java.util.Objects.requireNonNull;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.InvalidDataException;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.table.Column;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.text.Command;
import dev.terrella.sql.text.QueryText;
import dev.terrella.sql.text.Token;
import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import dev.terrella.sql.value.Texts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Runs INSERT, UPDATE and DELETE. Their queries read the tables as they were before the statement.
 */
final class RowChanges {
  private final Writing writing;
  private final Queries queries;
  private final Execution execution;
  private int[] returned = {};
  private long count;

  RowChanges(Writing writing, Queries queries, Execution execution) {
    this.writing = writing;
    this.queries = queries;
    this.execution = execution;
  }

  /** Returns the number of rows changed. */
  long apply(Command.Change change) {
    Table table = writing.table(change.table());
    chooseReturned(table, change);
    if (change instanceof Command.Insert insert) {
      insert(table, insert);
    } else if (change instanceof Command.Update update) {
      update(table, update);
    } else {
      start(requireNonNull(change.query())).rows().drain(row -> delete(table, row));
    }
    return count;
  }

  private void chooseReturned(Table table, Command.Change change) {
    List<Token> names = change.returning();
    if (!names.isEmpty()) {
      returned =
          names.get(0).kind() == Token.Kind.SYMBOL
              ? IntStream.rangeClosed(0, table.geom()).toArray()
              : indexes(table, names);
    } else if (execution.keyColumns != null) {
      returned = execution.keyColumns.stream().mapToInt(table::expect).toArray();
    }
    execution.writtenColumns = IntStream.of(returned).mapToObj(table.columns()::get).toList();
  }

  private static int[] indexes(Table table, List<Token> names) {
    BitSet seen = new BitSet();
    return names.stream()
        .mapToInt(
            name -> {
              try {
                int index = table.expect(name.text());
                if (seen.get(index)) {
                  throw SqlError.State.DUPLICATE_COLUMN.error(
                      SqlError.quote(name.text()) + " is named twice");
                }
                seen.set(index);
                return index;
              } catch (SqlError error) {
                throw error.near(name.offset());
              }
            })
        .toArray();
  }

  private Result start(QueryText query) {
    return queries.start(query, execution, new View(writing.transaction.snapshot(), true));
  }

  private void insert(Table table, Command.Insert insert) {
    QueryText query = insert.query();
    if (insert.values().isEmpty()) {
      Result source = start(requireNonNull(query));
      try (Rows rows = source.rows()) {
        int[] columns = targets(table, insert, source.types());
        rows.drain(row -> insert(table, columns, row));
      }
      return;
    }
    @Nullable Object[] computed = query == null ? new Object[0] : onlyRow(query);
    // All are made first, so that a bad value refuses the statement and leaves the transaction
    // sound.
    List<Feature> features = new ArrayList<>();
    for (List<Command.Cell> cells : insert.values()) {
      @Nullable Object[] row = cells.stream().map(cell -> valueOf(cell, computed)).toArray();
      try {
        int[] columns = targets(table, insert, Stream.of(row).map(SqlType::of).toList());
        features.add(changed(table, Feature.withoutId(null, Map.of()), columns, row, 0));
      } catch (SqlError error) {
        throw error.near(cells.get(0).offset());
      }
    }
    features.forEach(feature -> add(table, feature));
  }

  /** A snapshot makes the engine write out what it holds back, so only a subquery gets one. */
  private @Nullable Object[] onlyRow(QueryText query) {
    View view = new View(query.hasSubquery() ? writing.transaction.snapshot() : null, true);
    return queries.start(query, execution, view).rows().toList().get(0);
  }

  private @Nullable Object valueOf(Command.Cell cell, @Nullable Object[] computed) {
    return switch (cell.kind()) {
      case CONSTANT -> cell.value();
      case PARAMETER -> execution.parameters.get((Integer) requireNonNull(cell.value()));
      case COMPUTED -> computed[(Integer) requireNonNull(cell.value())];
    };
  }

  /**
   * The order of a CREATE TABLE is not kept, so values with no names must plainly be in the
   * table's.
   */
  private static int[] targets(Table table, Command.Insert insert, List<SqlType> given) {
    if (!insert.columns().isEmpty()) {
      if (given.size() != insert.columns().size()) {
        throw insert
            .table()
            .error(
                SqlError.State.SYNTAX,
                "INSERT names "
                    + insert.columns().size()
                    + " columns, and gives "
                    + given.size()
                    + " values");
      }
      return indexes(table, insert.columns());
    }
    boolean allButGeom =
        given.size() == table.geom()
            && given.get(0) == table.columns().get(0).type()
            && !given.contains(SqlType.GEOGRAPHY);
    if (given.size() != table.columns().size() && !allButGeom) {
      throw insert
          .table()
          .error(
              SqlError.State.SYNTAX,
              "name the columns to fill, or give a value for each of "
                  + table.columns().stream().map(Column::name).collect(Collectors.joining(", ")));
    }
    return IntStream.range(0, given.size()).toArray();
  }

  void insert(Table table, int[] columns, @Nullable Object[] row) {
    add(table, changed(table, Feature.withoutId(null, Map.of()), columns, row, 0));
  }

  long count() {
    return count;
  }

  private void add(Table table, Feature feature) {
    execution.stop.check();
    if (feature.hasId() && find(table, feature.id()) != null) {
      throw SqlError.State.DUPLICATE_ID.error(
          table.name()
              + " already has a row with the id "
              + SqlError.quote(feature.id().toString()));
    } else if (!feature.hasId() && table.columns().get(0).type() == SqlType.TEXT) {
      throw SqlError.State.NULL_ID.error(
          "the ids of " + table.name() + " are text, so a new row needs one");
    }
    written(table, feature, writing.put(table, feature));
  }

  private void written(Table table, Feature feature, FeatureId id) {
    count++;
    if (returned.length > 0) {
      execution.written.add(
          IntStream.of(returned)
              .mapToObj(
                  i ->
                      i > 0
                          ? table.value(feature, i)
                          : table.size() > 0 ? table.shown(id) : idValue(id))
              .toArray());
    }
  }

  private static Object idValue(FeatureId id) {
    return id.isInteger() ? (Object) id.asLong() : id.toString();
  }

  private @Nullable Feature find(Table table, FeatureId id) {
    return writing.transaction.get(table.name(), id).orElse(null);
  }

  /**
   * Returns the feature whose id a query gave. Among mixed ids, '7' may be the text or the integer.
   */
  private @Nullable Feature find(Table table, @Nullable Object[] row) {
    Feature found =
        find(
            table,
            row[0] instanceof Long number
                ? FeatureId.of(number)
                : FeatureId.of((String) requireNonNull(row[0])));
    if (row[0] instanceof String text
        && table.columns().get(0).storage() == Column.Storage.MIXED
        && FeatureId.parse(text).isInteger()) {
      Feature other = find(table, FeatureId.parse(text));
      if (found != null && other != null) {
        throw SqlError.State.DUPLICATE_ID.error(
            table.name()
                + " has both the text "
                + SqlError.quote(text)
                + " and that integer as ids, which SQL cannot tell apart");
      }
      return found == null ? other : found;
    }
    return found;
  }

  private void update(Table table, Command.Update update) {
    int[] columns = indexes(table, update.columns());
    Set<@Nullable Object> done = new HashSet<>();
    start(update.query())
        .rows()
        .drain(
            row -> {
              Feature old = update.joins() && !done.add(row[0]) ? null : find(table, row);
              if (old == null) {
                return;
              }
              Feature next = changed(table, old, columns, row, 1);
              if (!next.hasId()) {
                throw SqlError.State.NULL_ID.error("an id cannot be null");
              } else if (next.id().equals(old.id())) {
                written(table, next, writing.put(table, next));
              } else {
                add(table, next);
                writing.change().delete(table.name(), old.id());
              }
            });
  }

  private void delete(Table table, @Nullable Object[] row) {
    Feature old = find(table, row);
    if (old != null) {
      writing.change().delete(table.name(), old.id());
      written(table, old, old.id());
    }
  }

  /** Returns a feature with the values of a row, from some place on, in some columns. */
  private static Feature changed(
      Table table, Feature old, int[] columns, @Nullable Object[] row, int from) {
    FeatureId id = old.hasId() ? old.id() : null;
    Geography shape = Table.shapeOf(old);
    Map<String, @Nullable Object> properties = new LinkedHashMap<>(old.properties());
    for (int i = 0; i < columns.length; i++) {
      Column column = table.columns().get(columns[i]);
      Object value = row[from + i];
      try {
        if (columns[i] == 0) {
          id = value == null ? null : idOf(table, value);
        } else if (columns[i] == table.geom()) {
          shape = (Geography) column.stored(value);
        } else if (column.storage() == Column.Storage.FAITHFUL
            ? value != null || properties.containsKey(column.property())
            // What is shown as text stays as it is stored, unless that text changes.
            : !Objects.equals(value, column.shown(properties.get(column.property())))) {
          properties.put(requireNonNull(column.property()), column.stored(value));
        }
      } catch (SqlError | InvalidDataException e) {
        throw SqlError.of(e)
            .state
            .error("in the column " + column.name() + ", " + e.getMessage(), e);
      }
    }
    Geometry geometry = shape == null ? null : shape.geometry();
    Feature feature =
        id == null ? Feature.withoutId(geometry, properties) : Feature.of(id, geometry, properties);
    return shape == null ? feature : feature.withRules(shape.rules());
  }

  /** An empty table takes the kind of id that it is given. */
  private static FeatureId idOf(Table table, Object value) {
    Column column = table.columns().get(0);
    if (table.size() == 0 ? value instanceof Number : column.type() == SqlType.BIGINT) {
      return FeatureId.of((Long) Casts.to(SqlType.BIGINT, value));
    }
    return column.storage() == Column.Storage.MIXED
        ? FeatureId.parse(Texts.of(value))
        : FeatureId.of(Texts.of(value));
  }
}
