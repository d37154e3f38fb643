package dev.terrella.tests.properties;

import java.util.List;
import java.util.SplittableRandom;

/** The random choices of one try. Its seed alone repeats the try. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int times) {
    return below(times) == 0;
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Returns a number whose logarithm is uniform. */
  double scale(double low, double high) {
    return Math.exp(between(Math.log(low), Math.log(high)));
  }

  int sign() {
    return oneIn(2) ? 1 : -1;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  double pick(double... choices) {
    return choices[below(choices.length)];
  }
}
