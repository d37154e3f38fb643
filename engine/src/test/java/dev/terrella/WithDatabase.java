package dev.terrella;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a new database. */
abstract class WithDatabase {
  @TempDir Path directory;
  Database db;

  @BeforeEach
  void open() {
    db = Database.open(file());
  }

  @AfterEach
  void close() {
    db.close();
  }

  Path file() {
    return directory.resolve("test.terrella");
  }

  void reopen() {
    db.close();
    db = Database.openExisting(file());
  }
}
