package dev.terrella.sphere.relate;

/** The answer of a test that may not know. */
public enum Verdict {
  YES,
  NO,
  UNSURE
}
