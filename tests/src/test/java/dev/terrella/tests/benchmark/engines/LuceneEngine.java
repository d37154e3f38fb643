package dev.terrella.tests.benchmark.engines;

import static dev.terrella.tests.benchmark.engines.LuceneIndex.FIELD;

import dev.terrella.tests.benchmark.data.RealData;
import dev.terrella.tests.benchmark.harness.Job;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LatLonShape;
import org.apache.lucene.document.ShapeField.QueryRelation;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.geo.Polygon;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.sandbox.search.LatLonPointPrototypeQueries;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.SloppyMath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Lucene, from memory-mapped files, with no scoring and no query cache. */
public final class LuceneEngine implements Engine, Closeable {
  private final RealData data;
  private final Map<String, IndexSearcher> searchers = new HashMap<>();
  private final List<Closeable> open = new ArrayList<>();

  private interface Visitor {
    void found(int id) throws IOException;
  }

  public LuceneEngine(RealData data) {
    this.data = data;
  }

  @Override
  public String name() {
    return "Lucene";
  }

  @Override
  public Job intersecting(String set, List<Geometry> windows) throws IOException {
    IndexSearcher searcher = searcher(set);
    List<Polygon[]> areas = windows.stream().map(LuceneEngine::polygons).toList();
    return answer -> {
      for (Polygon[] area : areas) {
        Query query =
            set.equals("points")
                ? LatLonPoint.newPolygonQuery(FIELD, area)
                : LatLonShape.newPolygonQuery(FIELD, QueryRelation.INTERSECTS, area);
        search(searcher, query, answer::add);
      }
    };
  }

  @Override
  public Job countriesAt(List<Coordinate> positions) throws IOException {
    IndexSearcher countries = searcher("countries");
    return answer -> {
      for (Coordinate at : positions) {
        double[] position = {at.y, at.x};
        Query query = LatLonShape.newPointQuery(FIELD, QueryRelation.INTERSECTS, position);
        search(countries, query, answer::add);
      }
    };
  }

  @Override
  public Job nearest(List<Coordinate> centres, int neighbours) throws IOException {
    IndexSearcher points = searcher("points");
    return answer -> {
      for (Coordinate at : centres) {
        for (ScoreDoc hit :
            LatLonPointPrototypeQueries.nearest(points, FIELD, at.y, at.x, neighbours).scoreDocs) {
          answer.add(hit.doc + 1L);
        }
      }
    };
  }

  @Override
  public Job within(List<Coordinate> centres, Reach reach) throws IOException {
    IndexSearcher points = searcher("points");
    double innerMetres = reach.innerRadians() * Reach.SPHERE_RADIUS_METRES;
    double outerMetres = reach.outerRadians() * Reach.SPHERE_RADIUS_METRES;
    return answer -> {
      for (Coordinate centre : centres) {
        Query query = LatLonPoint.newDistanceQuery(FIELD, centre.y, centre.x, outerMetres);
        if (reach.onSphere()) {
          search(points, query, answer::add);
          continue;
        }
        SortedNumericDocValues values = segment(points).reader().getSortedNumericDocValues(FIELD);
        search(
            points,
            query,
            id -> {
              values.advanceExact(id - 1);
              long encoded = values.nextValue();
              double lat = GeoEncodingUtils.decodeLatitude((int) (encoded >> 32));
              double lon = GeoEncodingUtils.decodeLongitude((int) encoded);
              if (SloppyMath.haversinMeters(centre.y, centre.x, lat, lon) <= innerMetres
                  || reach.holdsOnEllipsoid(centre, lon, lat)) {
                answer.add(id);
              }
            });
      }
    };
  }

  /** Lucene has no join of indexes, so each country is a query. */
  @Override
  public Job join() throws IOException {
    IndexSearcher points = searcher("points");
    List<Polygon[]> areas = data.shapes("countries").stream().map(LuceneEngine::polygons).toList();
    return answer -> {
      for (int i = 0; i < areas.size(); i++) {
        int country = i + 1;
        Query query = LatLonPoint.newPolygonQuery(FIELD, areas.get(i));
        search(points, query, id -> answer.add(id, country));
      }
    };
  }

  private static void search(IndexSearcher searcher, Query query, Visitor visitor)
      throws IOException {
    Scorer scorer =
        searcher
            .createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1)
            .scorer(segment(searcher));
    if (scorer != null) {
      DocIdSetIterator hits = scorer.iterator();
      while (hits.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        visitor.found(hits.docID() + 1);
      }
    }
  }

  private static LeafReaderContext segment(IndexSearcher searcher) {
    return searcher.getLeafContexts().get(0);
  }

  private static Polygon[] polygons(Geometry area) {
    return FlatMap.cut(area).stream().map(LuceneIndex::polygon).toArray(Polygon[]::new);
  }

  private IndexSearcher searcher(String set) throws IOException {
    if (!searchers.containsKey(set)) {
      Path path = data.cached("lucene-" + set, fresh -> LuceneIndex.write(data.shapes(set), fresh));
      DirectoryReader reader = DirectoryReader.open(new MMapDirectory(path));
      open.addAll(List.of(reader, reader.directory()));
      IndexSearcher searcher = new IndexSearcher(reader);
      searcher.setQueryCache(null);
      searchers.put(set, searcher);
    }
    return searchers.get(set);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(open);
  }
}
