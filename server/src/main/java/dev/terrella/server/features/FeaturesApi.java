package dev.terrella.server.features;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Layer;
import dev.terrella.server.http.Exchange;
import dev.terrella.server.http.Parameters;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Routes the API's requests. Thread-safe. */
public final class FeaturesApi {
  private final String title;

  public FeaturesApi(String title) {
    this.title = title;
  }

  public void answer(Exchange exchange) throws IOException {
    List<String> path = exchange.path();
    Resource resource = Resource.at(path);
    check(exchange.query(), resource);
    String root = exchange.root();
    switch (resource) {
      case LANDING_PAGE -> exchange.replyJson(resource.type, Documents.landingPage(root, title));
      case CONFORMANCE -> exchange.replyJson(resource.type, Documents.conformance());
      case DEFINITION -> {
        if (exchange.prefersHtml()) {
          exchange.reply("text/html;charset=utf-8").write(ApiPage.html().getBytes(UTF_8));
        } else {
          exchange.replyJson(resource.type, OpenApi.document(root, title));
        }
      }
      case COLLECTIONS -> {
        List<Layer> layers =
            exchange.snapshot().layerNames().stream().map(exchange::layer).toList();
        exchange.replyJson(resource.type, Documents.collections(root, layers));
      }
      case COLLECTION ->
          exchange.replyJson(
              resource.type, Documents.collection(root, exchange.layer(path.get(1))));
      case QUERYABLES, SCHEMA ->
          exchange.replyJson(
              resource.type, Schemas.of(resource, root, exchange.layer(path.get(1))));
      case ITEMS -> new Items(exchange, path.get(1)).sendPage();
      case ITEM -> new Items(exchange, path.get(1)).sendOne(path.get(3));
    }
  }

  /** The items also take their layer's properties as parameters, and check those themselves. */
  private static void check(Parameters given, Resource resource) {
    given.choice(Parameter.F.word, resource.hasHtml() ? List.of("json", "html") : List.of("json"));
    given.isTrue(Parameter.FLAT.word);
    for (String name : given.names()) {
      if (resource != Resource.ITEMS && !Parameter.isOneOf(resource.parameters(), name)) {
        throw Parameter.unknown(name, resource.parameters(), Set.of());
      }
    }
  }
}
