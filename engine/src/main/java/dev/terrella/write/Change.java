package dev.terrella.write;

import dev.terrella.InvalidDataException;
import dev.terrella.index.PropertyIndexes;
import dev.terrella.layer.Catalogue;
import dev.terrella.layer.Commit;
import dev.terrella.layer.Commits;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.LayerNameException;
import dev.terrella.layer.StoredLayer;
import dev.terrella.storage.WriteTransaction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The one open write to a database: its pages, and the layers as it has left them. */
public final class Change implements AutoCloseable {
  private static final int MAX_NAME_CHARS = 255;

  private final WriteTransaction pages;
  private final Commit base;
  private final Path directory;
  private final PropertyIndexes indexes;
  private final Map<String, StoredLayer> layers = new TreeMap<>();
  private final Map<String, LayerEditor> editors = new HashMap<>();
  private boolean dropped;
  private boolean open = true;

  /** Takes over the pages, and the pin on the commit that they start from. */
  private Change(WriteTransaction pages, Commit base, Path directory, PropertyIndexes indexes) {
    this.pages = pages;
    this.base = base;
    this.directory = directory;
    this.indexes = indexes;
    for (StoredLayer layer : base.catalogue().layers()) {
      layers.put(layer.name(), layer);
    }
  }

  /** Waits for its turn, and begins to change the latest commit. */
  public static Change begin(Commits commits, PropertyIndexes indexes) {
    return new Change(commits.store().begin(), commits.pin(), commits.directory(), indexes);
  }

  /** As {@link #begin}, but the pages are those of a new file, which replaces the old one. */
  public static Change intoNewFile(Commits commits, PropertyIndexes indexes) {
    return new Change(
        commits.store().beginCompaction(), commits.pin(), commits.directory(), indexes);
  }

  public WriteTransaction pages() {
    return pages;
  }

  /** Returns the latest commit, which this change follows. */
  public Commit base() {
    return base;
  }

  /**
   * Returns the place for temporary files: beside the database, where there is known to be room.
   */
  public Path directory() {
    return directory;
  }

  public boolean hasLayer(String name) {
    return layers.containsKey(name);
  }

  public LayerEditor layer(String name) {
    LayerEditor editor = editors.get(name);
    if (editor == null) {
      StoredLayer stored = layers.get(name);
      if (stored == null) {
        throw LayerNameException.missing(name, List.copyOf(layers.keySet()));
      }
      editor = new LayerEditor(pages, stored);
      editors.put(name, editor);
    }
    return editor;
  }

  public LayerEditor create(String name) {
    if (hasLayer(name)) {
      throw LayerNameException.taken(name);
    }
    if (name.isEmpty() || name.length() > MAX_NAME_CHARS || hasControlCharacter(name)) {
      throw new InvalidDataException(
          "a layer's name must have 1 to " + MAX_NAME_CHARS + " characters, and no control codes");
    }
    int number = 0;
    for (StoredLayer layer : layers.values()) {
      number = Math.max(number, layer.number() + 1);
    }
    return start(StoredLayer.empty(name, number));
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
    layers.put(layer.name(), layer);
    LayerEditor editor = layer(layer.name());
    editor.touch();
    return editor;
  }

  public void drop(String name) {
    layer(name).clear();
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
      long number = base.pages().commitNumber() + 1;
      editors.forEach((name, editor) -> indexes.beforeCommit(number, name, editor.indexChanges()));
      write();
    }
    close();
  }

  /** Commits even if no layer has changed, and tells the property indexes nothing. */
  public void write() {
    pages.evacuate(this::moveIfLive);
    List<StoredLayer> next = new ArrayList<>();
    for (StoredLayer layer : layers.values()) {
      LayerEditor editor = editors.get(layer.name());
      next.add(editor != null && editor.isChanged() ? editor.finish() : layer);
    }
    pages.commit(Catalogue.encode(next));
  }

  private void moveIfLive(long address) {
    int number = FeatureRecord.at(pages, address).layerNumber();
    for (StoredLayer layer : layers.values()) {
      if (layer.number() == number) {
        layer(layer.name()).moveIfLive(address);
      }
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
