package dev.terrella;

import dev.terrella.layer.LayerNameException;
import dev.terrella.storage.file.StorageException;
import java.util.function.UnaryOperator;

/** Turns what the internal packages throw into the public exceptions. Every handle does. */
final class Failures implements UnaryOperator<RuntimeException> {
  /** For streams, which fail after their handle's method has returned. */
  static final Failures PUBLIC = new Failures();

  private Failures() {}

  @Override
  public RuntimeException apply(RuntimeException failure) {
    return of(failure);
  }

  /** Returns the public form of a failure, which may be the failure itself. */
  static RuntimeException of(RuntimeException failure) {
    if (failure instanceof LayerNameException name) {
      String message = String.valueOf(name.getMessage());
      return name.exists() ? new LayerExistsException(message) : new NoSuchLayerException(message);
    }
    return failure instanceof StorageException storage ? ofStorage(storage) : failure;
  }

  private static TerrellaException ofStorage(StorageException failure) {
    String message = String.valueOf(failure.getMessage());
    return switch (failure.reason()) {
      case DAMAGED -> new DamagedDatabaseException(message, failure);
      case UNKNOWN_FORMAT -> new UnknownFormatException(message, failure);
      case LOCKED -> new DatabaseLockedException(message, failure);
      case IO -> new TerrellaException(message, failure.getCause());
    };
  }
}
