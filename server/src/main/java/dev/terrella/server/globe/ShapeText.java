package dev.terrella.server.globe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The form of a text that {@code Windows.parse} has accepted.
 *
 * @param words the numbers of a point or a box, or a circle's centre and its radius
 */
record ShapeText(Form form, List<String> words) {
  enum Form {
    WELL_KNOWN,
    POINT,
    BOX,
    CIRCLE
  }

  static ShapeText of(String shape) {
    String text = shape.strip();
    String inside = text.substring(text.indexOf('(') + 1).replace(")", "").strip();
    if (text.regionMatches(true, 0, "CIRCLE", 0, 6)) {
      int comma = inside.lastIndexOf(',');
      List<String> words = new ArrayList<>(words(inside.substring(0, comma)));
      words.add(inside.substring(comma + 1).strip());
      return new ShapeText(Form.CIRCLE, words);
    } else if (text.regionMatches(true, 0, "BOX", 0, 3) || !Character.isLetter(text.charAt(0))) {
      List<String> words = words(inside);
      return new ShapeText(words.size() == 2 ? Form.POINT : Form.BOX, words);
    }
    return new ShapeText(Form.WELL_KNOWN, List.of());
  }

  private static List<String> words(String text) {
    return Stream.of(text.split("[\\s,]+", -1)).filter(word -> !word.isEmpty()).toList();
  }
}
