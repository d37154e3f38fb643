package dev.terrella.formats.wkt;

import dev.terrella.Feature;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geometry.WktReader;
import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.RowSource;
import dev.terrella.formats.io.TextWindow;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads a feature for each geometry in a text. Each starts on a new line, and may span many. */
public final class WktSource extends RowSource {
  private final TextWindow window;
  private final Reprojector reprojector;

  public WktSource(Input input) throws IOException {
    super(input, "line");
    window = new TextWindow(Encodings.utf8(input));
    reprojector = new Reprojector(input);
  }

  @Override
  protected @Nullable Feature read() throws IOException {
    while (window.at(0) >= 0 && window.at(0) <= ' ') {
      window.drop(1);
    }
    if (window.at(0) < 0) {
      return null;
    }
    moveTo(window.line());
    int length = 0;
    while (window.at(length) >= 0 && !startsGeometry(length)) {
      length++;
    }
    Geometry geometry = WktReader.read(window.take(length), input.notices());
    return Feature.withoutId(reprojector.applySrid(geometry), Map.of());
  }

  /** Tells whether a line break here is followed by something that is no part of this geometry. */
  private boolean startsGeometry(int offset) throws IOException {
    int c = window.at(offset);
    if (c != '\n' && c != '\r') {
      return false;
    }
    int next = offset + 1;
    while (window.at(next) == ' ' || window.at(next) == '\t') {
      next++;
    }
    if (window.at(next) <= ' ' || "(),+-.0123456789".indexOf(window.at(next)) >= 0) {
      return false;
    }
    int previous = offset;
    while (window.at(previous) <= ' ') {
      previous--;
    }
    return window.at(previous) != ',' && window.at(previous) != '(';
  }
}
