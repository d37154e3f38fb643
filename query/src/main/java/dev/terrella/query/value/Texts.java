package dev.terrella.query.value;

import java.text.Normalizer;
import java.util.Locale;

/** Text with its letter case or its accents taken away, so that it compares without them. */
public final class Texts {
  /** The Japanese voicing marks make other letters, and CQL2 asks that they stay. */
  private static final String NOT_ACCENTS = "\u3099\u309a";

  private Texts() {}

  /** Folds by way of upper case, which makes ß and ss one, and likewise the two sigmas. */
  public static String caseless(String text) {
    String upper = text.toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
    return upper.toLowerCase(Locale.ROOT).replace('ς', 'σ');
  }

  public static String unaccented(String text) {
    StringBuilder bare = new StringBuilder(text.length());
    Normalizer.normalize(text, Normalizer.Form.NFD)
        .codePoints()
        .filter(
            c -> Character.getType(c) != Character.NON_SPACING_MARK || NOT_ACCENTS.indexOf(c) >= 0)
        .forEach(bare::appendCodePoint);
    return Normalizer.normalize(bare, Normalizer.Form.NFC);
  }
}
