package dev.terrella;

import dev.terrella.index.PropertyIndexes;
import dev.terrella.layer.Commit;
import dev.terrella.layer.Commits;
import dev.terrella.load.BulkLoad;
import dev.terrella.load.Sources;
import dev.terrella.read.Frozen;
import dev.terrella.read.LayerReader;
import dev.terrella.read.Versions;
import dev.terrella.salvage.Salvage;
import dev.terrella.storage.Store;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.property.Chronicle;
import dev.terrella.upkeep.Compaction;
import dev.terrella.upkeep.Indexing;
import dev.terrella.upkeep.LayerCheck;
import dev.terrella.write.Change;
import dev.terrella.write.Edits;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A database: one file that holds any number of layers. Thread-safe.
 *
 * <pre>{@code
 * try (Database db = Database.open(Path.of("world.terrella"))) {
 *   db.load("islands", source);
 *   db.layer("islands").features().forEach(System.out::println);
 * }
 * }</pre>
 *
 * <p>Readers and the writer never wait for each other. Writes take turns, in the order in which
 * they ask. An interrupt ends the wait with a {@link TerrellaException}, and the thread keeps it. A
 * write throws {@link IllegalStateException} if its own thread has a transaction open or the
 * database is read-only. Every write is atomic, and durable on return.
 *
 * <p>A file can be open once for writing, and beside that any number of times read-only, in any
 * processes. A second writer gets a {@link DatabaseLockedException}. Any method that reads may
 * throw {@link DamagedDatabaseException}, and a failure of the system, such as a full disk, is a
 * plain {@link TerrellaException}.
 */
public final class Database implements AutoCloseable {
  private final Store store;
  private final PropertyIndexes indexes;
  private final Commits commits;

  private Database(Store store) {
    this.store = store;
    commits = new Commits(store);
    indexes = new PropertyIndexes(store);
  }

