package dev.terrella;

import dev.terrella.codec.Schema;
import dev.terrella.codec.Values;
import dev.terrella.layer.LayerState;
import dev.terrella.layer.StoredLayer;
import dev.terrella.read.ExtentSearch;
import dev.terrella.rtree.TreeShape;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A description of a layer at one commit. Immutable, and usable after the database is closed. */
public final class LayerInfo {
  private final String name;
  private final StoredLayer.Counts counts;
  private final Packing packing;
  private final List<String> indexed;
  private final List<String> ordered;
  private final Schema schema;
  private final TreeShape tree;
  private final @Nullable Extent extent;

  LayerInfo(LayerState state) {
    StoredLayer layer = state.stored();
    name = layer.name();
    counts = layer.counts();
    packing = layer.packing();
    indexed = layer.indexed();
    ordered = List.copyOf(layer.roots().ordered().keySet());
    schema = layer.schema();
    tree = TreeShape.of(state.tree());
    extent = ExtentSearch.of(state);
  }

  /** Returns the layer's name. */
  public String name() {
    return name;
  }

  /** Returns the number of features. */
  public long size() {
    return counts.features();
  }

  /** Returns how many features have a null or an empty geometry. */
  public long withoutGeometry() {
    return counts.unplaced();
  }

  /**
   * Returns the narrowest range that holds every shape, with the bulge of its edges, or nothing if
   * there is no shape. A gap of under 2° of longitude may be taken as covered.
   */
  public Optional<Extent> extent() {
    return Optional.ofNullable(extent);
  }

  /** Returns how the layer is packed when it is loaded or compacted. */
  public Packing packing() {
    return packing;
  }

  /** Returns the number of the R-tree's levels: 0 when it is empty. */
  public int treeHeight() {
    return tree.height();
  }

  /** Returns the number of the R-tree's nodes. */
  public long treeNodes() {
    return tree.nodes();
  }

  /** Returns the share of the slots in the R-tree's leaves that are in use, from 0 to 1. */
  public double treeFill() {
    return tree.fill();
  }

  /** Returns the names of the properties that have a hash index. */
  public List<String> indexedProperties() {
    return indexed;
  }

  /** Returns the names of the properties that have an ordered index. */
  public List<String> orderedProperties() {
    return ordered;
  }

  /**
   * Returns the names that properties have had since the layer was created or replaced, in the
   * order of their first use, and the types that each has held. Names past the first 4,096, or of
   * more than 256 characters, are stored but not listed.
   */
  public Map<String, Set<PropertyType>> properties() {
    return propertiesOf(schema);
  }

  static Map<String, Set<PropertyType>> propertiesOf(Schema schema) {
    Map<String, Set<PropertyType>> properties = new LinkedHashMap<>();
    for (int i = 0; i < schema.names().size(); i++) {
      Set<PropertyType> types = EnumSet.noneOf(PropertyType.class);
      for (int tag = Values.BOOLEAN; tag <= Values.BYTES; tag++) {
        if (schema.hasHeld(i, tag)) {
          types.add(typeOf(tag));
        }
      }
      properties.put(schema.names().get(i), Collections.unmodifiableSet(types));
    }
    return Collections.unmodifiableMap(properties);
  }

  private static PropertyType typeOf(int tag) {
    return switch (tag) {
      case Values.TEXT -> PropertyType.TEXT;
      case Values.INTEGER -> PropertyType.INTEGER;
      case Values.DOUBLE, Values.DECIMAL -> PropertyType.DECIMAL;
      case Values.BOOLEAN -> PropertyType.BOOLEAN;
      case Values.DATE -> PropertyType.DATE;
      case Values.DATE_TIME, Values.OFFSET_DATE_TIME -> PropertyType.DATE_TIME;
      case Values.UUID -> PropertyType.UUID;
      case Values.BYTES -> PropertyType.BYTES;
      default -> PropertyType.NESTED;
    };
  }

  @Override
  public String toString() {
    return name + ": " + size() + " features" + (extent == null ? "" : " in " + extent);
  }
}
