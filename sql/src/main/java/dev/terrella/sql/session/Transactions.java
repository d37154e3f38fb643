package dev.terrella.sql.session;

import dev.terrella.Database;
import dev.terrella.DatabaseLockedException;
import dev.terrella.Transaction;
import dev.terrella.sql.run.Stop;
import dev.terrella.sql.value.SqlError;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A connection's transaction. The engine's begins with the first write, as it makes other writers
 * wait. If a statement fails half done, all is rolled back, and nothing runs until a rollback.
 */
public final class Transactions {
  private static final Duration SLICE = Duration.ofMillis(250);

  private final SharedFile file;
  private final Settings settings;
  private boolean autoCommit = true;
  private boolean begun;
  private boolean readOnly;
  private boolean serial;
  private boolean aborted;
  private @Nullable Writing writing;

  /** What a serial transaction that cannot write reads. */
  private @Nullable View held;

  Transactions(SharedFile file, Settings settings) {
    this.file = file;
    this.settings = settings;
    readOnly = settings.readOnly();
  }

  public boolean isAutoCommit() {
    return autoCommit;
  }

  /** Tells whether statements wait for a commit. */
  public boolean isOpen() {
    return begun || !autoCommit;
  }

  public boolean isAborted() {
    return aborted;
  }

  public void setAutoCommit(boolean wanted) {
    if (wanted != autoCommit) {
      commit();
      autoCommit = wanted;
    }
  }

  public boolean isReadOnly() {
    return readOnly;
  }

  public void setReadOnly(boolean wanted) {
    expectIdle(wanted != readOnly);
    readOnly = wanted || settings.readOnly();
  }

  /** A serial transaction sees no other's commits: it takes the writer's turn from its start. */
  public void setSerial(boolean wanted) {
    expectIdle(wanted != serial);
    serial = wanted;
  }

  private void expectIdle(boolean changes) {
    if (changes && (writing != null || held != null)) {
      throw SqlError.State.BAD_TRANSACTION.error(
          "this cannot change in the middle of a transaction");
    }
  }

  void begin() {
    expectSound();
    begun = true;
  }

  private void expectSound() {
    if (aborted) {
      throw SqlError.State.ABORTED.error(
          "an earlier statement failed and undid this transaction; roll back to go on");
    }
  }

  public View read(Stop stop) {
    expectSound();
    boolean holds = serial && isOpen();
    if (writing != null || (holds && !readOnly)) {
      return new View(writing(stop).transaction.snapshot(), true);
    } else if (holds && held == null) {
      held = latest();
    }
    return held != null ? new View(held.snapshot(), false) : latest();
  }

  private View latest() {
    Database database = file.reader();
    return new View(database == null ? null : database.snapshot(), true);
  }

  /** Runs a statement that writes, and commits it if it stands alone. */
  <T> T write(Stop stop, Function<Writing, T> statement) {
    expectSound();
    if (readOnly) {
      throw SqlError.State.READ_ONLY.error("this connection is read-only");
    }
    boolean isFirst = writing == null;
    Writing open = writing(stop);
    long before = open.changes();
    boolean done = false;
    try {
      T result = statement.apply(open);
      done = true;
      if (!isOpen()) {
        commit();
      }
      return result;
    } finally {
      if (!done && (isFirst || open.changes() != before)) {
        end();
        aborted = !isFirst;
      }
    }
  }

  private Writing writing(Stop stop) {
    long deadline = System.nanoTime() + settings.patience().toNanos();
    while (writing == null) {
      Duration left = Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
      Duration wait = left.compareTo(SLICE) < 0 ? left : SLICE;
      try {
        writing = new Writing(file.writer(wait).begin(wait));
      } catch (DatabaseLockedException locked) {
        stop.check();
        if (!wait.equals(SLICE)) {
          throw SqlError.State.LOCKED.error(
              file.path()
                  + " is locked by another writer, after a wait of "
                  + settings.patience().toSeconds()
                  + " s",
              locked);
        }
      } catch (IllegalStateException refused) {
        String message = String.valueOf(refused.getMessage());
        throw (message.contains("read")
                ? SqlError.State.READ_ONLY
                : message.contains("thread") ? SqlError.State.LOCKED : SqlError.State.CLOSED)
            .error(message, refused);
      }
    }
    return writing;
  }

  public void commit() {
    try {
      expectSound();
      if (writing != null) {
        writing.transaction.commit();
      }
    } finally {
      rollback();
    }
  }

  public void rollback() {
    aborted = false;
    begun = false;
    end();
  }

  private void end() {
    try (View unusedView = held;
        Transaction unusedTransaction = writing == null ? null : writing.transaction) {
      held = null;
      writing = null;
    }
  }
}
