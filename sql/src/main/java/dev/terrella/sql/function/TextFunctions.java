package dev.terrella.sql.function;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.sql.value.Json;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.Texts;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Text, patterns and JSON. Places and lengths count characters, from 1. */
final class TextFunctions {
  private static final int LONGEST = 64 << 20;

  private TextFunctions() {}

  static void addTo(Functions table) {
    table.add("||(any, any) text", a -> Texts.of(a.value(0)) + Texts.of(a.value(1)));
    table.addTakingNulls("concat(any...) text", a -> joined(a, 0, ""));
    table.addTakingNulls(
        "concat_ws(text, any...) text", a -> a.orNull(0) == null ? null : joined(a, 1, a.text(0)));
    table.add("length char_length character_length(text) bigint", a -> (long) length(a.text(0)));
    table.add("length octet_length(bytea) bigint", a -> (long) ((byte[]) a.value(0)).length);
    table.add("octet_length(text) bigint", a -> (long) a.text(0).getBytes(UTF_8).length);
    table.add("lower(text) text", a -> a.text(0).toLowerCase(Locale.ROOT));
    table.add("upper(text) text", a -> a.text(0).toUpperCase(Locale.ROOT));
    table.add(
        "initcap(text) text",
        a ->
            Patterns.regex("(?<![\\p{L}\\p{N}])\\p{L}")
                .matcher(a.text(0).toLowerCase(Locale.ROOT))
                .replaceAll(first -> first.group().toUpperCase(Locale.ROOT)));
    table.add("substring substr(text, bigint, bigint?) text", TextFunctions::substring);
    table.add(
        "left(text, bigint) text",
        a -> slice(a.text(0), 0, a.small(1) < 0 ? length(a.text(0)) + a.small(1) : a.small(1)));
    table.add(
        "right(text, bigint) text",
        a ->
            slice(
                a.text(0), a.small(1) < 0 ? -a.small(1) : length(a.text(0)) - a.small(1), LONGEST));
    table.add("btrim trim(text, text?) text", a -> trimmed(a, true, true));
    table.add("ltrim(text, text?) text", a -> trimmed(a, true, false));
    table.add("rtrim(text, text?) text", a -> trimmed(a, false, true));
    table.add("lpad(text, bigint, text?) text", a -> padding(a) + slice(a.text(0), 0, a.small(1)));
    table.add("rpad(text, bigint, text?) text", a -> slice(a.text(0), 0, a.small(1)) + padding(a));
    table.add("repeat(text, bigint) text", a -> repeated(a.text(0), a.small(1)));
    table.add("reverse(text) text", a -> new StringBuilder(a.text(0)).reverse().toString());
    table.add(
        "replace(text, text, text) text",
        a -> a.text(1).isEmpty() ? a.text(0) : a.text(0).replace(a.text(1), a.text(2)));
    table.add(
        "strpos position(text, text) bigint",
        a -> {
          int at = a.text(0).indexOf(a.text(1));
          return at < 0 ? 0L : a.text(0).codePointCount(0, at) + 1L;
        });
    table.add("starts_with(text, text) boolean", a -> a.text(0).startsWith(a.text(1)));
    table.add(
        "split_part(text, text, bigint) text",
        a -> {
          List<String> parts = split(a.text(0), a.text(1));
          int at = a.small(2) < 0 ? parts.size() + a.small(2) : a.small(2) - 1;
          return at < 0 || at >= parts.size() ? "" : parts.get(at);
        });
    table.add("string_to_array(text, text) text[]", a -> split(a.text(0), a.text(1)));
    table.add(
        "array_to_string(same[], text) text",
        a ->
            a.list(0).stream()
                .filter(Objects::nonNull)
                .map(Texts::of)
                .collect(Collectors.joining(a.text(1))));
    table.add(
        "ascii(text) bigint", a -> a.text(0).isEmpty() ? 0L : (long) a.text(0).codePointAt(0));
    table.add("chr(bigint) text", a -> Character.toString(a.small(0)));
    table.add(
        "encode(bytea, text) text",
        a ->
            isHex(a.text(1))
                ? HexFormat.of().formatHex((byte[]) a.value(0))
                : Base64.getEncoder().encodeToString((byte[]) a.value(0)));
    table.add(
        "decode(text, text) bytea",
        a ->
            isHex(a.text(1))
                ? HexFormat.of().parseHex(a.text(0))
                : Base64.getMimeDecoder().decode(a.text(0)));
    table.add("gen_random_uuid() uuid", a -> UUID.randomUUID());

    table.add(
        "like(text, text, text?) boolean",
        a -> Patterns.like(a.text(1), escape(a), false).matcher(a.text(0)).matches());
    table.add(
        "ilike(text, text, text?) boolean",
        a -> Patterns.like(a.text(1), escape(a), true).matcher(a.text(0)).matches());
    table.add(
        "~ regexp_like(text, text) boolean", a -> Patterns.search(a.text(1), a.text(0)).find());
    table.add("!~(text, text) boolean", a -> !Patterns.search(a.text(1), a.text(0)).find());
    table.add(
        "substring(text, text) text",
        a -> {
          Matcher found = Patterns.search(a.text(1), a.text(0));
          return found.find() ? found.group(Math.min(1, found.groupCount())) : null;
        });
    table.add(
        "~*(text, text) boolean", a -> Patterns.search("(?iu)" + a.text(1), a.text(0)).find());
    table.add("regexp_replace(text, text, text, text?) text", TextFunctions::regexReplace);

    table.add("->(text, any) text", a -> member(a).map(Json::text).orElse(null));
    table.add(
        "->>(text, any) text",
        a ->
            member(a)
                .map(member -> member instanceof String text ? text : Json.text(member))
                .orElse(null));
  }

