package dev.terrella.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jetty.util.Fields;
import org.eclipse.jetty.util.UrlEncoded;
import org.jspecify.annotations.Nullable;

/** The names and values of a query string or a form. A bad one is refused by its name. */
public final class Parameters {
  private final Map<String, String> values = new LinkedHashMap<>();

  Parameters(@Nullable String encoded) {
    if (encoded == null) {
      return;
    }
    Fields fields = new Fields(new LinkedHashMap<>());
    try {
      UrlEncoded.decodeUtf8To(encoded, 0, encoded.length(), fields);
    } catch (IllegalArgumentException malformed) {
      throw Refusal.badRequest("the parameters are not percent-encoded UTF-8");
    }
    for (Fields.Field field : fields) {
      if (field.hasMultipleValues()) {
        throw Refusal.badRequest("the parameter '" + field.getName() + "' is given twice");
      }
      values.put(field.getName(), field.getValue());
    }
  }

  /** Returns text as it may stand in a path's segment, or in a query string. */
  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  public Set<String> names() {
    return values.keySet();
  }

  public @Nullable String get(String name) {
    return values.get(name);
  }

  /** Returns the value, or the empty text. */
  public String text(String name) {
    return values.getOrDefault(name, "");
  }

  public String required(String name) {
    String value = values.get(name);
    if (value == null) {
      throw Refusal.badRequest("the parameter '" + name + "' is missing");
    }
    return value;
  }

  /** Returns one of some words, of which the first is the default. */
  public String choice(String name, List<String> words) {
    String value = values.getOrDefault(name, words.get(0));
    if (!words.contains(value)) {
      throw invalid(name, "one of " + String.join(", ", words));
    }
    return value;
  }

  public boolean isTrue(String name) {
    return choice(name, List.of("false", "true")).equals("true");
  }

  /** Returns a whole number, or the greatest long for one beyond that. */
  public long whole(String name, long least, long otherwise) {
    String value = values.get(name);
    if (value == null) {
      return otherwise;
    }
    if (!value.isEmpty() && value.chars().allMatch(c -> c >= '0' && c <= '9')) {
      long number = value.length() > 18 ? Long.MAX_VALUE : Long.parseLong(value);
      if (number >= least) {
        return number;
      }
    }
    throw invalid(name, "a whole number of at least " + least);
  }

  /** Returns the finite numbers between commas, of which there must be one of some counts. */
  public double[] numbers(String name, String wording, Integer... counts) {
    String[] parts = required(name).split(",", -1);
    double[] numbers = new double[parts.length];
    for (int i = 0; i < parts.length; i++) {
      String part = parts[i].strip();
      try {
        // Java would also take a type's letter at the end.
        boolean plain = !part.isEmpty() && part.charAt(part.length() - 1) <= '9';
        numbers[i] = plain ? Double.parseDouble(part) : Double.NaN;
      } catch (NumberFormatException malformed) {
        numbers[i] = Double.NaN;
      }
      if (!Double.isFinite(numbers[i]) || !Arrays.asList(counts).contains(parts.length)) {
        throw invalid(name, wording);
      }
    }
    return numbers;
  }

  public Refusal invalid(String name, String wanted) {
    return Refusal.badRequest(name + " is to be " + wanted + ", not '" + text(name) + "'");
  }
}
