package dev.terrella.server.globe;

import dev.terrella.server.http.Exchange;
import java.io.IOException;
import java.util.List;

/** Routes the requests of the page. Thread-safe. */
public final class Globe {
  private final String databaseName;
  private final Assets assets = new Assets();

  public Globe(String databaseName) {
    this.databaseName = databaseName;
  }

  /** Answers, or returns false if the request is not the page's. */
  public boolean answer(Exchange exchange) throws IOException {
    List<String> path = exchange.path();
    if (path.isEmpty() && exchange.prefersHtml()) {
      return assets.send(exchange, "index.html");
    } else if (path.size() != 2 || !path.get(0).equals("globe")) {
      return false;
    }
    switch (path.get(1)) {
      case "view" -> Views.send(exchange);
      case "shape" -> Outlines.sendShape(exchange);
      case "outline" -> Outlines.sendFeature(exchange);
      case "answer" -> Answers.send(exchange, Question.read(exchange), databaseName);
      case "marks" -> Answers.sendMarks(exchange, Question.read(exchange));
      case "rows" -> Results.sendRows(exchange, Question.read(exchange));
      case "download" -> Results.sendFile(exchange, Question.read(exchange));
      default -> {
        return assets.send(exchange, path.get(1));
      }
    }
    return true;
  }
}
