package dev.terrella.formats.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Notices;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the text of a dBASE table. Its declaration is often missing or left over from another
 * program, so where the bytes speak against it, the user is told. Thread-safe.
 */
final class DbfText {
  private final @Nullable Charset charset;
  private final boolean surelyUtf8;
  private final Notices notices;

  /**
   * Shows whether a table's text is UTF-8, as text in another encoding hardly ever is by chance.
   */
  static final class Evidence {
    private static final int ENOUGH_CELLS = 100;

    private int valid;
    private boolean invalid;

    void add(byte[] bytes, int from, int to, boolean full) {
      int end = from;
      while (end < to && bytes[end] >= 0) {
        end++;
      }
      if (end < to) {
        end = full ? withoutCutCharacter(bytes, from, to) : to;
        String text = new String(bytes, from, end - from, UTF_8);
        invalid |= text.indexOf(0xfffd) >= 0;
        valid += text.length() < end - from ? 1 : 0;
      }
    }

    boolean isEnough() {
      return invalid || valid >= ENOUGH_CELLS;
    }

    boolean showsUtf8() {
      return !invalid && valid > 0;
    }
  }

  DbfText(@Nullable String cpg, int language, Evidence evidence, Input input) {
    notices = input.notices();
    Charset given = input.hints().encoding();
    Charset named = given != null ? given : CodePages.named(cpg);
    Charset implied = named != null ? named : CodePages.ofLanguage(language);
    boolean contradicted =
        given == null && evidence.showsUtf8() && implied != null && !implied.equals(UTF_8);
    // Two bytes of an East Asian encoding do pass for UTF-8 by chance.
    if (contradicted && named == null && (evidence.isEnough() || isOneByte(implied))) {
      notices.add(
          ("the .dbf's header says " + implied + ", but its text is UTF-8 and is read as that;")
              + " if that is wrong, give --encoding");
      implied = UTF_8;
    } else if (contradicted) {
      notices.add(
          ("the text is read as " + implied + ", as declared, but looks like UTF-8;")
              + " if it is, give --encoding UTF-8");
    }
    charset = UTF_8.equals(implied) ? null : implied;
    surelyUtf8 = charset == null && evidence.showsUtf8();
  }

  private static boolean isOneByte(@Nullable Charset charset) {
    return charset != null && charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
  }

  /** Decodes a cell, which fills its field if it is {@code full}. */
  String decode(byte[] bytes, int from, int to, boolean full) {
    if (charset == null) {
      int end = full && surelyUtf8 ? withoutCutCharacter(bytes, from, to) : to;
      if (end < to) {
        notices.add("where a field's width cuts a character in two, that character is left out");
      }
      return Encodings.decode(bytes, from, end, notices);
    }
    String text = new String(bytes, from, to - from, charset);
    if (text.indexOf(0xfffd) >= 0) {
      notices.add(
          "some text is not valid " + charset + "; give the right encoding with --encoding");
    }
    return text;
  }

  /** Writers cut text to the width of its field in bytes. */
  private static int withoutCutCharacter(byte[] bytes, int from, int to) {
    int lead = to - 1;
    while (lead > from && lead > to - 4 && (bytes[lead] & 0xc0) == 0x80) {
      lead--;
    }
    int needed = lead < from ? 0 : Integer.numberOfLeadingZeros(~bytes[lead] << 24);
    return needed >= 2 && needed <= 4 && to - lead < needed ? lead : to;
  }
}
