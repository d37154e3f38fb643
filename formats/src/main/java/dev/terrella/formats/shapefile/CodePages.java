package dev.terrella.formats.shapefile;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The encoding of a dBASE table, from its .cpg or else from the language byte in its header. */
final class CodePages {
  /** Stands for whatever the writer's system used, which these days is often UTF-8. */
  static final int ANSI = 0x57;

  private CodePages() {}

  /** Returns the encoding, or null if nothing declares one. */
  static @Nullable Charset of(@Nullable String cpg, int language) {
    String name =
        cpg == null
            ? ""
            : cpg.toUpperCase(Locale.ROOT).replaceFirst("^(ANSI|OEM|CP|WINDOWS)[- _]?", "");
    if (name.isEmpty() || name.equals("SYSTEM") || name.startsWith("LDID")) {
      int page = ofLanguage(language);
      return page == 0 ? null : named(Integer.toString(page));
    }
    return named(name);
  }

  private static Charset named(String name) {
    String standard =
        name.replaceFirst("^(65001|UTF ?8)$", "UTF-8")
            .replaceFirst("^(8859-?|2859)(\\d+)$", "ISO-8859-$2");
    for (String spelling : List.of("windows-" + name, standard, "cp" + name)) {
      try {
        return Charset.forName(spelling);
      } catch (IllegalArgumentException unknown) {
        // The next spelling may do.
      }
    }
    throw new BadFile(
        "the code page " + Failures.quote(name) + " is unknown; give the encoding with --encoding");
  }

  private static int ofLanguage(int language) {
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
