package dev.terrella.salvage;

import dev.terrella.codec.Schema;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.StoredLayer;
import dev.terrella.storage.record.RecordHeap;
import dev.terrella.storage.upkeep.Remains;
import dev.terrella.write.Change;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;

/**
 * Saves the records of the layers whose entries are lost. The extent table tells which are current
 * in two ways. An extent may have no dead bytes. Or its live bytes may be just those that an
 * earlier commit used: an extent's records only ever die, so then they are the same records.
 */
final class OrphanRescue {
  private final Remains remains;
  private final Change change;
  private final List<String> warnings;
  private final List<List<StoredLayer>> earlierCommits;
  private final Set<Integer> knownNumbers = new HashSet<>();
  private final Map<Integer, Destination> destinations = new TreeMap<>();

  /** The extents whose current records are not known yet. */
  private final Map<Long, Remains.Extent> open = new TreeMap<>();

  OrphanRescue(Remains remains, Change change, LayerSearch found, List<String> warnings) {
    this.remains = remains;
    this.change = change;
    this.warnings = warnings;
    earlierCommits = found.layersOfAnyCommit();
    found.layers().forEach(layer -> knownNumbers.add(layer.number()));
  }

  List<Salvage.Outcome> run() {
    for (Remains.Extent extent : remains.extents()) {
      if (extent.isAllLive()) {
        remains.forEachRecord(extent, address -> save(address, true));
      } else {
        open.put((long) extent.page(), extent);
      }
    }
    earlierCommits.forEach(this::saveWhatIsAsItWas);
    for (Remains.Extent extent : open.values()) {
      remains.forEachRecord(extent, address -> save(address, false));
    }
    return destinations.values().stream().map(layer -> layer.outcome(-1, List.of())).toList();
  }

  private void saveWhatIsAsItWas(List<StoredLayer> commit) {
    Map<Long, Long> usedBytes = new HashMap<>();
    forEachInOpenExtent(
        commit,
        (bytes, address) ->
            usedBytes.merge(
                RecordHeap.page(address),
                (long) RecordHeap.LENGTH_BYTES + bytes.limit(),
                Long::sum));
    usedBytes
        .entrySet()
        .removeIf(
            used -> used.getValue() != Objects.requireNonNull(open.get(used.getKey())).liveBytes());
    forEachInOpenExtent(
        commit,
        (bytes, address) -> {
          if (usedBytes.containsKey(RecordHeap.page(address))) {
            save(address, true);
          }
        });
    open.keySet().removeAll(usedBytes.keySet());
  }

  /** Gives nothing if an index has gaps, as its records could then be any of those in an extent. */
  private void forEachInOpenExtent(List<StoredLayer> commit, ObjLongConsumer<ByteBuffer> action) {
    for (StoredLayer layer : commit) {
      if (open.isEmpty() || !remains.index(layer.roots().ids(), (key, address) -> {}).isEmpty()) {
        return;
      }
    }
    for (StoredLayer layer : commit) {
      remains.index(
          layer.roots().ids(),
          (idKey, address) -> {
            ByteBuffer bytes =
                open.containsKey(RecordHeap.page(address))
                    ? LayerRescue.recordOf(remains, layer, idKey, address)
                    : null;
            if (bytes != null) {
              action.accept(bytes, address);
            }
          });
    }
  }

  private void save(long address, boolean current) {
    FeatureRecord record = new FeatureRecord(Objects.requireNonNull(remains.record(address)), 0);
    if (knownNumbers.contains(record.layerNumber())) {
      return;
    }
    Destination layer = destinations.computeIfAbsent(record.layerNumber(), this::start);
    if (current) {
      layer.save(record);
    } else if (!layer.has(record.idKey())) {
      layer.saveUnsure(record);
    }
  }

  /** Names a layer and its properties as an earlier commit did, or else by their numbers. */
  private Destination start(int number) {
    String name = "layer " + number;
    List<String> properties = List.of();
    boolean named = false;
    for (List<StoredLayer> commit : earlierCommits) {
      for (StoredLayer layer : commit) {
        if (layer.number() == number && layer.schema().names().size() >= properties.size()) {
          name = layer.name();
          properties = layer.schema().names();
          named = true;
        }
      }
    }
    name = Destination.create(change, name);
    warnings.add(
        ("layer '" + name + "': its name and those of its properties ")
            + (named ? "are from an earlier commit" : "are lost, and numbers stand for them"));
    return new Destination(change, name, Schema.guessed(properties));
  }
}
