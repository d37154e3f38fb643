package dev.terrella.sphere.codec;

import dev.terrella.sphere.shape.Coordinates;
import java.nio.ByteBuffer;

/** Coordinates as ints of 1e-7 degrees where that loses no bit, and as doubles where it would. */
final class Pairs {
  private Pairs() {}

  static boolean canScale(double[] values) {
    for (double value : values) {
      long back = Double.doubleToRawLongBits(scale(value) / Coordinates.SCALE);
      if (back != Double.doubleToRawLongBits(value)) {
        return false;
      }
    }
    return true;
  }

  private static int scale(double value) {
    return (int) Math.rint(value * Coordinates.SCALE);
  }

  static int bytesEach(boolean scaled) {
    return scaled ? Integer.BYTES : Double.BYTES;
  }

  static void write(ByteBuffer to, double[] values, boolean scaled) {
    for (double value : values) {
      if (scaled) {
        to.putInt(scale(value));
      } else {
        to.putDouble(value);
      }
    }
  }

  static double read(ByteBuffer from, int at, boolean scaled) {
    return scaled ? from.getInt(at) / Coordinates.SCALE : from.getDouble(at);
  }
}
