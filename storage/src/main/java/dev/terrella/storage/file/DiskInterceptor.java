package dev.terrella.storage.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** The seam under storage, where tests record what a power cut could leave, or fill the disk. */
@FunctionalInterface
public interface DiskInterceptor {
  /** Sees a change before it is made. By throwing, it fails the change as the disk would. */
  void before(DiskEvent event) throws IOException;

  /** Intercepts the changes to databases in a directory, until the result is closed. */
  static Closeable install(Path directory, DiskInterceptor interceptor) throws IOException {
    Path key = directory.toRealPath();
    Disk.INTERCEPTORS.put(key, interceptor);
    return () -> Disk.INTERCEPTORS.remove(key);
  }
}
