package dev.terrella.server.http;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** A reply's bytes. A short reply goes in one write, and a long one as fast as it is read. */
final class Body extends OutputStream {
  private static final int MOST_HELD_BYTES = 64 << 10;

  private final Response response;
  private final Runnable onProgress;
  private byte[] held = new byte[0];
  private int length;

  Body(Response response, Runnable onProgress) {
    this.response = response;
    this.onProgress = onProgress;
  }

  @Override
  public void write(int b) {
    makeRoom(1);
    held[length++] = (byte) b;
  }

  @Override
  public void write(byte[] bytes, int offset, int count) {
    for (int done = 0; done < count; ) {
      int part = Math.min(count - done, MOST_HELD_BYTES);
      makeRoom(part);
      System.arraycopy(bytes, offset + done, held, length, part);
      length += part;
      done += part;
    }
  }

  private void makeRoom(int count) {
    if (length + count > MOST_HELD_BYTES) {
      try {
        Content.Sink.write(response, false, ByteBuffer.wrap(held, 0, length));
      } catch (IOException gone) {
        throw new CancellationException("the client has gone: " + gone);
      }
      length = 0;
      onProgress.run();
    }
    if (length + count > held.length) {
      held = Arrays.copyOf(held, Math.min(MOST_HELD_BYTES, 2 * (length + count)));
    }
  }

  /** Sends the rest, without waiting for the client. */
  void finish(Callback done) {
    response.write(true, ByteBuffer.wrap(held, 0, length), done);
  }
}
