package dev.terrella.tests.benchmark.engines;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Construct;
import dev.terrella.Window;
import dev.terrella.tests.benchmark.data.RealData;
import dev.terrella.tests.benchmark.data.Scratch;
import dev.terrella.tests.benchmark.harness.Answer;
import dev.terrella.tests.benchmark.harness.Job;
import dev.terrella.tests.benchmark.harness.Programs;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** S2 in C++, in a process of its own: the program in tests/s2cpp. */
public final class NativeS2 implements AutoCloseable {
  /** The variable that names the folder in which S2 is installed. */
  public static final String PREFIX = "S2_PREFIX";

  /**
   * For each set, the edges to a cell at which its workloads ran fastest, of 1, 2, 4, 10 and 30.
   */
  private static final Map<String, Integer> EDGES_PER_CELL =
      Map.of("countries", 1, "lines", 10, "polygons", 30);

  private static final Coordinate REFERENCE = new Coordinate(0.5, 89.5);

  private final RealData data;
  private final Scratch scratch;
  private final Process process;
  private final PrintStream commands;
  private final BufferedReader replies;
  private final Set<String> loaded = new HashSet<>();
  private long cpuNanos;

  public NativeS2(RealData data, Path project) throws IOException, InterruptedException {
    this.data = data;
    scratch = data.scratch();
    Path program = compile(project.resolve("tests/s2cpp/peer.cc"), scratch.resolve("peer"));
    process =
        new ProcessBuilder(program.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    commands = new PrintStream(process.getOutputStream(), true, UTF_8);
    replies = process.inputReader(UTF_8);
  }

  public static boolean isInstalled() {
    return System.getenv(PREFIX) != null;
  }

  /** Builds a program against S2, fully optimised for this machine. */
  public static Path compile(Path source, Path program) throws IOException, InterruptedException {
    Path prefix = Path.of(System.getenv(PREFIX));
    Path lib = prefix.resolve("lib");
    List<Object> command =
        new ArrayList<>(
            List.of(
                "g++",
                "-std=c++17",
                "-O3",
                "-march=native",
                "-ffp-contract=off",
                "-DNDEBUG",
                "-w"));
    command.addAll(List.of("-I" + prefix.resolve("include"), source, "-o", program));
    command.addAll(List.of("-L" + lib, "-Wl,-rpath," + lib + ",--copy-dt-needed-entries", "-ls2"));
    Programs.run(command.toArray());
    return program;
  }

  /** Returns the CPU time that the process has spent on commands. */
  public long cpuNanos() {
    return cpuNanos;
  }

  /** Indexes some sets, which is not timed, and returns the job of a workload on them. */
  public Job job(String workload, String... sets) throws IOException {
    for (String set : sets) {
      if (loaded.add(set)) {
        int edges = EDGES_PER_CELL.getOrDefault(set, 10);
        ask("load " + set + " " + edges + " " + write(set), new Answer());
      }
    }
    return answer -> ask(workload, answer);
  }

  /**
   * Indexes valid forms of some polygons, which is not timed, and returns the job that overlays
   * each two of them in turn. It ends the use of any such job before it.
   */
  public Job overlay(List<Geometry> inPairs, boolean union) throws IOException {
    IdentityHashMap<Geometry, Integer> places = new IdentityHashMap<>();
    List<Geometry> distinct = new ArrayList<>();
    for (Geometry shape : inPairs) {
      if (places.putIfAbsent(shape, distinct.size()) == null) {
        distinct.add(shape);
      }
    }
    Path file = scratch.resolve("pairs.doubles");
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      put(out, distinct.size());
      for (Geometry shape : distinct) {
        List<Geometry> rings = new ArrayList<>();
        for (Geometry polygon : FlatMap.polygons(Construct.valid(Window.of(shape)))) {
          LinearComponentExtracter.getLines(polygon, rings);
        }
        put(out, rings.size());
        for (Geometry ring : rings) {
          put(out, ring.getNumPoints());
          for (Coordinate vertex : ring.getCoordinates()) {
            put(out, vertex.x, vertex.y);
          }
        }
      }
      for (Geometry shape : inPairs) {
        put(out, places.get(shape));
      }
    }
    ask("pairs " + file, new Answer());
    return answer -> ask(union ? "union" : "intersection", answer);
  }

  private void ask(String command, Answer answer) throws IOException {
    commands.println(command);
    String reply = replies.readLine();
    if (reply == null) {
      throw new IOException("S2 stopped at: " + command);
    }
    String[] words = reply.split(" ", -1);
    answer.addSum(Long.parseLong(words[0]), Long.parseUnsignedLong(words[1]));
    cpuNanos += Long.parseLong(words[2]);
  }

  private Path write(String set) throws IOException {
    Path file = scratch.resolve(set + ".doubles");
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      int id = 0;
      for (Geometry shape : data.shapes(set)) {
        List<Coordinate[]> chains = new ArrayList<>();
        for (Object line : LinearComponentExtracter.getLines(shape)) {
          Coordinate[] chain = ((LineString) line).getCoordinates();
          chains.add(shape.getDimension() == 2 ? withoutSpikes(chain) : chain);
        }
        if (shape instanceof Point) {
          chains.add(shape.getCoordinates());
        }
        boolean holds =
            FlatMap.cut(shape).stream()
                .anyMatch(piece -> SimplePointInAreaLocator.isContained(REFERENCE, piece));
        put(out, ++id, shape.getDimension(), holds ? 1 : 0, chains.size());
        for (Coordinate[] chain : chains) {
          put(out, chain.length);
          for (Coordinate vertex : chain) {
            put(out, vertex.x, vertex.y);
          }
        }
      }
    }
    return file;
  }

  /** An edge that a ring retraces bounds nothing, and S2's own builder would discard it. */
  private static Coordinate[] withoutSpikes(Coordinate[] ring) {
    List<Coordinate> kept = new ArrayList<>();
    for (Coordinate vertex : ring) {
      if (kept.size() >= 2 && vertex.equals2D(kept.get(kept.size() - 2))) {
        kept.remove(kept.size() - 1);
      } else {
        kept.add(vertex);
      }
    }
    while (kept.size() > 3 && kept.get(1).equals2D(kept.get(kept.size() - 2))) {
      kept = kept.subList(1, kept.size() - 1);
    }
    return kept.size() > 3 ? kept.toArray(Coordinate[]::new) : ring;
  }

  private static void put(DataOutputStream out, double... values) throws IOException {
    for (double value : values) {
      out.writeLong(Long.reverseBytes(Double.doubleToLongBits(value)));
    }
  }

  @Override
  public void close() throws IOException {
    commands.close();
    process.onExit().join();
    scratch.close();
  }
}
