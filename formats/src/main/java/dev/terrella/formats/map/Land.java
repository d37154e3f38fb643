package dev.terrella.formats.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Window;
import dev.terrella.formats.geometry.WktReader;
import dev.terrella.formats.io.Notices;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;

/** Natural Earth's land at 1:50 million, which shows the reader where a query is. */
final class Land {
  /** Beyond this, at about 700 m a pixel, its coasts would be visibly wrong. */
  private static final double LARGEST_GLOBE_PIXELS = 9000;

  private final List<Window> polygons;

  Land() {
    InputStream packed = Objects.requireNonNull(Land.class.getResourceAsStream("land.wkt.gz"));
    try (InputStream in = new GZIPInputStream(packed)) {
      polygons =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .map(line -> Window.of(WktReader.read(line.getBytes(UTF_8), Notices.unheard())))
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean suits(View view) {
    return view.globePixels <= LARGEST_GLOBE_PIXELS;
  }

  String svg(View view, int mostCharacters) {
    Sketch sketch = new Sketch(view);
    polygons.forEach(sketch::add);
    return sketch.svg(Ink.LAND.attributes(), 1, mostCharacters);
  }
}
