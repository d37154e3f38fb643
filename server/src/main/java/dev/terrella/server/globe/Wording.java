package dev.terrella.server.globe;

import dev.terrella.Distance;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.server.json.GeoJson;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words a question as a command and as SQL, for the user to copy. The server runs neither. */
final class Wording {
  private final Question question;
  private final String databaseName;

  Wording(Question question, String databaseName) {
    this.question = question;
    this.databaseName = databaseName;
  }

  /** Returns the command for a POSIX shell. A dropped file stands there by its name. */
  String command() {
    List<String> operands = new ArrayList<>(List.of(databaseName, question.layer.name()));
    List<String> flags = new ArrayList<>();
    if (question.window != null) {
      if (question.isNearest()) {
        flags.addAll(List.of("-k", Long.toString(question.k)));
      } else {
        operands.add(question.relation);
      }
      String file = question.form.text("file");
      operands.add(file.isEmpty() ? question.shape : file);
      if (!question.distance.isEmpty()) {
        flags.addAll(List.of("--distance", question.distance));
      }
    }
    if (!question.filter.isEmpty()) {
      flags.addAll(List.of("--cql", question.filter));
    }
    boolean likeFlags = operands.stream().anyMatch(word -> word.startsWith("-"));
    return Stream.of(
            List.of("terrella", question.isNearest() ? "nearest" : "query"),
            likeFlags ? flags : operands,
            likeFlags ? List.of("--") : flags,
            likeFlags ? operands : List.<String>of())
        .flatMap(List::stream)
        .map(Wording::shellWord)
        .collect(Collectors.joining(" "));
  }

  private static String shellWord(String word) {
    if (word.matches("[\\w./-]+")) {
      return word;
    }
    boolean readsBetter =
        word.contains("'") && word.chars().noneMatch(c -> "\"$`\\!".indexOf(c) >= 0);
    return readsBetter ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
  }

  String sql() {
    List<String> conditions = new ArrayList<>();
    String order = "";
    if (question.window != null) {
      ShapeText shape = ShapeText.of(question.shape);
      if (question.isNearest()) {
        order = "\nORDER BY " + distanceKey(shape) + "\nLIMIT " + question.k;
      }
      if (!question.distance.isEmpty()) {
        conditions.add(within(shape, metres(question.distance)));
      } else if (!question.isNearest()) {
        conditions.add(relation(shape));
      }
      boolean unbounded = question.isNearest() && question.distance.isEmpty();
      if (unbounded && question.window.isEmpty()) {
        conditions.add("FALSE");
      } else if ((unbounded || question.relation.equals("disjoint")) && hasPlaceless()) {
        conditions.add("NOT ST_IsEmpty(geom)");
      }
    }
    if (!question.filter.isEmpty()) {
      conditions.add("CQL2(" + quoted('\'', question.filter) + ")");
    }
    return "SELECT * FROM "
        + quoted('"', question.layer.name())
        + (conditions.isEmpty() ? "" : "\nWHERE " + String.join("\n  AND ", conditions))
        + order;
  }

  /**
   * The engine never finds a feature with no geometry or an empty one. SQL sorts both last, and
   * calls an empty one disjoint.
   */
  private boolean hasPlaceless() {
    Query anywhere = Query.of(Relation.INTERSECTS, Window.box(-180, -90, 180, 90));
    return question.layer.count(anywhere) < question.layer.size();
  }

  /** SQL has no circle, so one is a distance from its centre, or else is left to CQL2. */
  private String relation(ShapeText shape) {
    String relation = question.relation;
    if (shape.form() != ShapeText.Form.CIRCLE) {
      String name = relation.equals("coveredby") ? "coveredBy" : relation;
      return "ST_"
          + Character.toUpperCase(name.charAt(0))
          + name.substring(1)
          + "(geom, "
          + geometry(shape)
          + ")";
    } else if (relation.equals("intersects")) {
      return within(shape, 0);
    }
    String geom = GeoJson.geometryName("geom", question.layer.properties().keySet());
    String test =
        "S_" + relation.toUpperCase(Locale.ROOT) + "(" + geom + ", " + question.shape + ")";
    return "CQL2(" + quoted('\'', test) + ")";
  }

  private String within(ShapeText shape, double metres) {
    return "ST_DWithin(geom, "
        + geometry(shape)
        + ", "
        + number(radiusMetres(shape) + metres)
        + ")";
  }

  /** All that meets a circle is equally near it, and so goes by id. */
  private String distanceKey(ShapeText shape) {
    String distance = "ST_Distance(geom, " + geometry(shape) + ")";
    String radius = number(radiusMetres(shape));
    return shape.form() == ShapeText.Form.CIRCLE
        ? "CASE WHEN " + within(shape, 0) + " THEN " + radius + " ELSE " + distance + " END, id"
        : distance;
  }

  private String geometry(ShapeText shape) {
    List<String> words = shape.words();
    return switch (shape.form()) {
      case POINT, CIRCLE -> "ST_Point(" + words.get(0) + ", " + words.get(1) + ")";
      case BOX -> "ST_MakeEnvelope(" + String.join(", ", words) + ")";
      case WELL_KNOWN -> "ST_GeomFromText(" + quoted('\'', question.shape) + ")";
    };
  }

  private static double radiusMetres(ShapeText shape) {
    return shape.form() == ShapeText.Form.CIRCLE ? metres(shape.words().get(2)) : 0;
  }

  private static double metres(String distance) {
    return Distance.parse(distance).metres();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String quoted(char quote, String text) {
    String mark = String.valueOf(quote);
    return mark + text.replace(mark, mark + mark) + mark;
  }
}
