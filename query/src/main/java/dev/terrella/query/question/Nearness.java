package dev.terrella.query.question;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.measure.Globe;

/** Asks whether a stored shape is at most a distance from the window. */
public record Nearness(Globe globe, double metres) implements Question {
  @Override
  public Question reversed() {
    return this;
  }

  /** Returns a chord such that points farther apart are beyond the distance. */
  public double chordSurelyBeyond() {
    return globe.chordSurelyBeyond(metres);
  }

  /** Returns a circle that holds all that is within the distance of another. */
  public Cap reachOf(Cap cap) {
    return cap.withChord(cap.chord() + chordSurelyBeyond());
  }
}
