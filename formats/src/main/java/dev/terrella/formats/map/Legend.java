package dev.terrella.formats.map;

import dev.terrella.Explanation;
import dev.terrella.Explanation.Outcome;
import java.text.BreakIterator;
import java.util.Locale;

/** The panel beside the map: the query, its counts, and what each colour means. */
final class Legend {
  static final int WIDTH = 280;

  private static final String FAINT = " font-size=\"12\" fill=\"#66727e\"";

  private final StringBuilder svg = new StringBuilder();
  private final int left;
  private int y = 26;

  Legend(int left) {
    this.left = left;
  }

  void title(String layer, String query) {
    paragraph(layer, " font-size=\"22\" font-weight=\"bold\"", 26, 20, 1);
    paragraph(query, " font-size=\"14\"", 21, 36, 4);
  }

  void counts(Explanation explanation, Candidates candidates) {
    rule();
    row(" font-weight=\"bold\"", 0, "Results", explanation.results());
    row("", 0, "Candidates", explanation.candidates());
    y += 14;
    double x = left;
    for (Outcome outcome : Outcome.values()) {
      double width = WIDTH * (double) candidates.count(outcome) / explanation.candidates();
      if (width > 0) {
        svg.append(
            Svg.format(
                "<rect x=\"%s\" y=\"%d\" width=\"%s\" height=\"10\" fill=\"%s\"/>\n",
                Svg.number(x), y, Svg.number(width), Ink.of(outcome).stroke));
        x += width;
      }
    }
    y += 12;
    for (Outcome outcome : Outcome.values()) {
      row("", 22, name(outcome), candidates.count(outcome));
      svg.append(
          Svg.format(
              "<circle cx=\"%d\" cy=\"%d\" r=\"5\" fill=\"%s\"/>\n",
              left + 7, y - 5, Ink.of(outcome).stroke));
    }
    rule();
  }

  private static String name(Outcome outcome) {
    return switch (outcome) {
      case ACCEPTED_EARLY -> "Accepted early";
      case REJECTED_EARLY -> "Rejected early";
      case ACCEPTED_EXACTLY -> "Accepted by exact test";
      case REJECTED_EXACTLY -> "Rejected by exact test";
    };
  }

  /** Adds a sample of an ink with its meaning. */
  void key(Ink ink, String meaning) {
    y += 24;
    String shape =
        ink == Ink.WINDOW
            ? "<path d=\"m-28-26h56v52h-56zm19 17h18v18h-18z\"/>"
            : "<circle r=\"28\"/>";
    svg.append(Svg.inUnits(left + 7, y - 5, "<g" + ink.attributes() + ">" + shape + "</g>"));
    svg.append(Svg.text(left + 22, y, "", meaning));
  }

  void remarks(String sentences) {
    y += 8;
    paragraph(sentences, FAINT, 17, 44, 3);
  }

  /** Adds two small lines at the foot of the panel. */
  void caption(int bottom, String first, String second) {
    String centred = FAINT + " text-anchor=\"middle\"";
    svg.append(Svg.text(left + WIDTH / 2.0, bottom - 17, centred, first));
    svg.append(Svg.text(left + WIDTH / 2.0, bottom, centred, second));
  }

  private void row(String attributes, int indent, String name, long count) {
    y += 24;
    svg.append(Svg.text(left + indent, y, attributes, name));
    svg.append(
        Svg.text(left + WIDTH, y, attributes + " text-anchor=\"end\"", Svg.format("%,d", count)));
  }

  private void rule() {
    y += 18;
    svg.append(Svg.format("<path d=\"M%d %dh%d\" stroke=\"#dde3e8\"/>\n", left, y, WIDTH));
    y += 4;
  }

  /** Breaks text into lines, and cuts it short if they are too many. */
  private void paragraph(String text, String attributes, int leading, int columns, int lines) {
    BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
    breaks.setText(text);
    for (int start = 0, line = 1; start < text.length() && line <= lines; line++) {
      int end = text.length();
      if (text.codePointCount(start, end) > columns) {
        end = text.offsetByCodePoints(start, columns);
        int gap = breaks.preceding(end + 1);
        end = gap > start && line < lines ? gap : end;
      }
      y += leading;
      String cut = line == lines && end < text.length() ? "…" : "";
      svg.append(Svg.text(left, y, attributes, text.substring(start, end).strip() + cut));
      start = end;
    }
  }

  String svg() {
    return svg.toString();
  }
}
