package dev.terrella.formats.map;

import dev.terrella.outline.Route;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** Meridians and parallels at round steps, labelled where they leave the frame. */
final class Graticule {

  private static final BigDecimal COARSEST_STEP = BigDecimal.valueOf(15);
  private static final BigDecimal TURN = BigDecimal.valueOf(360);
  private static final int STEPS_FROM_CENTRE = 5;
  private static final int LABEL_INSET_PIXELS = 7;

  private final View view;
  private final Sketch lines;
  private final StringBuilder labels = new StringBuilder();
  private final List<Coordinate> labelled = new ArrayList<>();

  Graticule(View view) {
    this.view = view;
    lines = new Sketch(view);
    double latReach = Math.toDegrees(view.seenRadians());
    double sine = Math.sin(view.seenRadians()) / Math.cos(Math.toRadians(view.lat));
    double lonReach = sine >= 1 ? 180 : Math.toDegrees(Math.asin(sine));
    double south = Math.max(-90, view.lat - latReach);
    double north = Math.min(90, view.lat + latReach);
    for (BigDecimal lon : multiples(view.lon - lonReach, view.lon + lonReach, lonReach)) {
      Coordinate[] trace = line(lon.doubleValue(), south, lon.doubleValue(), north);
      BigDecimal turns = BigDecimal.valueOf(Math.round(lon.doubleValue() / 360));
      label(trace, false, name(lon.subtract(turns.multiply(TURN)), "E", "W"));
    }
    for (BigDecimal lat : multiples(south, north, latReach)) {
      double level = lat.doubleValue();
      label(
          line(view.lon - lonReach, level, view.lon + lonReach, level), true, name(lat, "N", "S"));
    }
  }

  private static List<BigDecimal> multiples(double from, double to, double reach) {
    BigDecimal step = roundNumberUpTo(2.2 * reach / STEPS_FROM_CENTRE).min(COARSEST_STEP);
    List<BigDecimal> multiples = new ArrayList<>();
    for (long i = (long) Math.ceil(from / step.doubleValue()); i * step.doubleValue() < to; i++) {
      multiples.add(step.multiply(BigDecimal.valueOf(i)));
    }
    return multiples;
  }

  /** Returns the greatest 1, 2 or 5 times a power of ten that is at most a positive number. */
  static BigDecimal roundNumberUpTo(double limit) {
    BigDecimal digit = new BigDecimal(limit, new MathContext(1, RoundingMode.DOWN));
    int leading = digit.unscaledValue().intValue();
    return BigDecimal.valueOf(leading >= 5 ? 5 : Math.min(leading, 2), digit.scale());
  }

  private static String name(BigDecimal degrees, String positive, String negative) {
    String number = degrees.abs().stripTrailingZeros().toPlainString();
    boolean unsigned = number.equals("0") || number.equals("180");
    return number + '°' + (unsigned ? "" : degrees.signum() > 0 ? positive : negative);
  }

  private Coordinate[] line(double fromLon, double fromLat, double toLon, double toLat) {
    double[] ends = {fromLon, fromLat, (fromLon + toLon) / 2, (fromLat + toLat) / 2, toLon, toLat};
    Coordinate[] trace =
        Tracer.trace(
            view, new Route(new PackedCoordinateSequence.Double(ends, 2, 0), false, true), 0, 2);
    lines.addLine(trace);
    return trace;
  }

  /** Names a line where it first crosses the left or the bottom of the frame, if there is room. */
  private void label(Coordinate[] trace, boolean left, String name) {
    double half = view.halfPixels;
    for (int i = 1; i < trace.length; i++) {
      Coordinate a = trace[i - 1];
      Coordinate b = trace[i];
      double share = left ? (-half - a.x) / (b.x - a.x) : (half - a.y) / (b.y - a.y);
      Coordinate at = new Coordinate(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y));
      double room = left ? 16 : 7.0 * name.length() + 6;
      if (share >= 0
          && share <= 1
          && Math.abs(left ? at.y : at.x) < half - 30
          && Math.hypot(at.x, at.y) < view.seenPixels()
          && labelled.stream().allMatch(other -> other.distance(at) > room)) {
        labelled.add(at);
        labels.append(
            left
                ? Svg.text(LABEL_INSET_PIXELS, half + at.y - 3, "", name)
                : Svg.text(
                    half + at.x, 2 * half - LABEL_INSET_PIXELS, " text-anchor=\"middle\"", name));
        return;
      }
    }
  }

  String lines() {
    return lines.svg(Ink.GRATICULE.attributes(), 1, Integer.MAX_VALUE);
  }

  /** Returns the labels, in the pixels of the page. */
  String labels() {
    return "<g font-size=\"11\" fill=\"#5c7385\">\n" + labels + "</g>\n";
  }
}
