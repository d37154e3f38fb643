package dev.terrella.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.TerrellaException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The three standard streams. Both outputs are in UTF-8, whatever the locale. */
final class Terminal {
  private static final int BUFFER_BYTES = 1 << 16;

  final InputStream in;
  final OutputStream out;

  /** Whether a person reads the results, and not a file or a program. */
  final boolean showsResults;

  private final boolean showsNotes;
  private final PrintStream err;
  private int statusLength;
  private @Nullable IOException outputFailure;

  Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean showsResults,
      boolean showsNotes) {
    this.in = in;
    this.out = new BufferedOutputStream(new Watched(out), BUFFER_BYTES);
    this.err = new PrintStream(err, true, UTF_8);
    this.showsResults = showsResults;
    this.showsNotes = showsNotes;
  }

  /** Java cannot tell of each stream whether it is a terminal, so the Unix launcher does. */
  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal, on Java 17 and on 25.
  private static String terminals() {
    String terminals = System.getProperty("terrella.terminals");
    return terminals != null ? terminals : System.console() == null ? "" : "012";
  }

  static Terminal ofProcess() {
    String terminals = terminals();
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        terminals.contains("1"),
        terminals.contains("2"));
  }

  /** Tells whether a person types the input. */
  boolean readsKeys() {
    return in.equals(System.in) && terminals().contains("0");
  }

  void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void println(String line) {
    print(line + '\n');
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Prints one line on standard error. */
  void note(String line) {
    status("");
    err.print(Text.harmless(line) + '\n');
  }

  /** On a terminal, shows a line that the next one replaces. An empty one clears it. */
  void status(String line) {
    if (showsNotes && (statusLength > 0 || !line.isEmpty())) {
      err.print('\r' + line + " ".repeat(Math.max(0, statusLength - line.length())) + '\r');
      statusLength = line.length();
    }
  }

  void trace(Throwable failure) {
    failure.printStackTrace(err);
  }

  /** Tells whether output failed because its reader closed the pipe, as {@code head} does. */
  boolean readerHasLeft() {
    if (outputFailure == null) {
      return false;
    }
    // The system words the failure in the user's language, so compare it with a known one.
    String message = String.valueOf(outputFailure.getMessage());
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException brokenPipe) {
      if (Objects.equals(brokenPipe.getMessage(), message)) {
        return true;
      }
    }
    return message.contains("pipe");
  }

  private static TerrellaException unwritable(IOException cause) {
    return new TerrellaException("cannot write the output: " + cause.getMessage(), cause);
  }

  /** Remembers a failure of standard output, however it is wrapped on its way up. */
  private final class Watched extends OutputStream {
    private final OutputStream target;

    Watched(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        target.write(bytes, offset, length);
      } catch (IOException e) {
        outputFailure = e;
        throw e;
      }
    }
  }
}
