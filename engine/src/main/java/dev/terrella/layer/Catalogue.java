package dev.terrella.layer;

import dev.terrella.codec.ByteSink;
import dev.terrella.codec.ByteSource;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The layers of one commit, in the order of their names. Immutable. */
public final class Catalogue {
  /** That of the commit. */
  final long stamp;

  private final Map<String, StoredLayer> layers = new TreeMap<>();

  /** Decodes a catalogue, and takes over each layer that is unchanged from another commit's. */
  public Catalogue(long stamp, byte[] bytes, @Nullable Catalogue other) {
    this.stamp = stamp;
    ByteSource in = new ByteSource(bytes);
    while (in.position() < bytes.length) {
      StoredLayer layer = StoredLayer.decode(in);
      StoredLayer known = other == null ? null : other.find(layer.name());
      layers.put(layer.name(), known != null && known.stamp() == layer.stamp() ? known : layer);
    }
  }

  public static byte[] encode(Collection<StoredLayer> layers) {
    ByteSink out = new ByteSink();
    for (StoredLayer layer : layers) {
      layer.encode(out);
    }
    return out.toArray();
  }

  public Collection<StoredLayer> layers() {
    return layers.values();
  }

  public List<String> names() {
    return List.copyOf(layers.keySet());
  }

  public @Nullable StoredLayer find(String name) {
    return layers.get(name);
  }

  public StoredLayer get(String name) {
    StoredLayer layer = layers.get(name);
    if (layer == null) {
      throw LayerNameException.missing(name, names());
    }
    return layer;
  }
}
