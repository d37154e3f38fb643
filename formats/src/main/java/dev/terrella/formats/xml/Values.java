package dev.terrella.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.value.Dates;
import dev.terrella.formats.value.DoubleScanner;
import dev.terrella.formats.value.Numbers;
import org.jspecify.annotations.Nullable;

/** The simple types of XML Schema. Text that is not of its type stays text. */
final class Values {
  private Values() {}

  /** Returns NaN for anything but a number. */
  static double number(@Nullable String text) {
    byte[] bytes = text == null ? new byte[0] : text.strip().getBytes(UTF_8);
    DoubleScanner scanner = new DoubleScanner();
    return bytes.length > 0 && scanner.scan(bytes, 0) == bytes.length
        ? scanner.value()
        : Double.NaN;
  }

  static @Nullable Object typed(String text, String type) {
    return switch (type) {
      case "int", "uint", "short", "ushort", "float", "double" -> {
        double number = number(text);
        if (Double.isNaN(number)) {
          yield text.isEmpty() ? null : text;
        }
        yield type.equals("float") || type.equals("double")
            ? (Object) number
            : Numbers.narrowest(text, number);
      }
      case "bool" ->
          text.matches("[01]|true|false")
              ? (Object) text.matches("1|true")
              : text.isEmpty() ? null : text;
      case "dateTime" -> Dates.parseOrKeep(text);
      default -> text;
    };
  }
}
