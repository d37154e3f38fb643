package dev.terrella.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Earth;
import dev.terrella.FeatureSource;
import dev.terrella.InvalidDataException;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import dev.terrella.formats.FeatureFiles;
import dev.terrella.formats.Format;
import dev.terrella.formats.ReadOptions;
import dev.terrella.formats.Windows;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;

/** Reads SHAPE and FILE operands, as the flags say. */
final class Shapes {
  static final String STANDARD_INPUT = "-";
  private static final String STANDARD_INPUT_NAME = "standard input";

  final ShapeRules rules;
  private final Earth earth;
  private final ReadOptions options;
  private final boolean hasCrs;
  private final Terminal terminal;

  Shapes(Arguments arguments, Terminal terminal) {
    this.terminal = terminal;
    arguments.refuseTogether(Option.ORIENTED, Option.NO_ORIENTED);
    rules =
        ShapeRules.DEFAULT
            .withStraightEdges("straight".equals(arguments.choice(Option.EDGES)))
            .withOriented(arguments.has(Option.ORIENTED));
    earth = arguments.earth();
    hasCrs = arguments.has(Option.CRS);
    ReadOptions given = ReadOptions.DEFAULT.withNoticeListener(terminal::note);
    for (Option option : Option.values()) {
      String value = arguments.value(option);
      if (value != null) {
        given = with(given, option, value);
      }
    }
    if (arguments.has(Option.EDGES)) {
      given = given.withStraightEdges(rules.straightEdges());
    }
    if (arguments.has(Option.ORIENTED) || arguments.has(Option.NO_ORIENTED)) {
      given = given.withOriented(rules.oriented());
    }
    given = arguments.has(Option.NO_HEADER) ? given.withoutHeader() : given;
    options = arguments.has(Option.NO_IDS) ? given.withoutIds() : given;
  }

  private static ReadOptions with(ReadOptions options, Option option, String value) {
    return switch (option) {
      case INPUT_FORMAT -> options.withFormat(Format.valueOf(value.toUpperCase(Locale.ROOT)));
      case SOURCE_LAYER -> options.withSourceLayer(value);
      case CRS -> options.withCrs(value);
      case ENCODING -> options.withEncoding(charset(value));
      case DELIMITER -> options.withDelimiter(character(option, value));
      case DECIMAL -> options.withDecimalMark(character(option, value));
      case LON -> options.withLongitudeColumn(value);
      case LAT -> options.withLatitudeColumn(value);
      case GEOMETRY -> options.withGeometryColumn(value);
      case ID -> options.withIdField(value);
      default -> options;
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          "unknown encoding '" + name + "'; use a name such as UTF-8, UTF-16LE or windows-1252",
          unknown);
    }
  }

  private static char character(Option option, String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "comma" -> ',';
      case "point" -> '.';
      default -> {
        if (value.length() != 1) {
          throw new IllegalArgumentException(
              option.flag + " is one character, not '" + value + "'");
        }
        yield value.charAt(0);
      }
    };
  }

  static boolean startsAsNumber(String word) {
    int at = word.startsWith("-") || word.startsWith("+") ? 1 : 0;
    at += word.startsWith(".", at) ? 1 : 0;
    return at < word.length() && Character.isDigit(word.charAt(at));
  }

  FeatureSource source(String file) {
    return file.equals(STANDARD_INPUT)
        ? FeatureFiles.read(terminal.in, STANDARD_INPUT_NAME, options)
        : FeatureFiles.read(Path.of(file), options);
  }

  Window window(String shape) {
    if (shape.equals(STANDARD_INPUT)) {
      return Windows.read(terminal.in, STANDARD_INPUT_NAME, options);
    } else if (new File(shape).exists()) {
      return Windows.read(Path.of(shape), options);
    } else if (!isText(shape)) {
      throw new InvalidDataException(
          "'" + Text.clipped(shape, 200) + "' is no file, and not WKT, BOX(...) or CIRCLE(...)");
    } else if (hasCrs) {
      return wellKnownText(shape, "the shape given with --crs");
    }
    return Windows.parse(shape, rules, earth);
  }

  /** As {@link #window}, but WKT is read as a file is, with a notice of what is not kept. */
  Window toStore(String shape) {
    String text = shape.strip().toUpperCase(Locale.ROOT);
    boolean otherForm = text.startsWith("BOX") || text.startsWith("CIRCLE") || startsAsNumber(text);
    return isText(shape) && !otherForm && !hasCrs && !new File(shape).exists()
        ? wellKnownText(shape, "the shape")
        : window(shape);
  }

  private Window wellKnownText(String shape, String name) {
    return Windows.read(
        new ByteArrayInputStream(shape.getBytes(UTF_8)),
        name,
        options.withFormat(Format.WKT),
        rules);
  }

  /** Tells a shape, perhaps a malformed one, from the name of a missing file. */
  private static boolean isText(String shape) {
    String text = shape.strip().toUpperCase(Locale.ROOT);
    return Format.ofFileName(text).isEmpty()
        && (text.contains("(") || text.endsWith("EMPTY") || startsAsNumber(text));
  }
}
