package dev.terrella.cli;

import dev.terrella.Database;
import dev.terrella.TerrellaException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Closes a database when the process is told to stop, as by Ctrl-C, which removes a file that is
 * half written. The engine cannot do this itself: an application may write in a shutdown hook.
 */
final class Interruption extends Thread {
  /** The work fails at its next use of the database, unless it is waiting for input. */
  private static final int SECONDS_TO_UNWIND = 1;

  private final Database database;
  private final Semaphore unwound = new Semaphore(0);
  private volatile boolean stopping;

  private Interruption(Database database) {
    this.database = database;
  }

  /** Runs work that may write a whole new file, and closes the database. */
  static void guard(Database database, Consumer<Database> work) {
    Interruption hook = new Interruption(database);
    try (database) {
      hook.watch(true);
      work.accept(database);
    } catch (RuntimeException failure) {
      throw hook.stopping ? new TerrellaException("interrupted", failure) : failure;
    } finally {
      hook.unwound.release();
      hook.watch(false);
    }
  }

  private void watch(boolean wanted) {
    try {
      if (wanted) {
        Runtime.getRuntime().addShutdownHook(this);
      } else {
        Runtime.getRuntime().removeShutdownHook(this);
      }
    } catch (IllegalStateException alreadyStopping) {
      stopping = true;
    }
  }

  @Override
  public void run() {
    stopping = true;
    try {
      database.close();
      boolean unused = unwound.tryAcquire(SECONDS_TO_UNWIND, TimeUnit.SECONDS);
    } catch (TerrellaException | InterruptedException tooLate) {
      // The next writer removes what is left.
    }
  }
}
