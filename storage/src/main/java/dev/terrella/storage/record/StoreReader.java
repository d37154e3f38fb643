package dev.terrella.storage.record;

import dev.terrella.storage.page.Block;
import dev.terrella.storage.page.FormatVersion;
import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.PageReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The pages, records and catalogue of one commit, or of an open transaction. */
public interface StoreReader extends PageReader {
  /** The size of the largest record, and of the largest catalogue. */
  int MAX_RECORD_BYTES = Block.MAX_CONTENT_BYTES;

  /** Returns a copy of the catalogue, which is empty before the first commit. */
  byte[] catalogue();

  /** Returns the format version that the catalogue, and all that hangs from it, keeps to. */
  FormatVersion format();

  /** Verifies a block that the caller wrote, and its kind, and returns its payload. */
  ByteBuffer block(long page, PageKind kind);

  @Override
  default int offset(long page) {
    return PageFile.offset(page);
  }

  /**
   * Returns the shared little-endian buffer that holds all of a record, for absolute reads only. A
   * record's address is always positive.
   */
  default ByteBuffer recordBuffer(long address) {
    return buffer(RecordHeap.page(address));
  }

  /** Returns where a record starts in its {@link #recordBuffer}. It need not be aligned. */
  default int recordOffset(long address) {
    return PageFile.offset(RecordHeap.page(address)) + RecordHeap.within(address);
  }

  /** Returns a record as a little-endian buffer of its own, over the same bytes. */
  default ByteBuffer record(long address) {
    return recordBuffer(address)
        .slice(recordOffset(address), recordLength(address))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns a record's size in bytes. */
  default int recordLength(long address) {
    return recordBuffer(address).getInt(recordOffset(address) - RecordHeap.LENGTH_BYTES);
  }
}
