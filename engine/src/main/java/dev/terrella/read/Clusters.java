package dev.terrella.read;

import dev.terrella.Overview;
import dev.terrella.query.table.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Adds up features by the cell of a 3-D grid that each is in, in the R-tree's steps. The cells grow
 * whenever too many are in use, so that neither the search nor its result grows with a layer.
 */
final class Clusters {
  /** This leaves about two thirds of the cells. */
  private static final double GROWTH = 1.25;

  private static final int FIELDS = 4;

  private final int most;

  /** Open addressing: a cell's key, and its place among the sums plus one. */
  private final long[] keys;

  private final int[] places;

  /** For each cell, the sums of x, y and z, and the count. */
  private final double[] sums;

  private int size;
  private double sideSteps;
  private double perStep;

  Clusters(double sideSteps, int most) {
    this.most = most;
    keys = new long[Integer.highestOneBit(most + 1) * 4];
    places = new int[keys.length];
    sums = new double[FIELDS * (most + 1)];
    setSide(sideSteps);
  }

  private void setSide(double steps) {
    sideSteps = steps;
    perStep = 1 / steps;
  }

  double sideSteps() {
    return sideSteps;
  }

  void add(double x, double y, double z, double count) {
    put(x, y, z, count);
    while (size > most) {
      coarsen();
    }
  }

  /** Rewrites the sums in place: no cell moves to a place that has yet to be read. */
  private void coarsen() {
    int before = size;
    size = 0;
    setSide(sideSteps * GROWTH);
    Arrays.fill(places, 0);
    for (int at = 0; at < FIELDS * before; at += FIELDS) {
      double count = sums[at + 3];
      put(sums[at] / count, sums[at + 1] / count, sums[at + 2] / count, count);
    }
  }

  private void put(double x, double y, double z, double count) {
    // A key is a hash of 64 bits. Should two cells share one, a dot would be misplaced.
    long key = mixed(mixed(mixed(cell(x)) + cell(y)) + cell(z));
    int slot = (int) key & (keys.length - 1);
    while (places[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    if (places[slot] == 0) {
      keys[slot] = key;
      Arrays.fill(sums, FIELDS * size, FIELDS * size + FIELDS, 0);
      places[slot] = ++size;
    }
    int at = FIELDS * (places[slot] - 1);
    sums[at] += x * count;
    sums[at + 1] += y * count;
    sums[at + 2] += z * count;
    sums[at + 3] += count;
  }

  /** Counts from beyond the globe, so that one cell can hold it all. */
  private long cell(double steps) {
    return (long) ((steps + 1.01 * Grid.STEPS) * perStep);
  }

  private static long mixed(long value) {
    long product = value * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 32);
  }

  List<Overview.Cluster> toList() {
    List<Overview.Cluster> clusters = new ArrayList<>(size);
    for (int at = 0; at < FIELDS * size; at += FIELDS) {
      double lon = Math.atan2(sums[at + 1], sums[at]);
      double lat =
          Math.atan2(sums[at + 2], Math.sqrt(sums[at] * sums[at] + sums[at + 1] * sums[at + 1]));
      clusters.add(
          new Overview.Cluster(Math.toDegrees(lon), Math.toDegrees(lat), (long) sums[at + 3]));
    }
    return clusters;
  }
}
