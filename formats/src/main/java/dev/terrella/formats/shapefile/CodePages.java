package dev.terrella.formats.shapefile;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The encoding of a dBASE table, from its .cpg or else from the language byte in its header. */
final class CodePages {
  private static final Pattern LANGUAGE = Pattern.compile("LDID\\W?(\\d{1,3})");

  /** The parts of ISO 8859 that are Latin-1 to Latin-10. */
  private static final int[] LATIN = {1, 2, 3, 4, 9, 10, 13, 14, 15, 16};

  private CodePages() {}

  /** Returns the encoding that a .cpg names, or null if it leaves that to the writer's system. */
  static @Nullable Charset named(@Nullable String cpg) {
    String line = cpg == null ? "" : cpg.lines().findFirst().orElse("").toUpperCase(Locale.ROOT);
    String name =
        line.replace("\"", "")
            .strip()
            .replaceFirst("^((ANSI|OEM|CP|CODE ?PAGE|WINDOWS|WIN|MS|DOS|IBM)[- _:=]*)+", "");
    Matcher language = LANGUAGE.matcher(name);
    if (language.matches()) {
      return ofLanguage(Integer.parseInt(language.group(1)));
    }
    return name.matches("|0|SYSTEM|DEFAULT|LDID.*") ? null : charset(name, line.strip());
  }

  /** Returns the encoding of a language byte, or null. 0x57 stands for the writer's system. */
  static @Nullable Charset ofLanguage(int language) {
    String page = Integer.toString(pageOf(language));
    return page.equals("0") ? null : charset(page, page);
  }

  private static Charset charset(String name, String asWritten) {
    Matcher latin = Pattern.compile("LATIN[- _]?([1-9]|10)").matcher(name);
    String standard =
        latin.matches()
            ? "ISO-8859-" + LATIN[Integer.parseInt(latin.group(1)) - 1]
            : name.replaceFirst("^(65001|UTF[- _]?8.*)$", "UTF-8")
                .replaceFirst("^(?:(?:ISO)?[- _]?8859[- _]?|2859)(\\d+)$", "ISO-8859-$1")
                .replaceFirst("^(SJIS|SHIFT[- _]?JIS)$", "windows-31j")
                .replaceFirst("^(GB[- _]?2312|GBK|936|54936)$", "GB18030")
                .replaceFirst("^BIG[- _]5$", "Big5")
                .replaceFirst("^20866$", "KOI8-R")
                .replaceFirst("^10000$", "x-MacRoman");
    for (String spelling : List.of("windows-" + standard, standard, "cp" + name, asWritten)) {
      try {
        return Charset.forName(spelling);
      } catch (IllegalArgumentException unknown) {
        // The next spelling may do.
      }
    }
    throw new BadFile(
        "the code page "
            + Failures.quote(asWritten)
            + " is unknown; give the encoding with --encoding");
  }

  private static int pageOf(int language) {
    return switch (language) {
      case 0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b -> 437;
      case 0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37 -> 850;
      case 0x03, 0x58, 0x59 -> 1252;
      case 0x08, 0x17, 0x66 -> 865;
      case 0x13, 0x7b -> 932;
      case 0x1c, 0x6c -> 863;
      case 0x1f, 0x22, 0x23, 0x40, 0x64, 0x87 -> 852;
      case 0x24 -> 860;
      case 0x26, 0x65 -> 866;
      case 0x4d, 0x7a -> 936;
      case 0x4e, 0x79 -> 949;
      case 0x4f, 0x78 -> 950;
      case 0x50, 0x7c -> 874;
      case 0x67 -> 861;
      case 0x6a, 0x86 -> 737;
      case 0x6b, 0x88 -> 857;
      case 0x7d -> 1255;
      case 0x7e -> 1256;
      case 0xc8 -> 1250;
      case 0xc9 -> 1251;
      case 0xca -> 1254;
      case 0xcb -> 1253;
      case 0xcc -> 1257;
      default -> 0;
    };
  }
}
