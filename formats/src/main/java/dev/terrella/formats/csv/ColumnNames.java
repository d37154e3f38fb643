package dev.terrella.formats.csv;

import dev.terrella.formats.io.Hints;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The usual names of the columns that place a row. */
final class ColumnNames {
  private static final Set<String> GEOMETRY =
      Set.of(
          "wkt",
          "wkb",
          "ewkt",
          "ewkb",
          "geom",
          "geometry",
          "thegeom",
          "wktgeom",
          "geomwkt",
          "wkbgeometry",
          "geometrywkt",
          "geog",
          "geography",
          "shape",
          "geoshape",
          "geojson");

  private static final Set<String> LONGITUDE =
      Set.of(
          "lon",
          "lng",
          "long",
          "longitude",
          "longitud",
          "longitudine",
          "langengrad",
          "laengengrad",
          "lengtegraad",
          "долгота",
          "经度",
          "経度");

  private static final Set<String> LATITUDE =
      Set.of(
          "lat",
          "latitude",
          "latitud",
          "latitudine",
          "breitengrad",
          "breedtegraad",
          "широта",
          "纬度",
          "緯度");

  private static final Set<String> EAST = Set.of("easting", "eastings", "rechtswert", "ostwert");
  private static final Set<String> NORTH = Set.of("northing", "northings", "hochwert", "nordwert");
  private static final Set<String> X = Set.of("x", "xcoord", "xcoordinate", "coordx", "pointx");
  private static final Set<String> Y = Set.of("y", "ycoord", "ycoordinate", "coordy", "pointy");

  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** The columns that could hold each ordinate. */
  record Candidates(List<Integer> x, List<Integer> y) {}

  private ColumnNames() {}

  /** Tells whether a row names the columns that the user gave, or else any usual ones. */
  static boolean locate(List<String> names, Hints hints) {
    for (String given :
        Arrays.asList(hints.geometryColumn(), hints.longitudeColumn(), hints.latitudeColumn())) {
      if (given != null) {
        return indexOf(names, given) >= 0;
      }
    }
    Candidates found = coordinates(names, hints);
    return (!found.x().isEmpty() && !found.y().isEmpty())
        || names.stream().anyMatch(ColumnNames::isGeometry);
  }

  static boolean isGeometry(String name) {
    return GEOMETRY.contains(String.join("", words(name)));
  }

  /** Tells whether a name promises a length rather than an angle. */
  static boolean isEasting(String name) {
    return !Collections.disjoint(EAST, words(name));
  }

  /**
   * Returns the best candidates. With a system given, x and y come before longitude and latitude.
   */
  static Candidates coordinates(List<String> names, Hints hints) {
    List<List<String>> words = names.stream().map(ColumnNames::words).toList();
    List<Candidates> ranks = new ArrayList<>();
    ranks.add(new Candidates(matching(words, LONGITUDE), matching(words, LATITUDE)));
    ranks.add(hints.crs() == null ? 1 : 0, new Candidates(matching(words, X), matching(words, Y)));
    ranks.add(
        hints.crs() == null ? 2 : 0, new Candidates(matching(words, EAST), matching(words, NORTH)));
    for (Candidates rank : ranks) {
      boolean hasX = hints.longitudeColumn() != null || !rank.x().isEmpty();
      boolean hasY = hints.latitudeColumn() != null || !rank.y().isEmpty();
      if (hasX && hasY) {
        return rank;
      }
    }
    return new Candidates(List.of(), List.of());
  }

  /** Finds a column by the name that the user gave, in any letter case, or gives -1. */
  static int indexOf(List<String> names, String given) {
    int exact = names.indexOf(given);
    for (int i = 0; i < names.size() && exact < 0; i++) {
      if (names.get(i).equalsIgnoreCase(given.strip())) {
        return i;
      }
    }
    return exact;
  }

  /** Returns the columns that have one of the names, or else those that have it as a word. */
  private static List<Integer> matching(List<List<String>> columns, Set<String> usual) {
    List<Integer> whole = new ArrayList<>();
    List<Integer> part = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (usual.contains(String.join("", columns.get(i)))) {
        whole.add(i);
      } else if (!Collections.disjoint(usual, columns.get(i))) {
        part.add(i);
      }
    }
    return whole.isEmpty() ? part : whole;
  }

  private static List<String> words(String name) {
    if (name.length() > 100) {
      return List.of();
    }
    String bare = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    return WORD_BREAK.splitAsStream(bare).map(word -> word.toLowerCase(Locale.ROOT)).toList();
  }
}
