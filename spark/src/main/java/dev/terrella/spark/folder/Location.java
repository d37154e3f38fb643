package dev.terrella.spark.folder;

import dev.terrella.TerrellaException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** A path in one of Hadoop's file systems, with the settings that reach it from any executor. */
public final class Location implements Serializable {
  private final URI uri;

  /** Null for a local path, which spares each task the settings. */
  private final @Nullable SerializableConfiguration settings;

  private Location(URI uri, @Nullable SerializableConfiguration settings) {
    this.uri = uri;
    this.settings = settings;
  }

  /** Reads the option "path". The others are added to Hadoop's settings, as for any file. */
  public static Location of(CaseInsensitiveStringMap options) {
    String given = options.get("path");
    if (given == null || given.isEmpty()) {
      throw new IllegalArgumentException(
          "the format terrella needs one path, as in load(path) or save(path)");
    }
    Configuration settings =
        org.apache.spark.sql.classic.SparkSession.active().sessionState().newHadoopConf();
    options.asCaseSensitiveMap().forEach(settings::set);
    Path path = new Path(given);
    try {
      URI uri = path.getFileSystem(settings).makeQualified(path).toUri();
      return new Location(
          uri, uri.getScheme().equals("file") ? null : new SerializableConfiguration(settings));
    } catch (IOException e) {
      throw new TerrellaException("cannot reach " + given + ": " + e.getMessage(), e);
    }
  }

  public Location child(String name) {
    return new Location(new Path(path(), name).toUri(), settings);
  }

  Location parent() {
    return new Location(path().getParent().toUri(), settings);
  }

  Path path() {
    return new Path(uri);
  }

  /** Returns null if it is in another file system. */
  java.nio.file.@Nullable Path local() {
    return settings == null ? java.nio.file.Path.of(uri.getPath()) : null;
  }

  /** A database has checksums of its own, so a local one gets no file of them beside it. */
  FileSystem files() throws IOException {
    FileSystem files =
        path().getFileSystem(settings == null ? new Configuration(false) : settings.value());
    return files instanceof LocalFileSystem summed ? summed.getRawFileSystem() : files;
  }

  TerrellaException cannot(String verb, Exception cause) {
    return new TerrellaException("cannot " + verb + " " + this + ": " + cause.getMessage(), cause);
  }

  /** Copies a local file to here. */
  public void upload(java.nio.file.Path file) {
    try (InputStream in = Files.newInputStream(file);
        FSDataOutputStream out = files().create(path(), false)) {
      in.transferTo(out);
      Folder.sync(out);
    } catch (IOException e) {
      throw cannot("write", e);
    }
  }

  @Override
  public String toString() {
    return settings == null ? uri.getPath() : path().toString();
  }
}
