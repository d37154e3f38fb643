package dev.terrella.formats.io;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks one of the layers in a file. */
public final class Choice {
  private Choice() {}

  /** Returns the only layer, or the one that the user named, in any letter case. */
  public static String layer(List<String> layers, @Nullable String wanted) {
    if (wanted == null && layers.size() == 1) {
      return layers.get(0);
    } else if (wanted == null) {
      throw new BadFile(
          "it holds "
              + layers.size()
              + " layers; pick one with --source-layer: "
              + Failures.list(layers));
    } else if (layers.contains(wanted)) {
      return wanted;
    }
    return layers.stream()
        .filter(wanted::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new BadFile(
                    "it has no layer "
                        + Failures.quote(wanted)
                        + "; give --source-layer one of "
                        + Failures.list(layers)));
  }
}
