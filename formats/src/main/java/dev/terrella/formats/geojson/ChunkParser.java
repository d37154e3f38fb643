package dev.terrella.formats.geojson;

import dev.terrella.Feature;
import dev.terrella.InvalidDataException;
import dev.terrella.InvalidFeatureException;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geojson.Chunk.Layout;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Outcome;
import dev.terrella.formats.io.TextWindow;
import dev.terrella.formats.value.JsonReader;
import dev.terrella.formats.value.JsonSyntaxError;
import dev.terrella.pipeline.Pipeline;
import java.util.ArrayList;
import java.util.List;

/** Parses one chunk into rows, going on past a bad one wherever its end can be found. */
final class ChunkParser implements Pipeline.Job<List<Outcome>> {
  private final Chunk chunk;
  private final String fileName;
  private final JsonReader json;
  private final ObjectParser objects;
  private final List<Outcome> rows = new ArrayList<>();

  ChunkParser(Chunk chunk, Input input, Reprojector reprojector) {
    this.chunk = chunk;
    fileName = input.name();
    json = new JsonReader(chunk.text, input.notices());
    objects = new ObjectParser(json, input.notices(), reprojector);
  }

  @Override
  public long bytes() {
    return chunk.text.length;
  }

  @Override
  public List<Outcome> call() {
    try {
      if (chunk.layout == Layout.LINES) {
        lines();
      } else if (json.peek() != JsonReader.END) {
        do {
          value();
        } while (json.take(','));
        if (json.peek() != JsonReader.END) {
          throw json.unexpected(chunk.layout == Layout.ELEMENTS ? "',' or ']'" : "the end");
        }
      }
    } catch (JsonSyntaxError e) {
      fail(json.lineFeeds(), new InvalidDataException(atCursor(e), e));
    } catch (BadFile e) {
      fail(json.lineFeeds(), e);
    }
    return rows;
  }

  private void lines() {
    while (json.peek() != JsonReader.END) {
      if (json.take(Splitter.RECORD_SEPARATOR)) {
        continue;
      }
      int start = json.offset();
      int lineFeeds = json.lineFeeds();
      try {
        value();
        json.take(',');
      } catch (JsonSyntaxError e) {
        int next = nextRecord(start);
        fail(
            lineFeeds,
            json.offset() < next
                ? new InvalidFeatureException(atCursor(e), e)
                : new BadRow("the JSON ends before it is complete"));
        json.seek(next, lineFeeds + TextWindow.countLineFeeds(chunk.text, start, next));
      }
    }
  }

  private void value() {
    json.peek();
    int start = json.offset();
    int lineFeeds = json.lineFeeds();
    try {
      for (Feature feature : objects.read(chunk.systems)) {
        rows.add(new Outcome(chunk.line + lineFeeds, feature, null));
      }
    } catch (BadRow e) {
      json.seek(start, lineFeeds);
      json.skip();
      fail(lineFeeds, e);
    }
  }

  /** Finds the next separator, or the next line that does not continue an indented value. */
  private int nextRecord(int start) {
    byte[] text = chunk.text;
    for (int i = start + 1; i < text.length; i++) {
      boolean opens = text[i] > ' ' && text[i] != '}' && text[i] != ']';
      if (text[i] == Splitter.RECORD_SEPARATOR || (opens && Splitter.isLineBreak(text[i - 1]))) {
        return i;
      }
    }
    return text.length;
  }

  private String atCursor(JsonSyntaxError e) {
    return fileName + ", " + chunk.place(json.offset()) + ": " + e.getMessage();
  }

  private void fail(int lineFeeds, RuntimeException failure) {
    rows.add(new Outcome(chunk.line + lineFeeds, null, failure));
  }
}
