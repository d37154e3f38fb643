package dev.terrella.formats.parquet;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one column's share of a row group, as pages of plain values in Snappy. Each entry is a
 * value or null, and there are no lists. The numbers of fields are those in parquet.thrift.
 */
final class ColumnChunk {
  private static final int PAGE_BYTES = 1 << 20;
  private static final int DATA_PAGE = 0;

  private final List<String> path;
  private final Physical physical;
  private final SnappyCompressor compressor;
  private final BitSet present = new BitSet();
  private final BitSet flags = new BitSet();
  private ByteArrayOutputStream values = new ByteArrayOutputStream();
  private final List<byte[]> pages = new ArrayList<>();
  private int inPage;
  private int valuesInPage;
  private long entries;
  private long nulls;
  private long fullBytes;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  ColumnChunk(List<String> path, Physical physical, SnappyCompressor compressor) {
    this.path = path;
    this.physical = physical;
    this.compressor = compressor;
  }

  /** Adds null, a Boolean, a number or bytes, as the physical type asks, and returns its size. */
  int add(@Nullable Object value) {
    int before = values.size();
    present.set(inPage++, value != null);
    entries++;
    if (value == null) {
      nulls++;
    } else if (value instanceof Boolean flag) {
      flags.set(valuesInPage++, flag);
    } else if (value instanceof byte[] bytes) {
      values.writeBytes(littleEndian(bytes.length, Integer.BYTES));
      values.writeBytes(bytes);
    } else if (physical == Physical.DOUBLE) {
      double number = ((Number) value).doubleValue();
      least = Math.min(least, number);
      most = Math.max(most, number);
      values.writeBytes(bits(number));
    } else {
      values.writeBytes(littleEndian(((Number) value).longValue(), physical.bytes(0)));
    }
    int size = values.size() - before + 1;
    if (values.size() >= PAGE_BYTES) {
      endPage();
    }
    return size;
  }

  private void endPage() {
    int levelBytes = (inPage + 7) / 8;
    ByteArrayOutputStream levels = new ByteArrayOutputStream();
    Bits.writeVarint((long) levelBytes << 1 | 1, levels);
    levels.writeBytes(Arrays.copyOf(present.toByteArray(), levelBytes));
    values.writeBytes(Arrays.copyOf(flags.toByteArray(), (valuesInPage + 7) / 8));
    byte[] full =
        ByteBuffer.allocate(Integer.BYTES + levels.size() + values.size())
            .put(littleEndian(levels.size(), Integer.BYTES))
            .put(levels.toByteArray())
            .put(values.toByteArray())
            .array();
    values = new ByteArrayOutputStream();
    byte[] stored = new byte[compressor.maxCompressedLength(full.length)];
    int length = compressor.compress(full, 0, full.length, stored, 0, stored.length);
    CRC32 checksum = new CRC32();
    checksum.update(stored, 0, length);
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    Struct data = Struct.of(1, inPage, 2, PageValues.PLAIN, 3, PageValues.RLE, 4, PageValues.RLE);
    Struct.of(1, DATA_PAGE, 2, full.length, 3, length, 4, (int) checksum.getValue(), 5, data)
        .write(header);
    pages.add(header.toByteArray());
    pages.add(Arrays.copyOf(stored, length));
    fullBytes += header.size() + full.length;
    present.clear();
    flags.clear();
    inPage = 0;
    valuesInPage = 0;
  }

  /** Writes the pages, which start at an offset of the file, and returns their length. */
  long write(OutputStream out, long offset, List<Struct> described) throws IOException {
    if (inPage > 0) {
      endPage();
    }
    long length = 0;
    for (byte[] page : pages) {
      out.write(page);
      length += page.length;
    }
    // A NaN leaves no range. A zero that bounds one must take in both zeros.
    Struct statistics =
        least <= most
            ? Struct.of(
                3, nulls, 5, bits(most == 0 ? 0.0 : most), 6, bits(least == 0 ? -0.0 : least))
            : Struct.of(3, nulls);
    List<Integer> encodings = List.of(PageValues.PLAIN, PageValues.RLE);
    Struct metadata =
        Struct.of(
            1,
            physical.code(),
            2,
            encodings,
            3,
            path,
            4,
            Codecs.SNAPPY,
            5,
            entries,
            6,
            fullBytes,
            7,
            length,
            9,
            offset,
            12,
            statistics);
    described.add(Struct.of(2, 0L, 3, metadata));
    return length;
  }

  private static byte[] bits(double number) {
    return littleEndian(Double.doubleToRawLongBits(number), Double.BYTES);
  }

  static byte[] littleEndian(long value, int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (value >> (Byte.SIZE * i));
    }
    return bytes;
  }
}