  private static String joined(Arguments a, int from, String between) {
    return IntStream.range(from, a.size())
        .filter(i -> a.orNull(i) != null)
        .mapToObj(i -> Texts.of(a.value(i)))
        .collect(Collectors.joining(between));
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static String slice(String text, long from, long to) {
    int length = length(text);
    int start = (int) Math.max(0, Math.min(length, from));
    int end = (int) Math.max(start, Math.min(length, to));
    return text.substring(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end));
  }

  private static String substring(Arguments a) {
    if (a.size() > 2 && a.whole(2) < 0) {
      throw SqlError.State.BAD_VALUE.error("the length of a substring cannot be negative");
    }
    return slice(
        a.text(0), a.small(1) - 1L, a.size() > 2 ? a.small(1) - 1L + a.small(2) : Long.MAX_VALUE);
  }

  private static String trimmed(Arguments a, boolean start, boolean end) {
    String text = a.text(0);
    String unwanted = a.size() > 1 ? a.text(1) : " ";
    int from = 0;
    int to = text.length();
    while (start && from < to && unwanted.indexOf(text.codePointAt(from)) >= 0) {
      from = text.offsetByCodePoints(from, 1);
    }
    while (end && to > from && unwanted.indexOf(text.codePointBefore(to)) >= 0) {
      to = text.offsetByCodePoints(to, -1);
    }
    return text.substring(from, to);
  }

  private static String padding(Arguments a) {
    String fill = a.size() > 2 ? a.text(2) : " ";
    int missing = Math.max(0, a.small(1)) - length(a.text(0));
    return fill.isEmpty() ? "" : slice(repeated(fill, missing / length(fill) + 1), 0, missing);
  }

  private static String repeated(String text, int times) {
    if ((long) text.length() * times > LONGEST) {
      throw SqlError.State.OUT_OF_RANGE.error(
          "the text would have more than " + LONGEST + " characters");
    }
    return text.repeat(Math.max(0, times));
  }

  private static List<String> split(String text, String separator) {
    return separator.isEmpty()
        ? List.of(text)
        : List.of(Patterns.regex(Pattern.quote(separator)).split(text, -1));
  }

  private static boolean isHex(String encoding) {
    if (!encoding.equalsIgnoreCase("hex") && !encoding.equalsIgnoreCase("base64")) {
      throw SqlError.State.BAD_VALUE.error(
          "the encodings are 'hex' and 'base64', not " + SqlError.quote(encoding));
    }
    return encoding.equalsIgnoreCase("hex");
  }

  private static String escape(Arguments a) {
    return a.size() > 2 ? a.text(2) : "\\";
  }

  private static String regexReplace(Arguments a) {
    String flags = a.size() > 3 ? a.text(3) : "";
    if (!flags.matches("[gi]*")) {
      throw SqlError.State.BAD_VALUE.error(
          "the flags of regexp_replace are g and i, not " + SqlError.quote(flags));
    }
    Matcher matcher = Patterns.search((flags.contains("i") ? "(?iu)" : "") + a.text(1), a.text(0));
    // PostgreSQL's \1 is Java's $1.
    String replacement =
        Patterns.regex("\\\\.?|\\$")
            .matcher(a.text(2))
            .replaceAll(
                mark ->
                    Matcher.quoteReplacement(
                        switch (mark.group()) {
                          case "\\&" -> "$0";
                          case "\\\\" -> "\\\\";
                          default ->
                              mark.group().matches("\\\\[1-9]")
                                  ? "$" + mark.group().charAt(1)
                                  : "\\" + mark.group();
                        }));
    try {
      return flags.contains("g")
          ? matcher.replaceAll(replacement)
          : matcher.replaceFirst(replacement);
    } catch (IndexOutOfBoundsException e) {
      throw SqlError.State.BAD_VALUE.error(
          "the replacement names a group that the pattern lacks", e);
    }
  }

  private static Optional<Object> member(Arguments a) {
    Object json = Json.parse(a.text(0));
    if (json instanceof List<?> items && a.value(1) instanceof Long index) {
      long at = index < 0 ? items.size() + index : index;
      return at < 0 || at >= items.size()
          ? Optional.empty()
          : Optional.ofNullable(items.get((int) at));
    }
    return json instanceof Map<?, ?> members
        ? Optional.ofNullable(members.get(a.value(1)))
        : Optional.empty();
  }
}
