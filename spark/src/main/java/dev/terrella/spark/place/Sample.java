package dev.terrella.spark.place;

import dev.terrella.GlobeBox;
import dev.terrella.Window;
import org.jspecify.annotations.Nullable;

/** An item that stands for several. */
public final class Sample {
  /** Where the rows with no shape are taken to be: the middle of the Earth, which no others are. */
  public static final GlobeBox NOWHERE = new GlobeBox(0, 0, 0, 0, 0, 0);

  static final int NUMBERS = 11;

  public final GlobeBox box;

  /** How far from its box its partners may be. */
  final double gap;

  /** A point of the shape, if that was asked for. */
  public final double lon;

  public final double lat;

  final int side;

  /** How many it stands for. */
  final double rows;

  /** The work of all those, in which a point counts about one. */
  double weight;

  Sample(double[] numbers, int at, int side) {
    box =
        new GlobeBox(
            numbers[at],
            numbers[at + 1],
            numbers[at + 2],
            numbers[at + 3],
            numbers[at + 4],
            numbers[at + 5]);
    gap = numbers[at + 6];
    lon = numbers[at + 7];
    lat = numbers[at + 8];
    rows = numbers[at + 9];
    weight = numbers[at + 10];
    this.side = side;
  }

  static double[] numbers(
      GlobeBox box, double gap, double lon, double lat, double rows, double weight) {
    return new double[] {
      box.minX(),
      box.minY(),
      box.minZ(),
      box.maxX(),
      box.maxY(),
      box.maxZ(),
      gap,
      lon,
      lat,
      rows,
      weight
    };
  }

  public static GlobeBox boxOf(@Nullable Window window) {
    return window == null ? NOWHERE : window.globeBox().orElse(NOWHERE);
  }

  double centre(int axis) {
    return (Cells.min(box, axis) + Cells.max(box, axis)) / 2;
  }

  double size() {
    return box.maxX() - box.minX() + box.maxY() - box.minY() + box.maxZ() - box.minZ();
  }
}
