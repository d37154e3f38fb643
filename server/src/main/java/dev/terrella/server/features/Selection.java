package dev.terrella.server.features;

import dev.terrella.Condition;
import dev.terrella.Expression;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Spelling;
import dev.terrella.Window;
import dev.terrella.formats.Cql2;
import dev.terrella.server.http.Limits;
import dev.terrella.server.http.Parameters;
import dev.terrella.server.http.Refusal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the parameters of a request for items into a query. */
final class Selection {
  static final int DEFAULT_LIMIT = 10;

  private static final Condition NO_GEOMETRY = Condition.hasGeometry().not();
  private static final Query ANY_WITHOUT_GEOMETRY = Query.all().where(NO_GEOMETRY).limit(1);

  private final Parameters given;
  private final Layer layer;

  Selection(Parameters given, Layer layer) {
    this.given = given;
    this.layer = layer;
  }

  /** Returns the query for all that match, in no order. */
  Query matches() {
    Query query = given.get(Parameter.BBOX.word) == null ? Query.all() : inBox();
    if (given.get(Parameter.DATETIME.word) != null) {
      query = query.where(Times.condition(given, layer.properties()));
    }
    Condition filter = filter();
    query = filter == null ? query : query.where(filter);
    for (String name : given.names()) {
      if (!Parameter.isOneOf(Parameter.OF_ITEMS, name)) {
        Set<String> properties = layer.properties().keySet();
        if (!properties.contains(name)) {
          throw Parameter.unknown(name, Parameter.OF_ITEMS, properties);
        }
        query = query.whereText(name, given.text(name));
      }
    }
    return query;
  }

  /** The standard has a box match the features with no geometry, which few layers have. */
  private Query inBox() {
    double[] sides = given.numbers(Parameter.BBOX.word, "west,south,east,north", 4, 6);
    int upper = sides.length / 2;
    Window box = Window.box(sides[0], sides[1], sides[upper], sides[upper + 1]);
    return layer.count(ANY_WITHOUT_GEOMETRY) == 0
        ? Query.of(Relation.INTERSECTS, box)
        : Query.all().where(Condition.of(Relation.INTERSECTS, box).or(NO_GEOMETRY));
  }

  private @Nullable Condition filter() {
    String language = Parameter.FILTER_LANG.word;
    boolean json = given.choice(language, List.of("cql2-text", "cql2-json")).equals("cql2-json");
    given.choice(Parameter.FILTER_CRS.word, List.of(Documents.CRS84));
    String filter = given.get(Parameter.FILTER.word);
    if (filter == null) {
      return null;
    }
    String start = filter.strip();
    boolean either = start.equals("true") || start.equals("false");
    if (given.get(language) != null && !either && json != start.startsWith("{")) {
      throw Refusal.badRequest("the filter is not in " + given.text(language));
    }
    return Cql2.of(layer).condition(filter);
  }

  /** Returns the page of those that is asked for. */
  Query page(Query matches) {
    long limit =
        Math.min(Limits.PAGE_FEATURES, given.whole(Parameter.LIMIT.word, 1, DEFAULT_LIMIT));
    Query query = matches.limit(limit).offset(given.whole(Parameter.OFFSET.word, 0, 0));
    for (String key : list(Parameter.SORTBY)) {
      // A plus that was not encoded arrives as a space.
      boolean signed = key.startsWith("-") || key.startsWith("+") || key.startsWith(" ");
      Expression value = sortKey(signed ? key.substring(1) : key);
      query = query.orderBy(key.startsWith("-") ? value.descending() : value.ascending());
    }
    String cursor = given.get(Parameter.CURSOR.word);
    return cursor == null ? query : query.after(cursor);
  }

  private Expression sortKey(String name) {
    return name.equals("id") && !layer.properties().containsKey(name)
        ? Expression.ID
        : Expression.property(known(Parameter.SORTBY, name));
  }

  /**
   * Returns the chosen properties, or null for all. The id and geometry may be named among them.
   */
  @Nullable List<String> properties() {
    if (given.get(Parameter.PROPERTIES.word) == null) {
      return null;
    }
    List<String> chosen = list(Parameter.PROPERTIES);
    for (String name : chosen) {
      if (!name.matches("id|(?i)geom(etry)?")) {
        known(Parameter.PROPERTIES, name);
      }
    }
    return chosen;
  }

  private List<String> list(Parameter parameter) {
    String text = given.text(parameter.word);
    return text.isEmpty() ? List.of() : Stream.of(text.split(",", -1)).distinct().toList();
  }

  private String known(Parameter parameter, String name) {
    Set<String> properties = layer.properties().keySet();
    if (!properties.contains(name) && layer.size() > 0) {
      throw Refusal.badRequest(
          ("in " + parameter.word + ": no feature has the property '" + name + "'")
              + Spelling.hint(properties, name));
    }
    return name;
  }
}
