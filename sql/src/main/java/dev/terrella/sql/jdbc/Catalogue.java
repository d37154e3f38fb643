package dev.terrella.sql.jdbc;

import dev.terrella.sql.function.Definition;
import dev.terrella.sql.function.Functions;
import dev.terrella.sql.run.Stop;
import dev.terrella.sql.session.View;
import dev.terrella.sql.table.Column;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.value.SqlType;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a tool asks to list tables, columns, indexes, types and functions. There are no schemas. */
final class Catalogue extends Capabilities {
  private static final String KEYS =
      "PKTABLE_CAT PKTABLE_SCHEM PKTABLE_NAME PKCOLUMN_NAME FKTABLE_CAT FKTABLE_SCHEM FKTABLE_NAME FKCOLUMN_NAME"
          + " #KEY_SEQ #UPDATE_RULE #DELETE_RULE FK_NAME PK_NAME #DEFERRABILITY";

  private static final String ROW_COLUMNS =
      "#SCOPE COLUMN_NAME #DATA_TYPE TYPE_NAME #COLUMN_SIZE #BUFFER_LENGTH #DECIMAL_DIGITS #PSEUDO_COLUMN";

  private final SessionConnection connection;

  Catalogue(SessionConnection connection) {
    this.connection = connection;
  }

  private static boolean matches(@Nullable String pattern, String name) {
    return pattern == null
        || Objects.equals(
            Functions.all().forms("ilike").get(0).call(new Object[] {name, pattern}), true);
  }

  private List<Table> tables(Predicate<String> wanted) throws SQLException {
    return connection.ask(
        () -> {
          try (View view = connection.session.transactions.read(new Stop(0))) {
            return view.names().stream()
                .filter(wanted)
                .map(name -> Table.of(view.layer(name)))
                .toList();
          }
        });
  }

  private ResultSet none(String columns) {
    return new Listing(columns).on(connection);
  }

  @Override
  public ResultSet getTables(
      String catalog, String schemas, @Nullable String names, String @Nullable [] kinds)
      throws SQLException {
    Listing list =
        new Listing(
            "TABLE_CAT TABLE_SCHEM TABLE_NAME TABLE_TYPE REMARKS TYPE_CAT TYPE_SCHEM TYPE_NAME SELF_REFERENCING_COL_NAME REF_GENERATION");
    boolean wanted = kinds == null || Stream.of(kinds).anyMatch("TABLE"::equalsIgnoreCase);
    tables(name -> wanted && matches(names, name))
        .forEach(table -> list.add(Map.of("TABLE_NAME", table.name(), "TABLE_TYPE", "TABLE")));
    return list.on(connection);
  }

  @Override
  public ResultSet getTableTypes() {
    Listing list = new Listing("TABLE_TYPE");
    list.add(Map.of("TABLE_TYPE", "TABLE"));
    return list.on(connection);
  }

  @Override
  public ResultSet getColumns(
      String catalog, String schemas, @Nullable String tables, @Nullable String names)
      throws SQLException {
    Listing list =
        new Listing(
            "TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME #DATA_TYPE TYPE_NAME #COLUMN_SIZE #BUFFER_LENGTH #DECIMAL_DIGITS"
                + " #NUM_PREC_RADIX #NULLABLE REMARKS COLUMN_DEF #SQL_DATA_TYPE #SQL_DATETIME_SUB #CHAR_OCTET_LENGTH"
                + " #ORDINAL_POSITION IS_NULLABLE SCOPE_CATALOG SCOPE_SCHEMA SCOPE_TABLE #SOURCE_DATA_TYPE IS_AUTOINCREMENT IS_GENERATEDCOLUMN");
    for (Table table : tables(name -> matches(tables, name))) {
      for (int i = 0; i <= table.geom(); i++) {
        Column column = table.columns().get(i);
        if (matches(names, column.name())) {
          list.add(
              Map.of(
                  "TABLE_NAME",
                  table.name(),
                  "COLUMN_NAME",
                  column.name(),
                  "DATA_TYPE",
                  JavaValues.codeOf(column.type()),
                  "TYPE_NAME",
                  column.type().toString(),
                  "COLUMN_SIZE",
                  ResultColumns.precisionOf(column.type()),
                  "ORDINAL_POSITION",
                  i + 1,
                  "NULLABLE",
                  i == 0 ? columnNoNulls : columnNullable,
                  "IS_NULLABLE",
                  i == 0 ? "NO" : "YES",
                  "IS_AUTOINCREMENT",
                  i == 0 && column.type() == SqlType.BIGINT ? "YES" : "NO",
                  "IS_GENERATEDCOLUMN",
                  "NO"));
        }
      }
    }
    return list.on(connection);
  }

