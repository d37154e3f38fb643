package dev.terrella.server.globe;

import dev.terrella.Distance;
import dev.terrella.Overview;
import dev.terrella.server.http.Exchange;
import dev.terrella.server.http.Parameters;
import dev.terrella.server.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Sends what one view can show of a layer. */
final class Views {
  private static final int MOST_SKETCHES = 4000;

  /** Finer than any screen needs: it bounds the detail of the sketches. */
  private static final int MOST_GRAINS_IN_RADIUS = 400;

  private Views() {}

  static void send(Exchange exchange) throws IOException {
    Parameters given = exchange.query();
    double[] view = given.numbers("view", "lon,lat,radius,grain in degrees", 4);
    double radius = Math.min(180, view[2]);
    double grain = Math.min(180, Math.max(view[3], radius / MOST_GRAINS_IN_RADIUS));
    Overview overview =
        exchange
            .layer(given.required("layer"))
            .overview(
                view[0],
                view[1],
                Distance.ofDegrees(radius),
                Distance.ofDegrees(grain),
                MOST_SKETCHES);
    int decimals = (int) Math.max(1, Math.min(9, Math.ceil(-Math.log10(grain / 20))));
    Numerals clusters = new Numerals(decimals);
    for (Overview.Cluster cluster : overview.clusters()) {
      clusters.position(cluster.lon(), cluster.lat()).whole(cluster.count());
    }
    List<Object> sketches = new ArrayList<>();
    overview
        .sketches()
        .forEach((id, sketch) -> sketches.add(List.of(Keys.of(id), json(sketch, decimals))));
    exchange.replyJson(Json.TYPE, Json.object("clusters", clusters, "sketches", sketches));
  }

  static Map<String, Object> json(Overview.Sketch sketch, int decimals) {
    Numerals points = new Numerals(decimals);
    List<Numerals> lines = new ArrayList<>();
    List<Numerals> rings = new ArrayList<>();
    for (int i = 0; i < sketch.parts().getNumGeometries(); i++) {
      Geometry part = sketch.parts().getGeometryN(i);
      Numerals positions = part.getDimension() == 0 ? points : new Numerals(decimals);
      for (Coordinate at : part.getCoordinates()) {
        positions.position(at.x, at.y);
      }
      if (part.getDimension() > 0) {
        (part.getDimension() == 1 ? lines : rings).add(positions);
      }
    }
    return Json.object(
        "points", points, "lines", lines, "rings", rings, "inverted", sketch.inverted());
  }
}
