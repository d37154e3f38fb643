package dev.terrella.tests.benchmark.engines;

import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Filter;
import dev.terrella.Layer;
import dev.terrella.Nearest;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.tests.benchmark.data.Layers;
import dev.terrella.tests.benchmark.harness.Answer;
import dev.terrella.tests.benchmark.harness.Cores;
import dev.terrella.tests.benchmark.harness.Job;
import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Terrella, from its files, through the public API. */
public record TerrellaEngine(Layers layers) implements Engine {
  @Override
  public String name() {
    return "Terrella";
  }

  @Override
  public Job intersecting(String set, List<Geometry> windows) throws IOException {
    return intersecting(layers.get(set), windows, Filter.AUTO);
  }

  /** Lists the features of any layer that meet each window, which the job prepares. */
  public static Job intersecting(Layer layer, List<Geometry> windows, Filter filter) {
    return answer -> {
      for (Geometry window : windows) {
        list(layer, Query.of(Relation.INTERSECTS, window).filter(filter), answer);
      }
    };
  }

  @Override
  public Job counting(String set, List<Geometry> windows) throws IOException {
    Layer layer = layers.get(set);
    return answer -> {
      for (Geometry window : windows) {
        answer.addCount(layer.count(Query.of(Relation.INTERSECTS, window)));
      }
    };
  }

  @Override
  public Job countriesAt(List<Coordinate> positions) throws IOException {
    return aroundEach(layers.get("countries"), Relation.INTERSECTS, positions);
  }

  @Override
  public Job nearest(List<Coordinate> centres, int neighbours) throws IOException {
    Layer points = layers.get("points");
    return answer -> {
      for (Coordinate centre : centres) {
        points
            .ids(Nearest.to(Window.point(centre.x, centre.y)).on(Earth.SPHERE).limit(neighbours))
            .forEach(neighbour -> answer.add(neighbour.value().asLong()));
      }
    };
  }

  @Override
  public Job within(List<Coordinate> centres, Reach reach) throws IOException {
    Relation near = Relation.near(Distance.ofMetres(reach.metres()).on(reach.earth()));
    return aroundEach(layers.get("points"), near, centres);
  }

  @Override
  public Job join() throws IOException {
    return Cores.limit(1, join("points", Relation.INTERSECTS, "countries"));
  }

  /** Joins two sets on all cores. */
  public Job join(String firstSet, Relation relation, String secondSet) throws IOException {
    Layer first = layers.get(firstSet);
    Layer second = layers.get(secondSet);
    return answer ->
        first
            .joinIds(relation, second)
            .forEach(pair -> answer.add(pair.first().asLong(), pair.second().asLong()));
  }

  private static Job aroundEach(Layer layer, Relation relation, List<Coordinate> positions) {
    return answer -> {
      for (Coordinate position : positions) {
        list(layer, Query.of(relation, Window.point(position.x, position.y)), answer);
      }
    };
  }

  private static void list(Layer layer, Query query, Answer answer) {
    layer.ids(query).forEach(id -> answer.add(id.asLong()));
  }
}
