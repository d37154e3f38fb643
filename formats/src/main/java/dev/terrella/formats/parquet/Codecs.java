package dev.terrella.formats.parquet;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Limits;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.brotli.dec.BrotliInputStream;

/** Decompresses pages. For one thread. */
final class Codecs {
  static final int UNCOMPRESSED = 0;
  static final int SNAPPY = 1;
  private static final int GZIP = 2;
  private static final int BROTLI = 4;
  private static final int ZSTD = 6;
  private static final int LZ4_RAW = 7;

  private final Map<Integer, Decompressor> decompressors = new HashMap<>();

  ByteBuffer decompress(int codec, ByteBuffer page, long length) {
    if (codec == UNCOMPRESSED || length == 0) {
      return page;
    }
    byte[] from = Bits.bytes(page, page.remaining());
    byte[] to = new byte[Limits.checkRecord(Math.max(length, 0))];
    int made;
    try {
      made =
          codec == GZIP || codec == BROTLI
              ? unstream(codec, from, to)
              : decompressors
                  .computeIfAbsent(codec, Codecs::create)
                  .decompress(from, 0, from.length, to, 0, to.length);
    } catch (BadFile e) {
      throw e;
    } catch (IOException | RuntimeException damaged) {
      made = -1;
    }
    if (made != length) {
      throw new BadFile("a compressed page is damaged");
    }
    return ByteBuffer.wrap(to).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int unstream(int codec, byte[] from, byte[] to) throws IOException {
    InputStream raw = new ByteArrayInputStream(from);
    try (InputStream in = codec == GZIP ? new GZIPInputStream(raw) : new BrotliInputStream(raw)) {
      int made = in.readNBytes(to, 0, to.length);
      return in.read() < 0 ? made : -1;
    }
  }

  private static Decompressor create(int codec) {
    return switch (codec) {
      case SNAPPY -> new SnappyDecompressor();
      case ZSTD -> new ZstdDecompressor();
      case LZ4_RAW -> new Lz4Decompressor();
      default ->
          throw new BadFile(
              "its compression, number "
                  + codec
                  + ", is none of Snappy, gzip, Brotli, Zstandard and raw LZ4");
    };
  }
}
