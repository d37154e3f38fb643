package dev.terrella.tests.benchmark.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;

/**
 * Clients that each keep one connection, and send a request as soon as the last is answered. They
 * share one thread and parse little, so as to leave the machine to the server.
 */
public final class HttpClients implements AutoCloseable {
  /** A path, and a text that the first bytes of its reply's body must hold. */
  public record Call(String path, String expected) {}

  /** What a round came to. An error is any reply but a 200 with the expected text. */
  public record Tally(long replies, long errors, long bytes, double seconds) {
    public double perSecond() {
      return replies / seconds;
    }
  }

  private static final int START_BYTES = 900;
  private static final ByteBuffer LAST_CHUNK =
      ByteBuffer.wrap("\r\n0\r\n\r\n".getBytes(ISO_8859_1));

  private final Selector selector = Selector.open();
  private final List<Client> clients = new ArrayList<>();
  private long sent;
  private long replies;
  private long errors;
  private long bytes;

  public HttpClients(URI server, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      SocketChannel channel =
          SocketChannel.open(new InetSocketAddress(server.getHost(), server.getPort()));
      Client client = new Client(channel);
      channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, client);
      clients.add(client);
    }
  }

  /** Makes the calls in turn, over and over, and waits for the last replies. */
  public Tally run(List<Call> calls, double seconds) throws IOException {
    replies = errors = bytes = 0;
    long start = System.nanoTime();
    for (Client client : clients) {
      client.send(calls);
    }
    for (int waiting = clients.size(); waiting > 0; selector.selectedKeys().clear()) {
      if (selector.select(60_000) == 0) {
        throw new IOException("the server has sent nothing for a minute");
      }
      for (SelectionKey key : selector.selectedKeys()) {
        Client client = (Client) key.attachment();
        boolean answered = client.receive();
        if (answered && System.nanoTime() - start < seconds * 1e9) {
          client.send(calls);
        } else if (answered) {
          waiting--;
        }
      }
    }
    return new Tally(replies, errors, bytes, (System.nanoTime() - start) / 1e9);
  }

  private final class Client {
    private final SocketChannel channel;
    private final ByteBuffer reply = ByteBuffer.allocateDirect(4 << 20);
    private String expected = "";

    Client(SocketChannel channel) {
      this.channel = channel;
    }

    void send(List<Call> calls) throws IOException {
      Call call = calls.get((int) (sent++ % calls.size()));
      expected = call.expected;
      reply.clear();
      String request = "GET " + call.path + " HTTP/1.1\r\nHost: localhost\r\n\r\n";
      channel.write(ByteBuffer.wrap(request.getBytes(ISO_8859_1)));
    }

    /** Reads what has come, and tells whether the reply is whole. */
    boolean receive() throws IOException {
      if (!reply.hasRemaining() || channel.read(reply) < 0) {
        throw new IOException("a connection was closed, or its reply is too long");
      }
      int end = reply.position();
      byte[] first = new byte[Math.min(end, START_BYTES)];
      reply.get(0, first);
      String start = new String(first, ISO_8859_1);
      int body = start.indexOf("\r\n\r\n") + 4;
      if (body < 4) {
        return false;
      }
      int length = start.indexOf("Content-Length: ") + 16;
      boolean whole =
          length >= 16
              ? end - body == Integer.parseInt(start, length, start.indexOf('\r', length), 10)
              : reply.slice(end - LAST_CHUNK.limit(), LAST_CHUNK.limit()).equals(LAST_CHUNK);
      if (whole) {
        replies++;
        bytes += end - body;
        errors += start.startsWith("HTTP/1.1 200") && start.indexOf(expected, body) >= 0 ? 0 : 1;
      }
      return whole;
    }
  }

  @Override
  public void close() throws IOException {
    for (Client client : clients) {
      client.channel.close();
    }
    selector.close();
  }
}
