package dev.terrella.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Condition;
import dev.terrella.Earth;
import dev.terrella.Expression;
import dev.terrella.Layer;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import dev.terrella.formats.cql2.JsonSyntax;
import dev.terrella.formats.cql2.Meaning;
import dev.terrella.formats.cql2.Mistake;
import dev.terrella.formats.cql2.Names;
import dev.terrella.formats.cql2.Syntax;
import dev.terrella.formats.cql2.TextSyntax;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.BiFunction;

/**
 * Reads filters in OGC's Common Query Language, CQL2, as text or as JSON. Immutable.
 *
 * <pre>{@code
 * Condition open = Cql2.of(restaurants).condition("open AND rating > 4");
 * }</pre>
 *
 * <p>The geometry is {@code geom} or {@code geometry}, and the id is {@code id}, unless a property
 * has that name. A filter has at most a million characters, and nests at most 100 deep.
 */
public final class Cql2 {
  private static final int MAX_CHARS = 1_000_000;

  private final Names names;
  private final ShapeRules rules;
  private final Earth earth;

  private Cql2(Names names, ShapeRules rules, Earth earth) {
    this.names = names;
    this.rules = Objects.requireNonNull(rules);
    this.earth = Objects.requireNonNull(earth);
  }

  /** Returns a reader that knows the properties that a layer has now, and their types. */
  public static Cql2 of(Layer layer) {
    return new Cql2(
        new Names(layer.properties(), layer.size() == 0), ShapeRules.DEFAULT, Earth.WGS84);
  }

  /** Reads the shapes in filters by other rules than the default. */
  public Cql2 withRules(ShapeRules others) {
    return new Cql2(names, others, earth);
  }

  /** Measures the distances in filters on another surface than WGS84. */
  public Cql2 on(Earth surface) {
    return new Cql2(names, rules, surface);
  }

  /**
   * Reads a filter, which is JSON if it starts with a brace.
   *
   * @throws IllegalArgumentException with the position of the first mistake. It is one to name a
   *     property that the layer lacks, or to compare values that can never be of one type.
   */
  public Condition condition(String filter) {
    return read(filter, Meaning::condition);
  }

  /** As {@link #condition}, for a value such as {@code pop / area} or a property's name. */
  public Expression expression(String text) {
    return read(text, Meaning::expression);
  }

  private <T> T read(String text, BiFunction<Meaning, Syntax, T> build) {
    if (text.length() > MAX_CHARS) {
      throw new IllegalArgumentException(
          "the filter is over the limit of " + MAX_CHARS + " characters");
    }
    try {
      boolean json = text.replace('\ufeff', ' ').stripLeading().startsWith("{");
      Syntax syntax = json ? JsonSyntax.read(text) : TextSyntax.read(text);
      return build.apply(new Meaning(names, this::window, earth), syntax);
    } catch (Mistake mistake) {
      throw new IllegalArgumentException(
          "in the filter at " + place(text, mistake.at) + ": " + mistake.getMessage(), mistake);
    }
  }

  private static String place(String text, int index) {
    int at = Math.min(index, text.length());
    int lineStart = text.lastIndexOf('\n', at - 1) + 1;
    String character = "character " + (text.codePointCount(lineStart, at) + 1);
    long line = text.chars().limit(at).filter(c -> c == '\n').count() + 1;
    return text.strip().indexOf('\n') < 0 && line == 1
        ? character
        : "line " + line + ", " + character;
  }

  private Window window(Syntax.Shape shape) {
    if (!shape.json()) {
      return Windows.parse(shape.text(), rules, earth);
    }
    InputStream json = new ByteArrayInputStream(shape.text().getBytes(UTF_8));
    return Windows.read(
        json, "the geometry", ReadOptions.DEFAULT.withFormat(Format.GEOJSON), rules);
  }
}
