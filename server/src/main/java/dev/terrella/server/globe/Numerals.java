package dev.terrella.server.globe;

import dev.terrella.server.json.Json;

/** A flat JSON array of numbers, with no more decimals than a picture needs. */
final class Numerals implements Json.Text {
  private final StringBuilder text = new StringBuilder();
  private final int decimals;
  private final long unit;

  Numerals(int decimals) {
    this.decimals = decimals;
    unit = (long) Math.pow(10, decimals);
  }

  Numerals position(double lon, double lat) {
    degrees(lon);
    degrees(lat);
    return this;
  }

  void whole(long number) {
    text.append(number).append(',');
  }

  private void degrees(double value) {
    long scaled = Math.round(Math.abs(value) * unit);
    text.append(value < 0 ? "-" : "").append(scaled / unit);
    // The leading 1 holds the fraction's zeros, and becomes the point.
    text.append(unit + scaled % unit).setCharAt(text.length() - decimals - 1, '.');
    text.append(',');
  }

  @Override
  public void appendTo(StringBuilder out) {
    out.append('[').append(text, 0, Math.max(0, text.length() - 1)).append(']');
  }
}
