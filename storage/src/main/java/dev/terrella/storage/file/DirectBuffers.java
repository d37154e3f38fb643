package dev.terrella.storage.file;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The buffers that bytes pass through on their way to and from the system. Given a heap buffer, the
 * JVM would make a direct one of the same size, and keep it for as long as the thread lives.
 */
public final class DirectBuffers {
  /**
   * Linux caches a file in pieces as large as the writes that made them, and a later write of one
   * page, and its sync, take longer the larger its piece is.
   */
  public static final int BYTES = 32 << 10;

  /** Grows to the number of calls to the system that are under way at once. */
  private static final Deque<ByteBuffer> IDLE = new ArrayDeque<>();

  private DirectBuffers() {}

  /** Lends a cleared buffer of {@link #BYTES}. */
  public static ByteBuffer take() {
    ByteBuffer idle;
    synchronized (IDLE) {
      idle = IDLE.poll();
    }
    return idle == null ? ByteBuffer.allocateDirect(BYTES) : idle.clear();
  }

  public static void give(ByteBuffer buffer) {
    synchronized (IDLE) {
      IDLE.push(buffer);
    }
  }

  /** Fills a lent buffer with as many of some bytes as fit, which it consumes, ready to be read. */
  public static ByteBuffer fill(ByteBuffer buffer, ByteBuffer bytes) {
    int count = Math.min(BYTES, bytes.remaining());
    buffer.clear().put(0, bytes, bytes.position(), count).limit(count);
    bytes.position(bytes.position() + count);
    return buffer;
  }
}
