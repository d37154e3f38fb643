package dev.terrella.formats.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Files that belong together: those of a folder, or the members of a zip archive. */
public interface Bundle {
  /** Returns the files' names, in order. */
  List<String> names() throws IOException;

  /** Returns one of the files, unpacked if need be. */
  Path file(String name) throws IOException;

  /** Returns the files that are directly in a folder. */
  static Bundle ofFolder(Path folder) {
    return new Bundle() {
      @Override
      public List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
          return files.map(file -> String.valueOf(file.getFileName())).sorted().toList();
        }
      }

      @Override
      public Path file(String name) {
        return folder.resolve(name);
      }
    };
  }
}
