package dev.terrella.rtree;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Ways to strew boxes over a sphere of radius 1e9. */
enum Scatter {
  EVEN_POINTS,
  CLUSTERS,
  ALL_SIZES,
  FEW_PLACES,
  EQUATOR;

  List<Entry> entries(Random random, int count) {
    List<Entry> entries = new ArrayList<>();
    while (entries.size() < count) {
      entries.add(entry(random, entries.size()));
    }
    return entries;
  }

  Entry entry(Random random, long record) {
    return new Entry(
        box(random),
        random.nextLong(),
        record,
        random.nextDouble(),
        -random.nextDouble(),
        random.nextInt(1 << 16));
  }

  IntBox box(Random random) {
    double x = random.nextGaussian();
    double y = random.nextGaussian();
    double z = random.nextGaussian();
    return switch (this) {
      case EVEN_POINTS -> around(x, y, z, 0);
      case CLUSTERS ->
          around(x + 50 * axis(random), y + 50 * axis(random), z + 50 * axis(random), 1e4);
      case ALL_SIZES -> around(x, y, z, Math.pow(10, random.nextDouble() * 9.5));
      case FEW_PLACES -> around(Math.signum(x), 0, random.nextInt(2), 0);
      case EQUATOR -> around(x, y, 0, 0);
    };
  }

  private static int axis(Random random) {
    return random.nextInt(3) - 1;
  }

  static IntBox widened(IntBox box, double reach) {
    return new IntBox(
        bound(box.minX() - reach),
        bound(box.minY() - reach),
        bound(box.minZ() - reach),
        bound(box.maxX() + reach),
        bound(box.maxY() + reach),
        bound(box.maxZ() + reach));
  }

  private static IntBox around(double x, double y, double z, double reach) {
    double scale = 1e9 / Math.sqrt(x * x + y * y + z * z);
    int px = bound(x * scale);
    int py = bound(y * scale);
    int pz = bound(z * scale);
    return widened(new IntBox(px, py, pz, px, py, pz), reach);
  }

  private static int bound(double value) {
    return (int) Math.max(-IntBox.LIMIT, Math.min(IntBox.LIMIT, value));
  }
}
