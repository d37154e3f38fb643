package dev.terrella.server.http;

import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * What the user chose.
 *
 * @param names what the Host header may say, beside the server's own address
 * @param origins whose pages may read the replies
 */
public record Settings(
    String host, int port, List<String> names, List<String> origins, Duration timeLimit) {
  public Settings {
    names = lowerCase(names, "[\\w.-]+|\\[[\\da-f:.]+]", "a host's name, such as maps.example.org");
    origins =
        lowerCase(
            origins,
            "\\*|[a-z][a-z+.-]*://[\\w.:\\[\\]-]+",
            "an origin, such as https://example.org");
    if (host.isBlank()) {
      throw new IllegalArgumentException("the host is empty");
    } else if (port < 0 || port > 0xffff) {
      throw new IllegalArgumentException("the port " + port + " is not from 0 to 65535");
    } else if (timeLimit.isNegative() || timeLimit.isZero() || timeLimit.toDays() > 365) {
      throw new IllegalArgumentException("the time limit is to be above 0, and a year at most");
    }
  }

  private static List<String> lowerCase(List<String> given, String form, String wording) {
    List<String> lower = given.stream().map(text -> text.toLowerCase(Locale.ROOT)).toList();
    for (String text : lower) {
      if (!text.matches(form)) {
        throw new IllegalArgumentException("'" + text + "' is not " + wording);
      }
    }
    return lower;
  }
}
