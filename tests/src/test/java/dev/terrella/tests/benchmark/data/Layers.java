package dev.terrella.tests.benchmark.data;

import dev.terrella.Database;
import dev.terrella.Layer;
import dev.terrella.LoadOptions;
import dev.terrella.Packing;
import dev.terrella.formats.FeatureFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The real data in Terrella: a file for each set and packing, loaded when it is first needed. */
public final class Layers implements AutoCloseable {
  private final RealData data;
  private final boolean reuse;
  private final Scratch scratch;
  private final Map<Path, Database> open = new HashMap<>();

  /** With {@code reuse}, the files are kept for later runs, and those of earlier runs are used. */
  public Layers(RealData data, boolean reuse) throws IOException {
    this.data = data;
    this.reuse = reuse;
    scratch = data.scratch();
  }

  public Layer get(String set) throws IOException {
    return get(set, Packing.HILBERT);
  }

  public Layer get(String set, Packing packing) throws IOException {
    return open.computeIfAbsent(file(set, packing), Database::openReadOnly).layer(set);
  }

  /** Returns a database whose one layer has the name of the set. */
  public Path file(String set, Packing packing) throws IOException {
    String name = set + "-" + packing + ".terrella";
    if (reuse) {
      return data.cached(name, file -> load(file, set, packing));
    }
    Path file = scratch.resolve(name);
    if (!Files.exists(file)) {
      load(file, set, packing);
    }
    return file;
  }

  private void load(Path file, String set, Packing packing) {
    try (Database database = Database.open(file)) {
      database.load(
          set, FeatureFiles.read(data.file(set)), LoadOptions.DEFAULT.withPacking(packing));
    }
  }

  @Override
  public void close() throws IOException {
    open.values().forEach(Database::close);
    scratch.close();
  }
}
