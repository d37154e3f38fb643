package dev.terrella.formats.io;

import dev.terrella.InvalidDataException;
import dev.terrella.TerrellaException;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipException;

/** Words failures as one line each. */
public final class Failures {
  private static final int QUOTED_CHARS = 60;
  private static final int LISTED_NAMES = 20;

  private Failures() {}

  /** Returns the error for a failure that ends the reading at this place. */
  public static TerrellaException reading(String place, Exception failure) {
    return failure instanceof TerrellaException worded
        ? worded
        : new InvalidDataException(place + ": " + reason(failure), failure);
  }

  /** Returns the cause of a failure, without the name of a Java class. */
  public static String reason(Exception failure) {
    String message = failure.getMessage() == null ? "" : oneLine(failure.getMessage());
    if (failure instanceof BadRow || failure instanceof BadFile) {
      return message;
    } else if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return reason(wrapper.getCause());
    } else if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    } else if (failure instanceof EOFException) {
      return "the file ends too soon; it may have been cut short";
    } else if (failure instanceof CharacterCodingException) {
      return "the text is not valid in its encoding; give the right one with --encoding";
    } else if (failure instanceof ZipException) {
      return "the compressed data is damaged (" + message + ")";
    } else if (failure instanceof BufferUnderflowException
        || failure instanceof IndexOutOfBoundsException) {
      return "the file is damaged: a length or an offset points outside its record";
    } else if (failure instanceof IOException && !message.isEmpty()) {
      return message;
    }
    return "the file is damaged";
  }

  /** Returns a user's text in quotes, cut short if it is long. */
  public static String quote(String text) {
    boolean cut = text.length() > QUOTED_CHARS;
    return "'" + oneLine(cut ? text.substring(0, QUOTED_CHARS) + "..." : text) + "'";
  }

  /** Returns the first of some names, each in quotes. */
  public static String list(List<String> names) {
    return names.stream().limit(LISTED_NAMES).map(Failures::quote).collect(Collectors.joining(", "))
        + (names.size() > LISTED_NAMES ? " and " + (names.size() - LISTED_NAMES) + " more" : "");
  }

  /** Replaces line breaks and whatever else could steer a terminal. */
  public static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }
}
