package dev.terrella.query.question;

/** What is asked of each stored shape and the window. */
public sealed interface Question permits Topology, Nearness {
  /** Returns the same question with the stored shape and the window swapped. */
  Question reversed();
}
