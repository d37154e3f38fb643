package dev.terrella.formats.map;

import dev.terrella.Explanation.Outcome;

/** How each thing is drawn. The outcomes' colours differ also to the colour-blind. */
enum Ink {
  LAND("#fbfaf5", 1, "#9db2c2", 0.6, false),
  GRATICULE("none", 1, "#a9bccb", 0.35, false),
  WINDOW("#ffe08a", 0.45, "#7a5210", 1.1, false),
  REACH("none", 1, "#7a5210", 1.1, true),
  INSIDE_CIRCLE("none", 1, "#0a8662", 0.9, false),
  OUTSIDE_CIRCLE("none", 1, "#8a84a3", 0.9, true),
  ACCEPTED_EARLY("#0a9b72", 0.25, "#0a9b72", 0.9, false),
  REJECTED_EARLY("#9b96b3", 0.25, "#9b96b3", 0.9, false),
  ACCEPTED_EXACTLY("#1450b8", 0.14, "#1450b8", 0.9, false),
  REJECTED_EXACTLY("#e2502b", 0.14, "#e2502b", 0.9, false);

  static final String SEA = "#dce9f2";

  private final String fill;
  private final double opacity;
  final String stroke;
  private final double strokePixels;
  private final boolean dashed;

  Ink(String fill, double opacity, String stroke, double strokePixels, boolean dashed) {
    this.fill = fill;
    this.opacity = opacity;
    this.stroke = stroke;
    this.strokePixels = strokePixels;
    this.dashed = dashed;
  }

  static Ink of(Outcome outcome) {
    return valueOf(outcome.name());
  }

  /** Returns the attributes of a group that is drawn in the units of {@link PathData}. */
  String attributes() {
    return Svg.format(
        " class=\"%s\" fill=\"%s\" fill-opacity=\"%s\" stroke=\"%s\"%s%s",
        Svg.word(this),
        fill,
        opacity,
        stroke,
        PathData.width(strokePixels),
        dashed ? " stroke-dasharray=\"12 14\"" : "");
  }
}