  @Override
  public ResultSet getPrimaryKeys(String catalog, String schema, @Nullable String name)
      throws SQLException {
    Listing list = new Listing("TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME #KEY_SEQ PK_NAME");
    tables(each -> name == null || each.equalsIgnoreCase(name))
        .forEach(
            table ->
                list.add(
                    Map.of(
                        "TABLE_NAME",
                        table.name(),
                        "COLUMN_NAME",
                        Table.ID,
                        "KEY_SEQ",
                        1,
                        "PK_NAME",
                        table.name() + "_pkey")));
    return list.on(connection);
  }

  @Override
  public ResultSet getIndexInfo(
      String catalog, String schema, @Nullable String name, boolean onlyUnique, boolean approximate)
      throws SQLException {
    Listing list =
        new Listing(
            "TABLE_CAT TABLE_SCHEM TABLE_NAME ?NON_UNIQUE INDEX_QUALIFIER INDEX_NAME #TYPE #ORDINAL_POSITION COLUMN_NAME ASC_OR_DESC #CARDINALITY #PAGES FILTER_CONDITION");
    for (Table table : tables(each -> name == null || each.equalsIgnoreCase(name))) {
      for (int i = 0; i <= (onlyUnique ? 0 : table.geom()); i++) {
        Column column = table.columns().get(i);
        if (table.isIndexed(i)) {
          list.add(
              Map.of(
                  "TABLE_NAME",
                  table.name(),
                  "NON_UNIQUE",
                  i > 0,
                  "INDEX_NAME",
                  i == 0 ? table.name() + "_pkey" : table.indexName(column),
                  "TYPE",
                  tableIndexOther,
                  "ORDINAL_POSITION",
                  1,
                  "COLUMN_NAME",
                  column.name(),
                  "CARDINALITY",
                  table.size()));
        }
      }
    }
    return list.on(connection);
  }

  @Override
  public ResultSet getTypeInfo() {
    Listing list =
        new Listing(
            "TYPE_NAME #DATA_TYPE #PRECISION LITERAL_PREFIX LITERAL_SUFFIX CREATE_PARAMS #NULLABLE ?CASE_SENSITIVE #SEARCHABLE ?UNSIGNED_ATTRIBUTE"
                + " ?FIXED_PREC_SCALE ?AUTO_INCREMENT LOCAL_TYPE_NAME #MINIMUM_SCALE #MAXIMUM_SCALE #SQL_DATA_TYPE #SQL_DATETIME_SUB #NUM_PREC_RADIX");
    Stream.of(SqlType.values())
        .filter(type -> type != SqlType.NULL && !type.isArray())
        .sorted(Comparator.comparingInt(JavaValues::codeOf))
        .forEach(
            type ->
                list.add(
                    Map.of(
                        "TYPE_NAME",
                        type.toString(),
                        "DATA_TYPE",
                        JavaValues.codeOf(type),
                        "PRECISION",
                        ResultColumns.precisionOf(type),
                        "NULLABLE",
                        typeNullable,
                        "CASE_SENSITIVE",
                        type == SqlType.TEXT,
                        "SEARCHABLE",
                        typeSearchable,
                        "NUM_PREC_RADIX",
                        10)));
    return list.on(connection);
  }

  @Override
  public ResultSet getFunctions(String catalog, String schemas, @Nullable String names) {
    Listing list =
        new Listing(
            "FUNCTION_CAT FUNCTION_SCHEM FUNCTION_NAME REMARKS #FUNCTION_TYPE SPECIFIC_NAME");
    Functions.all().named().stream()
        .map(Definition::signature)
        .filter(form -> matches(names, form.name()))
        .forEach(
            form ->
                list.add(
                    Map.of(
                        "FUNCTION_NAME",
                        form.spelling(),
                        "REMARKS",
                        form.text(),
                        "FUNCTION_TYPE",
                        functionNoTable,
                        "SPECIFIC_NAME",
                        form.text())));
    return list.on(connection);
  }

