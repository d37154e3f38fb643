package dev.terrella.layer;

import java.util.List;

/** A layer that should be there is not, or the other way round. A handle makes it public. */
public final class LayerNameException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MOST_NAMES_LISTED = 20;

  private final boolean exists;

  private LayerNameException(String message, boolean exists) {
    super(message);
    this.exists = exists;
  }

  public static LayerNameException taken(String name) {
    return new LayerNameException("there is already a layer '" + name + "'", true);
  }

  public static LayerNameException missing(String name, List<String> names) {
    int listed = Math.min(names.size(), MOST_NAMES_LISTED);
    String others =
        names.isEmpty()
            ? "the database has no layers"
            : "the layers are "
                + String.join(", ", names.subList(0, listed))
                + (listed < names.size() ? " and " + (names.size() - listed) + " more" : "");
    return new LayerNameException("there is no layer '" + name + "'; " + others, false);
  }

  public boolean exists() {
    return exists;
  }
}
