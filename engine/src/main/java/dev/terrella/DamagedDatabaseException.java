package dev.terrella;

/** The database's file is corrupt or cut short. The message names the damage. */
public final class DamagedDatabaseException extends TerrellaException {
  private static final long serialVersionUID = 1;

  DamagedDatabaseException(String message, Throwable cause) {
    super(message, cause);
  }
}
