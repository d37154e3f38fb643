package dev.terrella.server.http;

import java.time.Duration;

/** What the server takes on. The manual states each. */
public final class Limits {
  /** The request's line, with its filter, and its headers. */
  public static final int HEAD_BYTES = 64 << 10;

  public static final int BODY_BYTES = 8 << 20;

  /** All the bodies in hand, each of which takes several times its size to parse. */
  static final int ALL_BODIES_BYTES = 2 * BODY_BYTES;

  public static final int PAGE_FEATURES = 10_000;
  public static final int RUNNING = 16;
  public static final int WAITING = 128;
  static final Duration WAIT = Duration.ofSeconds(5);
  static final int CONNECTIONS = 1024;

  /** How long a client may neither send nor read. */
  static final Duration IDLE = Duration.ofSeconds(30);

  private Limits() {}
}
