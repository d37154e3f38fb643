package dev.terrella.server.globe;

import dev.terrella.Construct;
import dev.terrella.Earth;
import dev.terrella.Explanation;
import dev.terrella.Extent;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Neighbour;
import dev.terrella.Window;
import dev.terrella.server.http.Exchange;
import dev.terrella.server.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Point;

/** Sends how a question was answered: the counts, the time, the circles and each candidate. */
final class Answers {
  private Answers() {}

  static void send(Exchange exchange, Question question, String databaseName) throws IOException {
    Layer layer = question.layer;
    Marks marks = new Marks(new Extent(-180, -90, 180, 90));
    Numerals links = new Numerals(Marks.DECIMALS);
    // The time is of a run of its own, as telling of each candidate costs more than finding it.
    long start = System.nanoTime();
    long count = count(question);
    long micros = (System.nanoTime() - start) / 1000;
    Explanation explanation;
    if (question.isNearest()) {
      explanation = layer.explain(question.nearest());
      markNearest(exchange, question, marks, links);
    } else {
      explanation = layer.explain(question.query(), marks);
    }
    List<Object> circles = new ArrayList<>();
    for (Explanation.Circle circle : explanation.circles()) {
      circles.add(
          Json.object(
              "centre",
              List.of(circle.lon(), circle.lat()),
              "radius",
              circle.radiusDegrees(),
              "inside",
              circle.inside()));
    }
    Wording wording = new Wording(question, databaseName);
    exchange.replyJson(
        Json.TYPE,
        Json.object(
            "count",
            count,
            "milliseconds",
            micros / 1000.0,
            "plan",
            explanation.plan(),
            "circles",
            circles,
            "outcomes",
            marks.json(),
            "links",
            links,
            "command",
            wording.command(),
            "sql",
            wording.sql()));
  }

  /** Sends the candidates in one view, for an answer that had too many to send them all. */
  static void sendMarks(Exchange exchange, Question question) throws IOException {
    double[] sides = question.form.numbers("view", "west,south,east,north", 4);
    Marks marks = new Marks(new Extent(sides[0], sides[1], sides[2], sides[3]));
    question.layer.explain(question.query(), marks);
    exchange.replyJson(Json.TYPE, marks.json());
  }

  private static long count(Question question) {
    if (!question.isNearest()) {
      return question.layer.count(question.query());
    }
    try (Stream<Neighbour<FeatureId>> ids = question.layer.ids(question.nearest())) {
      return ids.toList().size();
    }
  }

  /** Marks each neighbour at its nearest point, and links that to the shape. */
  private static void markNearest(
      Exchange exchange, Question question, Marks marks, Numerals links) {
    Window window = Objects.requireNonNull(question.window);
    try (Stream<Neighbour<Feature>> found =
        question.layer.features(question.nearest().select(List.of()))) {
      found.forEach(
          neighbour -> {
            exchange.checkStop();
            Feature feature = neighbour.value();
            Window shape = Window.of(Objects.requireNonNull(feature.geometry()), feature.rules());
            List<Point> ends = Construct.closestPoints(window, shape, Earth.WGS84);
            ends.forEach(end -> links.position(end.getX(), end.getY()));
            Point own = ends.get(1);
            marks.candidate(
                feature.id(), own.getX(), own.getY(), Explanation.Outcome.ACCEPTED_EXACTLY);
          });
    }
  }
}
