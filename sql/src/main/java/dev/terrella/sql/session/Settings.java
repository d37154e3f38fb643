package dev.terrella.sql.session;

import java.time.Duration;

/**
 * How a connection is opened.
 *
 * @param patience how long a write waits for another writer
 * @param pushesDown false to have the engine do nothing but read whole tables, for comparison
 */
public record Settings(boolean readOnly, Duration patience, boolean pushesDown) {
  public static final Settings DEFAULT = new Settings(false, Duration.ofSeconds(10), true);
}
