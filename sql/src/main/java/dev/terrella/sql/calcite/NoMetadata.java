package dev.terrella.sql.calcite;

import com.google.common.collect.ImmutableList;
import org.apache.calcite.plan.RelOptPredicateList;
import org.apache.calcite.rel.RelCollation;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.metadata.MetadataHandler;
import org.apache.calcite.rel.metadata.MetadataHandlerProvider;
import org.apache.calcite.rel.metadata.RelMetadataQuery;
import org.apache.calcite.sql.SqlExplainLevel;
import org.apache.calcite.util.ImmutableBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Tells Calcite nothing about the rows, so that it rewrites nothing. Its own answers come from code
 * that it compiles as it starts.
 */
final class NoMetadata extends RelMetadataQuery {
  private static final MetadataHandlerProvider NO_HANDLERS =
      new MetadataHandlerProvider() {
        @Override
        @SuppressWarnings("NullAway") // Each question that is asked is answered below.
        public <H extends MetadataHandler<?>> H handler(Class<H> type) {
          return null;
        }
      };

  NoMetadata() {
    super(NO_HANDLERS);
  }

  @Override
  public @Nullable Double getMaxRowCount(RelNode rel) {
    return null;
  }

  @Override
  public @Nullable Double getMinRowCount(RelNode rel) {
    return null;
  }

  @Override
  public @Nullable Boolean areColumnsUnique(
      RelNode rel, ImmutableBitSet columns, boolean ignoreNulls) {
    return null;
  }

  @Override
  public @Nullable Boolean areRowsUnique(RelNode rel, boolean ignoreNulls) {
    return null;
  }

  @Override
  public ImmutableList<RelCollation> collations(RelNode rel) {
    return ImmutableList.of();
  }

  @Override
  public Boolean isVisibleInExplain(RelNode rel, SqlExplainLevel level) {
    return true;
  }

  @Override
  public RelOptPredicateList getPulledUpPredicates(RelNode rel) {
    return RelOptPredicateList.EMPTY;
  }
}
