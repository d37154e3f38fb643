package dev.terrella.storage.sort;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.terrella.storage.file.DirectBuffers;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.Block;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32C;

/** Sorted runs, end to end in one temporary file. On Unix the file has no name once it is open. */
final class SortSpill implements Closeable {
  private static final int IO_BYTES = 256 << 10;

  /** A pair is its prefix, the lengths of its key and value, the key and the value. */
  private static final int HEAD_BYTES = Long.BYTES + 2 * Integer.BYTES;

  private final Path directory;
  private final FileChannel channel;
  private final List<Long> runEnds = new ArrayList<>();

  /** What is read back goes into a database under a new checksum, so it has one on the way. */
  private final List<Long> runChecksums = new ArrayList<>();

  private final CRC32C written = new CRC32C();

  SortSpill(Path directory) throws IOException {
    this.directory = directory;
    String name = ".terrella-sort-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    channel = FileChannel.open(directory.resolve(name), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
  }

  void writeRun(ExternalSorter.Cursor pairs) throws IOException {
    ByteBuffer out = Block.allocate(IO_BYTES);
    while (pairs.next()) {
      byte[] key = pairs.keyBytes();
      ByteBuffer value = pairs.value();
      if (out.remaining() < HEAD_BYTES) {
        drain(out);
      }
      out.putLong(pairs.key()).putInt(key.length).putInt(value.remaining());
      put(out, ByteBuffer.wrap(key));
      put(out, value);
    }
    drain(out);
    runEnds.add(channel.position());
    runChecksums.add(written.getValue());
    written.reset();
  }

  private void put(ByteBuffer out, ByteBuffer bytes) throws IOException {
    while (bytes.remaining() > out.remaining()) {
      int count = out.remaining();
      drain(out.put(bytes.slice(bytes.position(), count)));
      bytes.position(bytes.position() + count);
    }
    out.put(bytes);
  }

  private void drain(ByteBuffer out) throws IOException {
    written.update(out.flip().duplicate());
    ByteBuffer direct = DirectBuffers.take();
    try {
      while (out.hasRemaining()) {
        for (DirectBuffers.fill(direct, out); direct.hasRemaining(); ) {
          channel.write(direct);
        }
      }
    } finally {
      DirectBuffers.give(direct);
    }
    out.clear();
  }

  /** Returns a cursor for each run. Together they buffer about so many bytes. */
  List<ExternalSorter.Cursor> readRuns(long memoryBytes) {
    int bufferBytes = (int) Math.max(4096, Math.min(IO_BYTES, memoryBytes / runEnds.size()));
    List<ExternalSorter.Cursor> runs = new ArrayList<>();
    long start = 0;
    for (long end : runEnds) {
      runs.add(new Run(start, end, runChecksums.get(runs.size()), bufferBytes));
      start = end;
    }
    return runs;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  /** A value is read only when asked for, so a merge holds one large value and not one a run. */
  private final class Run implements ExternalSorter.Cursor {
    private final long end;
    private final ByteBuffer window;
    private final long checksum;
    private final CRC32C summed = new CRC32C();
    private long summedTo;
    private long windowStart;
    private long valueStart;
    private int valueBytes;
    private long prefix;
    private byte[] key = new byte[0];

    Run(long start, long end, long checksum, int bufferBytes) {
      this.checksum = checksum;
      summedTo = start;
      this.end = end;
      valueStart = start;
      window = Block.allocate(bufferBytes).limit(0);
    }

    @Override
    public boolean next() {
      long start = valueStart + valueBytes;
      if (start == end) {
        sumUpTo(end);
        if (summed.getValue() != checksum) {
          throw changed();
        }
        return false;
      }
      ByteBuffer head = read(start, HEAD_BYTES);
      prefix = head.getLong();
      int keyBytes = head.getInt();
      valueBytes = head.getInt();
      if ((keyBytes | valueBytes) < 0 || start + HEAD_BYTES + keyBytes + valueBytes > end) {
        throw changed();
      }
      key = new byte[keyBytes];
      read(start + HEAD_BYTES, key.length).get(key);
      valueStart = start + HEAD_BYTES + key.length;
      return true;
    }

    @Override
    public long key() {
      return prefix;
    }

    @Override
    public byte[] keyBytes() {
      return key;
    }

    @Override
    public ByteBuffer value() {
      return read(valueStart, valueBytes);
    }

    private ByteBuffer read(long position, int bytes) {
      if (bytes > window.capacity()) {
        return fill(Block.allocate(bytes), position);
      }
      if (position + bytes > windowStart + window.limit()) {
        windowStart = position;
        fill(window.clear().limit((int) Math.min(window.capacity(), end - position)), position);
      }
      return window.slice((int) (position - windowStart), bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private StorageException changed() {
      return StorageException.cannot(
          "read a temporary file in", directory, "its bytes have changed");
    }

    /** Sums the values that nobody asked for. */
    private void sumUpTo(long position) {
      while (summedTo < position) {
        fill(Block.allocate((int) Math.min(IO_BYTES, position - summedTo)), summedTo);
      }
    }

    /** Reads, and adds to the checksum what it has not yet had. */
    private ByteBuffer fill(ByteBuffer target, long position) {
      sumUpTo(position);
      ByteBuffer direct = DirectBuffers.take();
      try {
        for (int at = 0; at < target.limit(); ) {
          direct.clear().limit(Math.min(DirectBuffers.BYTES, target.limit() - at));
          int count = channel.read(direct, position + at);
          if (count < 0) {
            throw new EOFException("it is cut short");
          }
          target.put(at, direct, 0, count);
          at += count;
        }
      } catch (IOException e) {
        throw StorageException.cannot("read a temporary file in", directory, e);
      } finally {
        DirectBuffers.give(direct);
      }
      int known = (int) Math.min(target.limit(), summedTo - position);
      summed.update(target.slice(known, target.limit() - known));
      summedTo += target.limit() - known;
      return target;
    }
  }
}
