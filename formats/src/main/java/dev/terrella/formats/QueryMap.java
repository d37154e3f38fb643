package dev.terrella.formats;

import dev.terrella.Explanation;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.TerrellaException;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Replacement;
import dev.terrella.formats.map.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Draws a query on a globe. Any thread may call this. */
public final class QueryMap {
  private QueryMap() {}

  /**
   * Runs a query, and writes an SVG picture of it: the window with its holes, the interior circles,
   * and each candidate in the colour of the filter that settled it. The file stays under 1 MB
   * however much there is to draw, and replaces an older one only once it is whole. Its design may
   * change between releases.
   *
   * <p>The layer is read more than once, so take it from a {@link dev.terrella.Snapshot} if it may
   * be written meanwhile.
   *
   * @return what the picture shows
   * @throws TerrellaException if the file cannot be written
   */
  public static Explanation write(Path file, Layer layer, Query query) {
    try (Replacement replacement = new Replacement(file)) {
      Page page = Page.draw(layer, query);
      Files.writeString(replacement.draft(), page.svg());
      replacement.commit();
      return page.explanation();
    } catch (IOException e) {
      throw new TerrellaException("cannot write " + file + ": " + Failures.reason(e), e);
    }
  }
}
