package dev.terrella.server.globe;

import dev.terrella.Condition;
import dev.terrella.Distance;
import dev.terrella.Layer;
import dev.terrella.Nearest;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.formats.Cql2;
import dev.terrella.formats.Windows;
import dev.terrella.server.http.Exchange;
import dev.terrella.server.http.Parameters;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the page's form asks: a relation to a shape or the nearest to it, and a filter. */
final class Question {
  static final String NEAR = "near";
  static final String NEAREST = "nearest";
  static final int MOST_NEAREST = 1000;

  private static final List<String> RELATIONS =
      List.of(
          "intersects",
          "within",
          "coveredby",
          "contains",
          "covers",
          "touches",
          "crosses",
          "overlaps",
          "equals",
          "disjoint",
          NEAR,
          NEAREST);

  final Parameters form;
  final Layer layer;
  final String relation;

  /** Each of these is empty if it was not given. */
  final String shape;

  final String filter;
  final String distance;
  final long k;
  final @Nullable Window window;
  private final @Nullable Condition condition;

  private Question(Parameters form, Layer layer) {
    this.form = form;
    this.layer = layer;
    relation = form.choice("relation", RELATIONS);
    shape = form.text("shape").strip();
    filter = form.text("filter").strip();
    window = shape.isEmpty() ? null : Windows.parse(shape);
    // Unstripped, so that a mistake's position is where the user sees it.
    condition = filter.isEmpty() ? null : Cql2.of(layer).condition(form.text("filter"));
    distance = relation.equals(NEAR) || isNearest() ? form.text("distance").strip() : "";
    k = isNearest() ? form.whole("k", 1, 1) : 0;
    if (k > MOST_NEAREST) {
      throw form.invalid("k", "at most " + MOST_NEAREST);
    }
  }

  static Question read(Exchange exchange) throws IOException {
    Parameters form = exchange.form();
    return new Question(form, exchange.layer(form.required("layer")));
  }

  boolean isNearest() {
    return window != null && relation.equals(NEAREST);
  }

  /** Returns the query, unless this is a search for the nearest. */
  Query query() {
    Query query = Query.all();
    if (window != null) {
      boolean near = relation.equals(NEAR);
      query =
          Query.of(
              near ? Relation.near(Distance.parse(distance)) : Relation.parse(relation), window);
    }
    return condition == null ? query : query.where(condition);
  }

  Nearest nearest() {
    Nearest nearest = Nearest.to(Objects.requireNonNull(window)).limit(k);
    nearest = distance.isEmpty() ? nearest : nearest.within(Distance.parse(distance));
    return condition == null ? nearest : nearest.where(condition);
  }
}
