package dev.terrella.server.features;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Page;
import dev.terrella.Query;
import dev.terrella.formats.FlatMap;
import dev.terrella.server.http.Exchange;
import dev.terrella.server.http.Parameters;
import dev.terrella.server.json.GeoJson;
import dev.terrella.server.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Sends a page of a layer's features, or one of them. */
final class Items {
  private final Exchange exchange;
  private final Parameters given;
  private final Layer layer;
  private final String root;
  private final Selection selection;
  private final @Nullable List<String> properties;
  private final boolean skipsGeometry;
  private final boolean flat;

  Items(Exchange exchange, String layerName) {
    this.exchange = exchange;
    given = exchange.query();
    layer = exchange.layer(layerName);
    root = exchange.root();
    selection = new Selection(given, layer);
    properties = selection.properties();
    skipsGeometry = given.isTrue(Parameter.SKIP_GEOMETRY.word);
    flat = given.isTrue(Parameter.FLAT.word);
  }

  /** Only the page's ids are held. Each feature is read as it is sent, since one may be huge. */
  void sendPage() throws IOException {
    Query matches = selection.matches();
    Page<FeatureId> page = layer.pageOfIds(selection.page(matches));
    String items = Resource.ITEMS.href(root, layer.name());
    List<Object> links = new ArrayList<>();
    links.add(Resource.ITEMS.linkTo("self", items + queryString(given.get(Parameter.CURSOR.word))));
    page.next()
        .ifPresent(next -> links.add(Resource.ITEMS.linkTo("next", items + queryString(next))));
    String queryables = Resource.QUERYABLES.href(root, layer.name());
    exchange.header("Link", "<" + queryables + ">; rel=\"" + Documents.QUERYABLES + "\"");
    GeoJson.writeCollection(
        exchange.reply(GeoJson.TYPE),
        Json.object(
            "numberMatched", matched(matches, page),
            "numberReturned", page.results().size(),
            "links", links),
        () -> page.results().stream().map(id -> shown(layer.get(id).orElseThrow())));
  }

  /** A later page has a count only if that is free: a scan for each would make paging quadratic. */
  private @Nullable Long matched(Query matches, Page<FeatureId> page) {
    if (matches.equals(Query.all())) {
      return layer.size();
    } else if (given.get(Parameter.CURSOR.word) != null) {
      return null;
    }
    boolean whole = page.next().isEmpty() && given.get(Parameter.OFFSET.word) == null;
    return whole ? page.results().size() : layer.count(matches);
  }

  /** Returns the request's parameters, with a cursor in place of any that it had. */
  private String queryString(@Nullable String cursor) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    for (String name : given.names()) {
      if (cursor == null
          || !(name.equals(Parameter.CURSOR.word) || name.equals(Parameter.OFFSET.word))) {
        query.add(Parameters.encode(name) + "=" + Parameters.encode(given.text(name)));
      }
    }
    if (cursor != null) {
      query.add(Parameter.CURSOR.word + "=" + Parameters.encode(cursor));
    }
    return query.toString();
  }

  void sendOne(String id) throws IOException {
    Feature feature = exchange.feature(layer, id);
    List<Object> links =
        List.of(
            Resource.ITEM.link("self", root, layer.name(), id),
            Resource.COLLECTION.link("collection", root, layer.name()));
    GeoJson.writeFeature(exchange.reply(GeoJson.TYPE), Json.object("links", links), shown(feature));
  }

  private Feature shown(Feature stored) {
    exchange.checkStop();
    Feature feature = stored;
    if (properties != null || skipsGeometry) {
      Map<String, @Nullable Object> values = new LinkedHashMap<>(stored.properties());
      if (properties != null) {
        values.keySet().retainAll(properties);
      }
      feature =
          Feature.of(stored.id(), skipsGeometry ? null : stored.geometry(), values)
              .withRules(stored.rules());
    }
    return flat ? FlatMap.redraw(feature) : feature;
  }
}