  private static Database open(Path file, Store.Mode mode, Duration wait) {
    try {
      return new Database(Store.open(file, mode, checked(wait)));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  private static Duration checked(Duration wait) {
    if (wait.isNegative()) {
      throw new IllegalArgumentException("a wait cannot be negative: " + wait);
    }
    return wait;
  }

  /**
   * Opens a database for writing, or starts a new one, whose file appears with its first write. The
   * file stays locked until {@link #close}.
   *
   * @throws DatabaseLockedException if the file is open for writing, in this process or another
   * @throws UnknownFormatException if it is no database, or has a newer format
   */
  public static Database open(Path file) {
    return open(file, Duration.ZERO);
  }

  /** As {@link #open(Path)}, but waits up to a limit for another writer to close the file. */
  public static Database open(Path file, Duration wait) {
    return open(file, Store.Mode.CREATE, wait);
  }

  /** Opens a database for writing, and fails if there is none. */
  public static Database openExisting(Path file) {
    return openExisting(file, Duration.ZERO);
  }

  /**
   * As {@link #openExisting(Path)}, but waits up to a limit for another writer to close the file.
   */
  public static Database openExisting(Path file, Duration wait) {
    return open(file, Store.Mode.READ_WRITE, wait);
  }

  /**
   * Opens a database for reading only. It sees each commit of a writer in any process, and follows
   * a compaction. The file and its directory need not be writable. A file in another file system,
   * such as a zip, is read as a {@linkplain #openResource resource} is.
   */
  public static Database openReadOnly(Path file) {
    if (file.getFileSystem().equals(FileSystems.getDefault())) {
      return open(file, Store.Mode.READ_ONLY, Duration.ZERO);
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return new Database(Store.openCopy(bytes, file));
    } catch (IOException e) {
      throw Failures.of(StorageException.cannot("open", file, e));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Opens a database for reading only, from what {@link Class#getResource} returns. One in a jar is
   * copied to the system's temporary directory, where nothing of it outlasts the process.
   */
  public static Database openResource(URL resource) {
    Objects.requireNonNull(resource, "there is no such resource");
    try {
      if (resource.getProtocol().equals("file")) {
        return openReadOnly(Path.of(resource.toURI()));
      }
      URLConnection connection = resource.openConnection();
      // A cached jar would stay open for good.
      connection.setUseCaches(false);
      try (InputStream bytes = connection.getInputStream()) {
        String path = resource.getPath();
        return new Database(
            Store.openCopy(bytes, Path.of(path.substring(path.lastIndexOf('/') + 1))));
      }
    } catch (IOException | URISyntaxException e) {
      throw new TerrellaException("cannot open " + resource + ": " + e.getMessage(), e);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Returns the file's absolute path. */
  public Path path() {
    return store.path();
  }

  /** Returns the size of the file as of the latest commit, free space included. */
  public long fileBytes() {
    try (Commit commit = commits.pin()) {
      return commit.pages().fileBytes();
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Returns how much of {@link #fileBytes} is free for later writes. */
  public long freeBytes() {
    try (Commit commit = commits.pin()) {
      return commit.pages().freeBytes();
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Counts what holds a commit: open snapshots, unfinished streams and calls, and for a writer each
   * earlier commit that is read through another {@code Database}. A count that only rises is a
   * leak.
   */
  public int openSnapshots() {
    try {
      return store.holds().snapshots();
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Returns how much of the file cannot be reused until the {@link #openSnapshots} are closed. */
  public long heldBytes() {
    try {
      return store.holds().bytes();
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Returns the layers' names, sorted. */
  public List<String> layerNames() {
    try (Commit commit = commits.pin()) {
      return commit.catalogue().names();
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Returns a layer that reads the latest commit at each call.
   *
   * @throws NoSuchLayerException if there is none of that name
   */
  public Layer layer(String name) {
    try (Commit commit = commits.pin()) {
      return new Layer(
          new LayerReader(
              new Versions.Latest(commits), indexes, commit.catalogue().get(name).name()));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Returns a view of the latest commit, for several reads that must agree. Close it after use. */
  public Snapshot snapshot() {
    try {
      return new Snapshot(indexes, new Frozen.At(commits.pin()));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Loads a new layer. See {@link #load(String, List, LoadOptions)}. */
  public LoadSummary load(String layer, FeatureSource source) {
    return load(layer, source, LoadOptions.DEFAULT);
  }

  /** Loads one source. See {@link #load(String, List, LoadOptions)}. */
  public LoadSummary load(String layer, FeatureSource source, LoadOptions options) {
    return load(layer, List.of(source), options);
  }

  /**
   * Loads sources into a layer in one transaction, and closes them whatever happens. Memory is
   * bounded: what does not fit is sorted in temporary files beside the database. Features without
   * an id are numbered in their order, after the greatest integer id in the layer or the sources. Z
   * and M values are not stored.
   *
   * @throws InvalidDataException if a source cannot be read, or a row is bad or repeats an id
   * @throws LayerExistsException if the layer is there, unless the options append or replace
   */
  public LoadSummary load(
      String layer, List<? extends FeatureSource> sources, LoadOptions options) {
    try (Sources open = new Sources(List.copyOf(sources));
        Change change = Change.begin(commits, indexes)) {
      BulkLoad.Totals totals = BulkLoad.run(change, layer, open.all(), options.spec());
      return new LoadSummary(
          totals.loaded(),
          totals.skipped(),
          totals.withoutGeometry(),
          totals.layerSize(),
          totals.elapsed());
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Begins a transaction, which is rolled back unless it is committed before it is closed. */
  public Transaction begin() {
    return begin(Store.FOR_EVER);
  }

  /**
   * As {@link #begin()}, but waits only so long for the transactions of other threads.
   *
   * @throws DatabaseLockedException if its turn has not come by then
   */
  public Transaction begin(Duration wait) {
    try {
      return new Transaction(new Edits(Change.begin(commits, indexes, checked(wait))));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Runs a transaction, and commits it unless the work throws. It ends with this call. */
  public void write(Consumer<? super Transaction> work) {
    write(Store.FOR_EVER, work);
  }

  /** As {@link #write(Consumer)}, but waits as {@link #begin(Duration)} does. */
  public void write(Duration wait, Consumer<? super Transaction> work) {
    try (Transaction transaction = begin(wait)) {
      work.accept(transaction);
      transaction.commitUnlessCommitted();
    }
  }

  /**
   * Removes a layer with all its features and indexes, even if it is damaged. Its space is reused,
   * or freed by compaction.
   *
   * @throws NoSuchLayerException if there is none of that name
   */
  public void dropLayer(String layer) {
    write(transaction -> transaction.dropLayer(layer));
  }

  /**
   * Gives a property a hash index, for queries that test it for equality, and tells whether the
   * index is new. An index changes how fast a query runs, never its answer. It is kept in the
   * folder {@code FILE.indexes}, and used only where the optional dependency {@code
   * net.openhft:chronicle-map} can run; elsewhere {@link #indexObstacle} and a query's plan say
   * what is missing. An index that is already there is opened, so that the next query can use it;
   * that works in a read-only database too.
   *
   * @throws TerrellaException if the index cannot be built; a new one is then not kept
   */
  public boolean createIndex(String layer, String property) {
    try {
      return new Indexing(commits, indexes).create(layer, property);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Returns why this JVM cannot build or use property indexes, or nothing if it can. */
  public static Optional<String> indexObstacle() {
    return Chronicle.obstacle();
  }

  /** Removes the hash index of a property, and tells whether there was one. */
  public boolean dropIndex(String layer, String property) {
    try {
      return new Indexing(commits, indexes).drop(layer, property);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Gives a property an ordered index, and tells whether that is new. It serves equality, ranges,
   * prefixes and order. It is in the file, changes with its layer in each transaction, and needs no
   * JVM flag. A file with one cannot be opened by release 1.0.
   */
  public boolean createOrderedIndex(String layer, String property) {
    try {
      return new Indexing(commits, indexes).setOrdered(layer, property, true);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Removes the ordered index of a property, and tells whether there was one. */
  public boolean dropOrderedIndex(String layer, String property) {
    try {
      return new Indexing(commits, indexes).setOrdered(layer, property, false);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Packs every layer afresh into a new file, which then replaces the old one. It needs room for
   * both meanwhile. Open snapshots and streams are not disturbed.
   */
  public void compact() {
    try (Change change = Change.intoNewFile(commits, indexes)) {
      Compaction.run(change);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Copies the latest commit to a new file, which appears whole or not at all. Writes can go on.
   * Property indexes are rebuilt in the copy when a query first wants them.
   *
   * @throws TerrellaException if the file exists, or nothing has been committed yet
   */
  public void backup(Path copy) {
    try (Commit commit = commits.pin()) {
      commit.pages().backup(copy);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Verifies every checksum and invariant of the latest commit. Writes can go on. */
  public CheckReport check() {
    try (Commit commit = commits.pin()) {
      LayerCheck.Findings found = LayerCheck.run(commit);
      return new CheckReport(found.layers(), found.features(), found.problems());
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Copies what can be read of a damaged database to a new file, which appears whole or not at all.
   * The database need not open, and is not changed. Every feature whose bytes verify is saved, and
   * none that may have been deleted or overwritten is put back among the current ones.
   *
   * @throws TerrellaException if the copy exists
   * @throws UnknownFormatException if the file was never a database, or has a newer format
   */
  public static SalvageReport salvage(Path damaged, Path copy) {
    try {
      return new SalvageReport(Salvage.run(damaged, copy));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Releases the file, and rolls back an open transaction. From now on, the database and its
   * layers, snapshots and streams throw {@link IllegalStateException}.
   */
  @Override
  public void close() {
    try (store) {
      indexes.close();
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  @Override
  public String toString() {
    return store.path().toString();
  }
}