  @Override
  public Connection getConnection() {
    return connection;
  }

  @Override
  public String getURL() {
    return Connections.urlOf(connection.session.file.path());
  }

  @Override
  public boolean isReadOnly() throws SQLException {
    return connection.isReadOnly();
  }

  @Override
  public ResultSet getCatalogs() {
    return none("TABLE_CAT");
  }

  @Override
  public ResultSet getSchemas() {
    return none("TABLE_SCHEM TABLE_CATALOG");
  }

  @Override
  public ResultSet getSchemas(String catalog, String names) {
    return getSchemas();
  }

  @Override
  public ResultSet getImportedKeys(String catalog, String schema, String table) {
    return none(KEYS);
  }

  @Override
  public ResultSet getExportedKeys(String catalog, String schema, String table) {
    return none(KEYS);
  }

  @Override
  public ResultSet getCrossReference(
      String catalog,
      String schema,
      String table,
      String otherCatalog,
      String otherSchema,
      String otherTable) {
    return none(KEYS);
  }

  @Override
  public ResultSet getVersionColumns(String catalog, String schema, String table) {
    return none(ROW_COLUMNS);
  }

  @Override
  public ResultSet getBestRowIdentifier(
      String catalog, String schema, String name, int scope, boolean nullable) throws SQLException {
    Listing list = new Listing(ROW_COLUMNS);
    for (Table table : tables(name::equalsIgnoreCase)) {
      SqlType type = table.columns().get(0).type();
      list.add(
          Map.of(
              "SCOPE",
              bestRowSession,
              "COLUMN_NAME",
              Table.ID,
              "DATA_TYPE",
              JavaValues.codeOf(type),
              "TYPE_NAME",
              type.toString(),
              "PSEUDO_COLUMN",
              bestRowNotPseudo));
    }
    return list.on(connection);
  }

  @Override
  public ResultSet getProcedures(String catalog, String schemas, String names) {
    return none("PROCEDURE_CAT PROCEDURE_SCHEM PROCEDURE_NAME");
  }

  @Override
  public ResultSet getProcedureColumns(
      String catalog, String schemas, String procedures, String names) {
    return none("PROCEDURE_CAT PROCEDURE_SCHEM PROCEDURE_NAME COLUMN_NAME");
  }

  @Override
  public ResultSet getFunctionColumns(
      String catalog, String schemas, String functions, String names) {
    return none("FUNCTION_CAT FUNCTION_SCHEM FUNCTION_NAME COLUMN_NAME");
  }

  @Override
  public ResultSet getTablePrivileges(String catalog, String schemas, String tables) {
    return none("TABLE_CAT TABLE_SCHEM TABLE_NAME GRANTOR GRANTEE PRIVILEGE IS_GRANTABLE");
  }

  @Override
  public ResultSet getColumnPrivileges(String catalog, String schema, String table, String names) {
    return none(
        "TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME GRANTOR GRANTEE PRIVILEGE IS_GRANTABLE");
  }

  @Override
  public ResultSet getUDTs(String catalog, String schemas, String names, int[] types) {
    return none("TYPE_CAT TYPE_SCHEM TYPE_NAME");
  }

  @Override
  public ResultSet getSuperTypes(String catalog, String schemas, String names) {
    return none("TYPE_CAT TYPE_SCHEM TYPE_NAME");
  }

  @Override
  public ResultSet getAttributes(String catalog, String schemas, String types, String names) {
    return none("TYPE_CAT TYPE_SCHEM TYPE_NAME ATTR_NAME");
  }

  @Override
  public ResultSet getSuperTables(String catalog, String schemas, String names) {
    return none("TABLE_CAT TABLE_SCHEM TABLE_NAME SUPERTABLE_NAME");
  }

  @Override
  public ResultSet getPseudoColumns(String catalog, String schemas, String tables, String names) {
    return none("TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME");
  }

  @Override
  public ResultSet getClientInfoProperties() {
    return none("NAME #MAX_LEN DEFAULT_VALUE DESCRIPTION");
  }
}
