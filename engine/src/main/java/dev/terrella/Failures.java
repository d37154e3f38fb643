package dev.terrella;

import dev.terrella.storage.file.StorageException;

/** Turns what storage throws into the public exceptions. Every public method that reads does. */
final class Failures {
  private Failures() {}

  static TerrellaException of(StorageException failure) {
    String message = String.valueOf(failure.getMessage());
    return switch (failure.reason()) {
      case DAMAGED -> new DamagedDatabaseException(message, failure);
      case UNKNOWN_FORMAT -> new UnknownFormatException(message, failure);
      case LOCKED -> new DatabaseLockedException(message, failure);
      case IO -> new TerrellaException(message, failure.getCause());
    };
  }
}
