package dev.terrella.source;

import dev.terrella.FeatureId;
import dev.terrella.codec.Column;
import dev.terrella.codec.IdKeys;
import dev.terrella.codec.Values;
import dev.terrella.index.IdOrder;
import dev.terrella.index.PropertyIndexes;
import dev.terrella.index.PropertyOrder;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.LayerState;
import dev.terrella.query.access.HashLookup;
import dev.terrella.query.access.OrderedIndex;
import dev.terrella.query.access.Source;
import dev.terrella.query.condition.Operator;
import dev.terrella.query.condition.Ranges;
import dev.terrella.query.condition.Rows;
import dev.terrella.query.condition.Term;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import dev.terrella.query.table.ShapeCache;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.query.value.Kind;
import dev.terrella.query.value.Times;
import dev.terrella.rtree.Entry;
import dev.terrella.rtree.HeapTree;
import dev.terrella.sphere.codec.StoredShape;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows a pinned layer to the query module, and names what that finds. */
public final class LayerSource implements Source, ShapeTable.Records {
  /** The most features that are gathered into a tree on the heap, of 100 bytes each. */
  private static final int MOST_GATHERED = 100_000;

  public final LayerState layer;
  private final PropertyIndexes indexes;
  private final ShapeTable table;

  public LayerSource(LayerState layer, PropertyIndexes indexes) {
    this.layer = layer;
    this.indexes = indexes;
    table = new ShapeTable(layer.tree(), this, cacheOf(layer));
  }

  private static ShapeCache cacheOf(LayerState layer) {
    if (layer.cache().get() instanceof ShapeCache known) {
      return known;
    }
    ShapeCache cache = new ShapeCache();
    layer.cache().set(cache);
    return cache;
  }

  @Override
  public ShapeTable table() {
    return table;
  }

  /** Returns a table of some features alone, or null if they are too many. */
  public @Nullable ShapeTable gather(Hits hits) {
    HeapTree tree = new HeapTree();
    for (int count = 0; hits.next(); count++) {
      if (count == MOST_GATHERED) {
        return null;
      }
      FeatureRecord record = layer.record(hits.record());
      Entry entry = EncodedFeature.entryOf(record.shape(), record.idKey(), hits.record());
      if (entry != null) {
        tree.add(entry);
      }
    }
    return new ShapeTable(tree.finish(), this, new ShapeCache());
  }

  @Override
  public StoredShape shape(long record) {
    FeatureRecord found = layer.record(record);
    return new StoredShape(found.buffer(), found.shapeOffset());
  }

  @Override
  public Rows rows() {
    return new LayerRows(layer, table);
  }

  @Override
  public long features() {
    return layer.stored().counts().features();
  }

  @Override
  public long vertices() {
    return layer.stored().counts().vertices();
  }

  public FeatureId id(Hit hit) {
    return (hit.flags() & Hit.INTEGER_ID) != 0
        ? FeatureId.of(hit.id())
        : layer.record(hit.record()).id();
  }

  @Override
  public Object idValue(Hit hit) {
    return LayerRows.valueOf(id(hit));
  }

  @Override
  public int compareIds(Hit one, Hit other) {
    return id(one).compareTo(id(other));
  }

  @Override
  public Hits unplaced() {
    return new IdOrder(layer.index(layer.stored().roots().unplaced()))
        .slice(Ranges.ANY)
        .walk(false, false, null);
  }

  /**
   * Returns the feature that a condition asks for by its id alone, or null for any other condition.
   */
  public @Nullable Hits byId(Term condition) {
    if (!(condition instanceof Term.Call call
        && call.operator() == Operator.EQUAL
        && call.first() == Term.Own.ID
        && call.second() instanceof Term.Constant id
        && id.value() instanceof Long number)) {
      return null;
    }
    return IdOrder.at(layer.ids(), IdKeys.of(number));
  }

  @Override
  public long unplacedCount() {
    return layer.stored().counts().unplaced();
  }

  @Override
  public @Nullable OrderedIndex orderedIndex(Term key) {
    if (key == Term.Own.ID) {
      return new IdOrder(layer.ids());
    } else if (key instanceof Term.Property property) {
      Long root = layer.stored().roots().ordered().get(property.name());
      return root == null ? null : new PropertyOrder(layer.index(root), kindsOf(property.name()));
    }
    return null;
  }

  /** Only text and times meet one another, so it is only of these that anybody asks. */
  private Set<Kind> kindsOf(String property) {
    Column column = layer.stored().schema().column(property);
    Set<Kind> kinds = EnumSet.allOf(Kind.class);
    if (!column.mayHold(Values.TEXT)) {
      kinds.remove(Kind.TEXT);
    }
    if (!column.mayHold(Values.DATE)
        && !column.mayHold(Values.DATE_TIME)
        && !column.mayHold(Values.OFFSET_DATE_TIME)) {
      kinds.remove(Kind.TIME);
    }
    return kinds;
  }

  /** A hash index tells apart the ways to write one time, which a comparison does not. */
  @Override
  public Term.@Nullable Holds hashable(String property, List<?> values) {
    boolean hasTimes = kindsOf(property).contains(Kind.TIME);
    List<@Nullable Object> wanted = new ArrayList<>();
    for (Object value : values) {
      Kind kind = Kind.of(value);
      if (kind == Kind.TIME
          || kind == Kind.LIST
          || kind == Kind.MAP
          || kind == Kind.DURATION
          || (hasTimes && Times.of(value) != null)) {
        return null;
      } else if (value != null) {
        wanted.add(value);
      }
    }
    return Equalities.of(property, wanted);
  }

  @Override
  public HashLookup hashIndex(Term.Holds holds, long candidates) {
    return indexes.lookup(layer, holds.property(), holds.keys(), candidates);
  }
}
