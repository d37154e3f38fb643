package dev.terrella.storage.page;

import org.jspecify.annotations.Nullable;

/** The versions of the file format that this release reads and writes. Each commit names one. */
public enum FormatVersion {
  ONE(1),
  TWO(2);

  /** The version of a new file. */
  public static final FormatVersion LATEST = TWO;

  /** The number in the header. */
  public final int number;

  FormatVersion(int number) {
    this.number = number;
  }

  /** Returns the version with a number, or null if this release knows none. */
  public static @Nullable FormatVersion of(int number) {
    for (FormatVersion version : values()) {
      if (version.number == number) {
        return version;
      }
    }
    return null;
  }
}
