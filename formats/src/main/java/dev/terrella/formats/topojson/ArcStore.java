package dev.terrella.formats.topojson;

import dev.terrella.formats.geometry.JsonCoordinates;
import dev.terrella.formats.geometry.VertexBuffer;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.io.RandomFile;
import dev.terrella.formats.io.Scratch;
import dev.terrella.formats.value.JsonReader;
import dev.terrella.formats.value.JsonStream;
import dev.terrella.formats.value.JsonSyntaxError;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** A topology's arcs, in two temporary files: their ordinates, and where each arc's end. */
final class ArcStore {
  private final RandomFile ordinates;
  private final RandomFile ends;

  /** Reads the array of arcs that is next in a document. */
  ArcStore(JsonStream json, Input input) throws IOException {
    Path ordinatesFile = input.own(Scratch.create()).path();
    Path endsFile = input.own(Scratch.create()).path();
    try (OutputStream toOrdinates = new BufferedOutputStream(Files.newOutputStream(ordinatesFile));
        DataOutputStream toEnds =
            new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(endsFile)))) {
      VertexBuffer vertices = new VertexBuffer();
      long end = 0;
      toEnds.writeLong(end);
      json.open('[');
      for (long arc = 0; json.nextElement(); arc++) {
        double[] xy = read(json.cut(), arc, vertices, input.notices());
        ByteBuffer bytes =
            ByteBuffer.allocate(xy.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(xy);
        input.countUnpacked(bytes.limit() + Long.BYTES);
        toOrdinates.write(bytes.array());
        end += bytes.limit();
        toEnds.writeLong(end);
      }
    }
    ordinates = input.own(new RandomFile(ordinatesFile));
    ends = input.own(new RandomFile(endsFile));
  }

  private static double[] read(byte[] text, long arc, VertexBuffer vertices, Notices notices) {
    try {
      vertices.reset();
      return JsonCoordinates.read(new JsonReader(text, notices), vertices, notices).run("line");
    } catch (JsonSyntaxError | BadRow e) {
      throw new BadFile("in arc " + arc + ", " + e.getMessage());
    }
  }

  /** Returns an arc's ordinates as they are written. */
  double[] get(long arc) throws IOException {
    long count = ends.size() / Long.BYTES - 1;
    if (arc >= count) {
      throw new BadRow("it uses arc " + arc + ", but there are only " + count);
    }
    ByteBuffer range = ends.read(arc * Long.BYTES, 2 * Long.BYTES).order(ByteOrder.BIG_ENDIAN);
    ByteBuffer bytes =
        ordinates.read(range.getLong(0), range.getLong(Long.BYTES) - range.getLong(0));
    double[] xy = new double[bytes.limit() / Double.BYTES];
    bytes.asDoubleBuffer().get(xy);
    return xy;
  }
}
