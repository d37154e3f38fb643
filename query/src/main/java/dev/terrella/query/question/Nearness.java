package dev.terrella.query.question;

import dev.terrella.sphere.measure.Globe;

/** Asks whether a stored shape is at most a distance from the window. */
public record Nearness(Globe globe, double metres) implements Question {
  @Override
  public Question reversed() {
    return this;
  }
}
