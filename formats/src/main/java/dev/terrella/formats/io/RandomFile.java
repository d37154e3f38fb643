package dev.terrella.formats.io;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads pieces of a file, never trusting a length. Quick when each follows the last. */
public final class RandomFile implements AutoCloseable {
  private final RandomAccessFile file;
  private final long size;
  private final byte[] buffer = new byte[1 << 16];
  private long bufferStart;
  private int bufferLength;

  public RandomFile(Path path) throws IOException {
    size = Files.size(path);
    file = new RandomAccessFile(path.toFile(), "r");
  }

  public long size() {
    return size;
  }

  /** Returns a little-endian copy of a piece, on an array of its own. */
  public ByteBuffer read(long offset, long length) throws IOException {
    byte[] piece = new byte[Limits.checkLength(length, offset < 0 ? -1 : size - offset)];
    if (piece.length > buffer.length / 2) {
      file.seek(offset);
      file.readFully(piece);
    } else {
      if (offset < bufferStart || offset + length > bufferStart + bufferLength) {
        bufferStart = offset;
        bufferLength = (int) Math.min(buffer.length, size - offset);
        file.seek(offset);
        file.readFully(buffer, 0, bufferLength);
      }
      System.arraycopy(buffer, (int) (offset - bufferStart), piece, 0, piece.length);
    }
    return ByteBuffer.wrap(piece).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
