package dev.terrella;

/** How far a load has got. It reads all its input first, and then writes. Immutable. */
public final class LoadProgress {
  private final long read;
  private final long written;
  private final long toWrite;

  LoadProgress(long read, long written, long toWrite) {
    this.read = read;
    this.written = written;
    this.toWrite = toWrite;
  }

  /** Returns the rows read so far, bad ones included. */
  public long read() {
    return read;
  }

  /** Returns the features written so far. */
  public long written() {
    return written;
  }

  /** Returns the features to write in all, or 0 until reading has ended. */
  public long toWrite() {
    return toWrite;
  }

  @Override
  public String toString() {
    return read + " read, " + written + " of " + toWrite + " written";
  }
}
