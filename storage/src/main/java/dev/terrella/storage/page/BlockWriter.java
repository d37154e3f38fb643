package dev.terrella.storage.page;

import static dev.terrella.storage.page.PageReader.HEADER_BYTES;
import static dev.terrella.storage.page.PageReader.PAGE_BYTES;

import dev.terrella.storage.file.StorageException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/** Writes a transaction's blocks, joining consecutive ones into one call to the system. */
public final class BlockWriter {
  private static final int MAX_PENDING_BYTES = 1 << 20;
  private static final byte[] ZEROS = new byte[PAGE_BYTES];

  private final Guard guard;
  private final PageFile file;
  private ByteBuffer pending = ByteBuffer.allocate(8 * PAGE_BYTES);
  private long pendingPosition;
  private boolean failed;

  /** Throws if the file must not be written. After a failed write, it may have a better reason. */
  public interface Guard {
    void check() throws IOException;
  }

  public BlockWriter(PageFile file, Guard guard) {
    this.guard = guard;
    this.file = file;
  }

  /** Writes a block whose payload is the remaining bytes of the parts, which it consumes. */
  public void write(int page, PageKind kind, ByteBuffer... parts) {
    int payloadBytes = 0;
    for (ByteBuffer part : parts) {
      payloadBytes += part.remaining();
    }
    int pages = Block.pagesFor(payloadBytes);
    int padding = pages * PAGE_BYTES - HEADER_BYTES - payloadBytes;
    ByteBuffer header = Block.allocate(HEADER_BYTES);
    header.putInt(Block.KIND_AND_PAGES, pages << Byte.SIZE | kind.code);
    header.putInt(Block.FIRST_PAGE, page).putInt(Block.PAYLOAD_BYTES, payloadBytes);

    CRC32C checksum = new CRC32C();
    checksum.update(header.duplicate().position(Block.KIND_AND_PAGES));
    for (ByteBuffer part : parts) {
      checksum.update(part.duplicate());
    }
    checksum.update(ZEROS, 0, padding);
    header.putInt(Block.CHECKSUM, (int) checksum.getValue());

    long position = put(PageFile.position(page), header);
    for (ByteBuffer part : parts) {
      position = put(position, part);
    }
    put(position, ByteBuffer.wrap(ZEROS, 0, padding));
    file.trust(page);
  }

  /** Writes bytes as they are, and returns the position after them. */
  public long put(long position, ByteBuffer bytes) {
    long end = position + bytes.remaining();
    if (end > file.length()) {
      try {
        guard.check();
        file.reserve((end + PAGE_BYTES - 1) / PAGE_BYTES * PAGE_BYTES);
      } catch (IOException e) {
        throw fail(e);
      }
    }
    if (position != pendingPosition + pending.position()) {
      flush();
      pendingPosition = position;
    }
    while (bytes.hasRemaining()) {
      if (!pending.hasRemaining()) {
        makeRoom();
      }
      int count = Math.min(bytes.remaining(), pending.remaining());
      pending.put(bytes.slice(bytes.position(), count));
      bytes.position(bytes.position() + count);
    }
    return end;
  }

  private void makeRoom() {
    if (pending.capacity() < MAX_PENDING_BYTES) {
      pending =
          ByteBuffer.allocate(Math.min(MAX_PENDING_BYTES, pending.capacity() * 4))
              .put(pending.flip());
    } else {
      flush();
    }
  }

  /** Makes all of the block at a page readable through the file's maps. */
  public void reveal(long page) {
    // A block that starts before the pending bytes may end in them.
    long position = PageFile.position(page);
    if (pending.position() > 0 && position < pendingPosition + pending.position()) {
      if (position + PAGE_BYTES > pendingPosition || end(page) > pendingPosition) {
        flush();
      }
    }
  }

  private long end(long page) {
    return PageFile.position(page + Block.pages(file.buffer(page), PageFile.offset(page)));
  }

  public void flush() {
    int count = pending.position();
    if (count > 0) {
      try {
        guard.check();
        file.locked.disk().write(pendingPosition, pending.flip());
      } catch (IOException e) {
        throw fail(e);
      }
      pending.clear();
      pendingPosition += count;
    }
  }

  /** Tells whether a write was lost, after which the transaction can only roll back. */
  public boolean hasFailed() {
    return failed;
  }

  private StorageException fail(IOException cause) {
    failed = true;
    // Another thread may have closed the store during the write.
    try {
      guard.check();
    } catch (IOException again) {
      cause.addSuppressed(again);
    }
    return StorageException.cannot("write", file.name, cause);
  }
}
