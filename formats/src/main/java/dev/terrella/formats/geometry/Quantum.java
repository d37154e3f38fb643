package dev.terrella.formats.geometry;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.value.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grid that TopoJSON and Esri JSON count positions on, each as a step from the one before. */
public record Quantum(double scaleX, double scaleY, double originX, double originY) {
  /** Reads a "transform" member. */
  public static Quantum of(@Nullable Object transform) {
    boolean downward = "upperLeft".equals(Json.member(transform, "originPosition"));
    return new Quantum(
        number(transform, "scale", 0),
        number(transform, "scale", 1) * (downward ? -1 : 1),
        number(transform, "translate", 0),
        number(transform, "translate", 1));
  }

  private static double number(@Nullable Object transform, String name, int axis) {
    if (Json.member(transform, name) instanceof List<?> pair
        && pair.size() > axis
        && pair.get(axis) instanceof Number number) {
      return number.doubleValue();
    }
    throw new BadFile("the 'transform' needs two numbers in its '" + name + "'");
  }

  /** Turns steps into positions, in place, and returns them. */
  public double[] place(double[] steps) {
    double x = 0;
    double y = 0;
    for (int i = 0; i < steps.length; i += 2) {
      x += steps[i];
      y += steps[i + 1];
      steps[i] = x * scaleX + originX;
      steps[i + 1] = y * scaleY + originY;
    }
    return steps;
  }
}
