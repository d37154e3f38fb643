package dev.terrella.sql.calcite;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.run.Expr;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.text.QueryText;
import dev.terrella.sql.value.SqlType;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.calcite.avatica.util.Casing;
import org.apache.calcite.config.CalciteConnectionConfig;
import org.apache.calcite.config.CalciteConnectionProperty;
import org.apache.calcite.config.NullCollation;
import org.apache.calcite.jdbc.CalciteSchema;
import org.apache.calcite.plan.RelOptCluster;
import org.apache.calcite.plan.hep.HepPlanner;
import org.apache.calcite.plan.hep.HepProgram;
import org.apache.calcite.prepare.CalciteCatalogReader;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.RelRoot;
import org.apache.calcite.rex.RexBuilder;
import org.apache.calcite.sql.SqlNode;
import org.apache.calcite.sql.parser.SqlParseException;
import org.apache.calcite.sql.parser.SqlParser;
import org.apache.calcite.sql.parser.babel.SqlBabelParserImpl;
import org.apache.calcite.sql.validate.SqlConformance;
import org.apache.calcite.sql.validate.SqlConformanceEnum;
import org.apache.calcite.sql.validate.SqlDelegatingConformance;
import org.apache.calcite.sql.validate.SqlValidator;
import org.apache.calcite.sql2rel.SqlToRelConverter;
import org.apache.calcite.sql2rel.StandardConvertletTable;

/**
 * A query whose names and types are right.
 *
 * @param names of its columns
 * @param counts the parameter that each question mark of a LIMIT or an OFFSET stands for
 * @param constants of which the edge of a frame names an interval by its index, as so many months
 */
public record Analysis(
    RelNode rel, List<String> names, IntFunction<Expr> counts, List<Object> constants) {
  private static final SqlConformance DIALECT =
      new SqlDelegatingConformance(SqlConformanceEnum.BABEL) {
        /** Babel would take any row's value for a column that is not grouped. */
        @Override
        public boolean isNonStrictGroupBy() {
          return false;
        }

        @Override
        public SelectAliasLookup isSelectAlias() {
          return SelectAliasLookup.UNSUPPORTED;
        }

        @Override
        public boolean isHavingAlias() {
          return false;
        }

        @Override
        public boolean isLimitStartCountAllowed() {
          return false;
        }
      };

  private static final SqlParser.Config PARSER =
      SqlParser.config()
          .withParserFactory(SqlBabelParserImpl.FACTORY)
          .withConformance(DIALECT)
          .withUnquotedCasing(Casing.UNCHANGED)
          .withCaseSensitive(false)
          .withIdentifierMaxLength(Integer.MAX_VALUE);

  private static final SqlValidator.Config VALIDATOR =
      SqlValidator.Config.DEFAULT
          .withConformance(DIALECT)
          .withIdentifierExpansion(true)
          .withDefaultNullCollation(NullCollation.HIGH);

  /** The algebra stays as it was written. Subqueries stay in their expressions. */
  private static final SqlToRelConverter.Config CONVERTER =
      SqlToRelConverter.config()
          .withExpand(false)
          .withDecorrelationEnabled(false)
          .withTrimUnusedFields(false)
          .withRemoveSortInSubQuery(false)
          .withRelBuilderConfigTransform(
              config ->
                  config
                      .withSimplify(false)
                      .withSimplifyValues(false)
                      .withSimplifyLimit(false)
                      .withBloat(-1)
                      .withPruneInputOfAggregate(false)
                      .withPushJoinCondition(false)
                      .withAggregateUnique(true));

  /**
   * Reads a query.
   *
   * @param parameters their types, after that of the statement's time
   * @param tables those that it may name
   * @param layers the names of all, for hints
   */
  public static Analysis of(
      QueryText text, List<SqlType> parameters, List<Table> tables, List<String> layers) {
    try {
      SqlNode parsed = SqlParser.create(text.text(), PARSER).parseQuery();
      Deque<String> unnamed = Headings.ofUnnamed(parsed);
      SqlNode query = requireNonNull(parsed.accept(new Substitution(text, parameters)));
      CalciteCatalogReader catalog = catalog(tables);
      SqlValidator validator = new Validator(catalog, VALIDATOR);
      SqlNode valid = validator.validate(query);
      RelRoot root = converter(validator, catalog).convertQuery(valid, false, true);
      return new Analysis(
          root.project(),
          Headings.of(root.validatedRowType.getFieldNames(), unnamed),
          mark -> Substitution.parameter(text.parameterOf(mark), parameters),
          text.constants());
    } catch (SqlParseException e) {
      throw Mistakes.of(e, text);
    } catch (RuntimeException | AssertionError e) {
      throw Mistakes.of(e, text, tables, layers);
    }
  }

  private static CalciteCatalogReader catalog(List<Table> tables) {
    CalciteSchema schema = CalciteSchema.createRootSchema(false, false);
    tables.forEach(table -> schema.add(table.name(), new LayerTable(table)));
    return new CalciteCatalogReader(
        schema,
        List.of(),
        CalciteTypes.FACTORY,
        CalciteConnectionConfig.DEFAULT.set(CalciteConnectionProperty.CASE_SENSITIVE, "false"));
  }

  private static SqlToRelConverter converter(SqlValidator validator, CalciteCatalogReader catalog) {
    RelOptCluster cluster =
        RelOptCluster.create(
            new HepPlanner(HepProgram.builder().build()), new RexBuilder(CalciteTypes.FACTORY));
    cluster.setMetadataQuerySupplier(NoMetadata::new);
    return new SqlToRelConverter(
        (type, sql, schemaPath, viewPath) -> {
          throw new IllegalStateException("there are no views");
        },
        validator,
        catalog,
        cluster,
        StandardConvertletTable.INSTANCE,
        CONVERTER);
  }
}
