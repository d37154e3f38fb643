package dev.terrella.formats;

import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.InvalidDataException;
import dev.terrella.TerrellaException;
import dev.terrella.formats.io.Input;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads and writes files of features, in memory that does not grow with the file. Any thread may
 * call these methods.
 *
 * <p>Geometries are read as longitude and latitude in degrees, reprojected if the file declares
 * another system. A source is for one thread, and holds its file open until it is closed.
 */
public final class FeatureFiles {
  private FeatureFiles() {}

  /** Opens a file with {@link ReadOptions#DEFAULT}. */
  public static FeatureSource read(Path file) {
    return read(file, ReadOptions.DEFAULT);
  }

  /**
   * Opens a file, which may be gzipped or zipped. Its first bytes and its name tell its format.
   *
   * @throws InvalidDataException if it is missing, malformed or ambiguous
   */
  public static FeatureSource read(Path file, ReadOptions options) {
    return Readers.open(Input.of(file, options.hints()), options.format());
  }

  /**
   * Opens a stream, such as standard input. Closing the source closes the stream. A format that
   * cannot be read in one pass is first copied to a temporary file.
   *
   * @param name stands for the stream in messages
   * @throws InvalidDataException if it is malformed or ambiguous
   */
  public static FeatureSource read(InputStream stream, String name, ReadOptions options) {
    return Readers.open(Input.of(stream, name, options.hints()), options.format());
  }

  /**
   * Writes a file in the format that its extension stands for.
   *
   * @throws IllegalArgumentException if that is no format that can be written
   * @see #write(Path, Format, Supplier)
   */
  public static long write(Path file, Supplier<Stream<Feature>> features) {
    return write(file, Writers.formatOf(file), features);
  }

  /**
   * Writes a file, gzipped if its name ends in ".gz". It replaces an older file only once it is
   * whole and on disk, so a failure loses nothing.
   *
   * @param features is called once for GeoJSON and NDJSON. For the other formats it is called
   *     twice, first to find the columns, and must give the same features: take them from a {@link
   *     dev.terrella.Snapshot} if the layer may be written meanwhile. Each stream is closed.
   * @return the number of features written
   * @throws IllegalArgumentException if the format is not {@linkplain Format#isWritable writable}
   * @throws TerrellaException if writing fails, or the format cannot hold a feature
   */
  public static long write(Path file, Format format, Supplier<Stream<Feature>> features) {
    return Writers.write(file, format, features);
  }

  /**
   * Writes a {@linkplain Format#isText text} format in UTF-8 to a stream, which is flushed and left
   * open. If the stream fails, its exception is the cause of the {@link TerrellaException}.
   *
   * @see #write(Path, Format, Supplier)
   */
  public static long write(OutputStream out, Format format, Supplier<Stream<Feature>> features) {
    return Writers.write(out, format, features);
  }

  /**
   * Writes plain rows under a header, in one pass, to a stream that is flushed and left open. A
   * value is what a property may be, or a geometry, which is written as WKT. Text stays text in a
   * spreadsheet, as in any export.
   *
   * @param format {@link Format#CSV} or {@link Format#TSV}
   * @return the number of rows written
   * @throws IllegalArgumentException for another format, or a row that has no value for each name
   * @throws TerrellaException if the stream fails
   */
  public static long writeRows(
      OutputStream out, Format format, List<String> names, Iterator<? extends List<?>> rows) {
    return Writers.writeRows(out, format, names, rows);
  }
}
