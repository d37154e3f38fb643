import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.TerrellaException;
import dev.terrella.formats.FeatureFiles;
import dev.terrella.formats.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;

/** Loads the positions that the script beside this got from PROJ, and judges each system. */
class Compare {
  enum Verdict {
    WITHIN_5_M,
    AS_IT_SAYS,
    REFUSED,
    SILENT_MISS
  }

  record Judged(Verdict verdict, String detail) {}

  /** Where some points were put, and the largest figure in the notices. */
  record Loaded(Coordinate[] positions, double saidMetres) {}

  static final Pattern FIGURE = Pattern.compile("up to ([\\d,]+) m");

  public static void main(String[] args) throws IOException {
    Map<String, int[]> counts = new TreeMap<>();
    Path report = Path.of(args[0]).resolveSibling("proj-verdicts.tsv");
    try (var lines = Files.newBufferedReader(Path.of(args[0]));
        var out = Files.newBufferedWriter(report)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] cells = line.split("\t");
        Judged judged = judge(cells[4], cells[3]);
        counts
            .computeIfAbsent(cells[0] + " " + cells[2], key -> new int[4])[
            judged.verdict().ordinal()]++;
        out.write(
            String.join(
                    "\t", cells[0], cells[1], cells[2], judged.verdict().name(), judged.detail())
                + "\n");
      }
    }
    System.out.println(Arrays.toString(Verdict.values()) + ", each system in " + report);
    counts.forEach((group, count) -> System.out.printf("%-16s%s%n", group, Arrays.toString(count)));
    System.exit(
        counts.keySet().stream()
                .anyMatch(group -> group.startsWith("EPSG") && counts.get(group)[3] > 0)
            ? 1
            : 0);
  }

  /** A point is x and y, then PROJ's longitude and latitude without grids, and with them. */
  static Judged judge(String declaration, String text) {
    try {
      if (text.isEmpty()) {
        load(declaration, List.of(new double[][] {{0, 0}}));
        return new Judged(Verdict.SILENT_MISS, "it loads, and PROJ has no position to compare");
      }
      List<double[]> points =
          Arrays.stream(text.split(","))
              .map(
                  point ->
                      Arrays.stream(point.split(" ")).mapToDouble(Double::parseDouble).toArray())
              .toList();
      Loaded all = load(declaration, points);
      double worst = 0;
      for (int i = 0; i < points.size(); i++) {
        double[] point = points.get(i);
        double metres =
            Math.max(metres(all.positions()[i], point, 2), metres(all.positions()[i], point, 4));
        // Loaded alone, a point cannot shelter under the notice of another.
        double said = metres <= 5 ? 5 : load(declaration, List.of(point)).saidMetres();
        if (!(metres <= said)) {
          return new Judged(
              Verdict.SILENT_MISS,
              "%.1f m, said %.0f, at %.3f %.3f".formatted(metres, said, point[2], point[3]));
        }
        worst = Math.max(worst, metres);
      }
      return new Judged(
          worst <= 5 ? Verdict.WITHIN_5_M : Verdict.AS_IT_SAYS,
          "%.1f m, said %.0f".formatted(worst, all.saidMetres()));
    } catch (TerrellaException e) {
      return new Judged(Verdict.REFUSED, e.getMessage());
    }
  }

  static double metres(Coordinate found, double[] point, int at) {
    return Geodesic.WGS84.Inverse(found.y, found.x, point[at + 1], point[at]).s12;
  }

  static Loaded load(String declaration, List<double[]> points) {
    String wkt =
        points.stream()
            .map(p -> "(" + p[0] + " " + p[1] + ")")
            .collect(Collectors.joining(",", "MULTIPOINT (", ")"));
    List<String> notices = new ArrayList<>();
    ReadOptions options = ReadOptions.DEFAULT.withCrs(declaration).withNoticeListener(notices::add);
    try (FeatureSource source =
        FeatureFiles.read(new ByteArrayInputStream(wkt.getBytes(UTF_8)), "points.wkt", options)) {
      Feature feature = source.next();
      source.next();
      Matcher figures = FIGURE.matcher(String.join("\n", notices));
      double said =
          figures
              .results()
              .mapToDouble(figure -> Double.parseDouble(figure.group(1).replace(",", "")))
              .max()
              .orElse(0);
      boolean hundreds = notices.stream().anyMatch(notice -> notice.contains("hundreds"));
      return new Loaded(feature.geometry().getCoordinates(), Math.max(said, hundreds ? 1000 : 0));
    }
  }
}
