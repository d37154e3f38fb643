package dev.terrella.storage.file;

import java.nio.ByteBuffer;
import java.nio.file.Path;

/** A change that storage is about to make on the disk. See {@link DiskInterceptor}. */
public sealed interface DiskEvent {
  /** Returns the file or directory, under the name that it has at the time. */
  Path path();

  /** Writes bytes, which are valid only during the call. */
  record Write(Path path, long position, ByteBuffer bytes) implements DiskEvent {}

  /** Cuts a file short or extends it with zeros. */
  record Resize(Path path, long length) implements DiskEvent {}

  /** Makes a file's earlier writes and its length durable. */
  record Sync(Path path) implements DiskEvent {}

  /** Renames a file atomically, replacing any target. */
  record Rename(Path path, Path target) implements DiskEvent {}

  /** Makes the earlier renames in a directory durable. */
  record SyncDirectory(Path path) implements DiskEvent {}
}
