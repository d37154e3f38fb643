package dev.terrella.tests.benchmark.engines;

import dev.terrella.tests.benchmark.harness.Job;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A system that holds the real data. Each method indexes the sets that it needs, which is not
 * timed, and returns the job that is: from longitudes and latitudes to the id of every result.
 */
public interface Engine {
  String name();

  /** Finds the features of a set that meet each window. The job prepares the windows. */
  Job intersecting(String set, List<Geometry> windows) throws Exception;

  /** As {@link #intersecting}, but the job need only count. */
  default Job counting(String set, List<Geometry> windows) throws Exception {
    return intersecting(set, windows);
  }

  /** Finds the countries that hold each position. */
  Job countriesAt(List<Coordinate> positions) throws Exception;

  /** Finds the points that are nearest to each centre, on the sphere. */
  Job nearest(List<Coordinate> centres, int neighbours) throws Exception;

  /** Finds the points within reach of each centre. */
  Job within(List<Coordinate> centres, Reach reach) throws Exception;

  /** Finds each pair of a point and a country that holds it. */
  Job join() throws Exception;
}
