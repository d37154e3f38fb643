package dev.terrella.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ServingTest {
  @TempDir Path folder;

  private static String read(String address) throws IOException {
    try (InputStream in = URI.create(address).toURL().openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theServerPrintsItsAddressAndShowsAnotherProcesssCommits() throws Exception {
    Path database = folder.resolve("world.terrella");
    try (Database writer = Database.open(database)) {
      writer.load("spots", FeatureSource.of(List.of(Feature.of(1, null))));
    }
    Process server = Shell.start(folder, "terrella serve world.terrella --port 0 2> /dev/null");
    try (BufferedReader out = server.inputReader(UTF_8)) {
      String address = out.readLine();
      assertTrue(address.matches("http://127\\.0\\.0\\.1:\\d+/"), address);
      assertTrue(read(address).contains("\"title\":\"world.terrella\""));
      assertTrue(read(address + "collections/spots/items").contains("\"numberMatched\":1"));

      assertEquals(0, Run.of("put", database, "spots", 2, "POINT(1 2)").code());
      assertTrue(read(address + "collections/spots/items").contains("\"numberMatched\":2"));
    } finally {
      server.descendants().forEach(ProcessHandle::destroy);
      server.destroy();
      server.waitFor();
    }
  }

  @Test
  void badFlagsAndAMissingDatabaseAreRefused() {
    Path none = folder.resolve("none.terrella");
    Run.of("serve", none, "--port", 65536).assertRefused(2, "65535");
    Run.of("serve", none, "--time-limit", 0).assertRefused(2, "time limit");
    Run.of("serve", none, "--allow-origin", "example.org/").assertRefused(2, "not an origin");
    Run.of("serve", none, "--port", 0).assertRefused(1, "none.terrella");
  }
}
