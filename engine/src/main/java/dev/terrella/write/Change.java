package dev.terrella.write;

import dev.terrella.InvalidDataException;
import dev.terrella.index.PropertyIndexes;
import dev.terrella.layer.CatalogueEditor;
import dev.terrella.layer.Commit;
import dev.terrella.layer.Commits;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.LayerNameException;
import dev.terrella.layer.LayerPages;
import dev.terrella.layer.LayerState;
import dev.terrella.layer.StoredLayer;
import dev.terrella.read.Frozen;
import dev.terrella.read.LayerReader;
import dev.terrella.read.Versions;
import dev.terrella.source.LayerSource;
import dev.terrella.storage.Interim;
import dev.terrella.storage.Store;
import dev.terrella.storage.WriteTransaction;
import dev.terrella.storage.file.StorageException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The one open write to a database: its pages, and the layers as it has left them. */
public final class Change implements Versions, AutoCloseable {
  private static final int MAX_NAME_CHARS = 255;

  private final WriteTransaction pages;
  private final Commit base;
  private final PropertyIndexes indexes;
  private final CatalogueEditor layers;
  private final Map<String, LayerEditor> editors = new HashMap<>();
  private boolean dropped;
  private boolean open = true;

  private Change(WriteTransaction pages, Commits commits, PropertyIndexes indexes) {
    this.pages = pages;
    this.indexes = indexes;
    layers = new CatalogueEditor(pages);
    base = commits.adopt(pages.last());
  }

  /** Waits for its turn, and begins to change the latest commit. */
  public static Change begin(Commits commits, PropertyIndexes indexes) {
    return begin(commits, indexes, Store.FOR_EVER);
  }

  public static Change begin(Commits commits, PropertyIndexes indexes, Duration limit) {
    return of(commits.store().begin(limit), commits, indexes);
  }

  /** As {@link #begin}, but the pages are those of a new file, which replaces the old one. */
  public static Change intoNewFile(Commits commits, PropertyIndexes indexes) {
    return of(commits.store().beginCompaction(), commits, indexes);
  }

  private static Change of(WriteTransaction pages, Commits commits, PropertyIndexes indexes) {
    try {
      return new Change(pages, commits, indexes);
    } catch (RuntimeException | Error e) {
      pages.close();
      throw e;
    }
  }

  public WriteTransaction pages() {
    return pages;
  }

  /** Returns the commit that this change follows. Only the change's thread may read it. */
  public Commit base() {
    return base;
  }

  /**
   * Returns the place for temporary files: beside the database, where there is known to be room.
   */
  public Path directory() {
    return base.pages().scratchFolder();
  }

  public boolean hasLayer(String name) {
    return layers.find(name) != null;
  }

  public LayerEditor layer(String name) {
    LayerEditor editor = editors.get(name);
    if (editor == null) {
      editor = new LayerEditor(pages, layers.get(name));
      editors.put(name, editor);
    }
    return editor;
  }

  public List<String> layerNames() {
    return layers.names();
  }

  /** Returns a reader of a layer as this change has left it at each call. */
  LayerReader reader(String name) {
    return new LayerReader(this, indexes, layers.get(name).name());
  }

  @Override
  public LayerState pin(String name) {
    ensureOpen();
    StoredLayer layer = current(name);
    return state(layer, pages.interim(base.pages()));
  }

  /** Pins every layer as it stands. */
  Frozen freeze() {
    List<StoredLayer> all = layerNames().stream().map(this::current).toList();
    Interim pinned = pages.interim(base.pages());
    Map<String, LayerState> states = new LinkedHashMap<>();
    all.forEach(layer -> states.put(layer.name(), state(layer, pinned)));
    return new Uncommitted(pinned, states);
  }

  PropertyIndexes indexes() {
    return indexes;
  }

  /** Writes out what a layer's editor holds back, so pages are pinned after this. */
  private StoredLayer current(String name) {
    LayerEditor editor = editors.get(name);
    return editor == null || !editor.isChanged()
        ? base.catalogue().get(layers.get(name).name())
        : editor.current();
  }

  private LayerState state(StoredLayer layer, Interim pinned) {
    LayerEditor editor = editors.get(layer.name());
    return new LayerState(
        base, pinned, layer, editor == null ? Map.of() : editor.indexChanges().byProperty());
  }

  @Override
  public LayerState pinBeside(LayerState pinned, String name) {
    return pin(name);
  }

  LayerSource source(LayerState layer) {
    return new LayerSource(layer, indexes);
  }

  public LayerEditor create(String name) {
    if (hasLayer(name)) {
      throw LayerNameException.taken(name);
    }
    if (name.isEmpty() || name.length() > MAX_NAME_CHARS || hasControlCharacter(name)) {
      throw new InvalidDataException(
          "a layer's name must have 1 to " + MAX_NAME_CHARS + " characters, and no control codes");
    }
    return start(StoredLayer.empty(name, layers.nextNumber()));
  }

  private static boolean hasControlCharacter(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (Character.isISOControl(name.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Sets a layer to one that has no pages yet. */
  public LayerEditor start(StoredLayer layer) {
    layers.put(layer);
    LayerEditor editor = layer(layer.name());
    editor.touch();
    return editor;
  }

  /** Removes a layer's features, even if it is damaged, and returns its editor. */
  public LayerEditor clear(String name) {
    LayerEditor editor = layer(name);
    try {
      editor.clear();
      return editor;
    } catch (StorageException e) {
      e.rethrowUnlessDamage();
    }
    editors.remove(name);
    LayerEditor blank = start(layers.get(name).withoutFeatures());
    blank.clear();
    finishEditors();
    pages.reclaim(
        check -> {
          layers.reportPages(check);
          for (String other : layers.names()) {
            LayerPages.report(check, pages, layers.get(other));
          }
        });
    return blank;
  }

  public void drop(String name) {
    clear(name);
    layers.remove(name);
    editors.remove(name);
    dropped = true;
  }

  /** Commits and closes. If nothing has changed in a database that has a file, writes nothing. */
  public void commit() {
    boolean changed = dropped || base.pages().commitNumber() == 0;
    for (LayerEditor editor : editors.values()) {
      changed |= editor.isChanged();
    }
    if (changed) {
      long number = pages.commitNumber();
      editors.forEach((name, editor) -> indexes.beforeCommit(number, name, editor.indexChanges()));
      write();
    } else {
      pages.commitNothing();
    }
    close();
  }

  /** Commits even if no layer has changed, and tells the property indexes nothing. */
  public void write() {
    pages.evacuate(this::moveIfLive);
    finishEditors();
    pages.commit(layers.finish());
  }

  private void finishEditors() {
    for (LayerEditor editor : editors.values()) {
      if (editor.isChanged()) {
        layers.put(editor.finish());
      }
    }
  }

  private void moveIfLive(long address) {
    String name = layers.nameOf(FeatureRecord.at(pages, address).layerNumber());
    if (name != null) {
      layer(name).moveIfLive(address);
    }
  }

  public void ensureOpen() {
    if (!open) {
      throw new IllegalStateException("this transaction has ended");
    }
    base.pages().ensureOpen();
  }

  @Override
  public void close() {
    open = false;
    editors.clear();
    base.close();
    pages.close();
  }
}
