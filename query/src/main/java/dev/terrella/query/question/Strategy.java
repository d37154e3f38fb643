package dev.terrella.query.question;

/** Which filters a search uses. */
public enum Strategy {
  AUTO,
  NONE,
  SHRINK,
  HOLE_BOXES,
  PER_CANDIDATE,

  /** The primary filter alone. */
  BOXES_ONLY
}
