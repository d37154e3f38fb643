package dev.terrella.formats.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Files that belong together: those of a folder, or the members of a zip archive. */
public interface Bundle {
  /** Returns the files' names, in order. */
  List<String> names() throws IOException;

  /** Returns the paths of the files in subfolders too, with slashes, in order. */
  default List<String> namesAtAnyDepth() throws IOException {
    return names();
  }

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
      public List<String> namesAtAnyDepth() throws IOException {
        try (Stream<Path> files =
            Files.walk(folder, Limits.NESTING, FileVisitOption.FOLLOW_LINKS)) {
          return files
              .filter(Files::isRegularFile)
              .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
              .sorted()
              .toList();
        }
      }

      @Override
      public Path file(String name) {
        return folder.resolve(name);
      }
    };
  }
}
