package dev.terrella.query.question;

/** A way to reach a layer's features. */
public enum Way {
  TREE,
  ORDERED_INDEX,
  HASH_INDEX,
  SCAN,

  /** One of the others for each side of an OR. */
  UNION
}
