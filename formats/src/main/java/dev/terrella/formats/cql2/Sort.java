package dev.terrella.formats.cql2;

import dev.terrella.PropertyType;
import java.util.UUID;

/** The sorts of value that a filter tells apart. */
enum Sort {
  BOOLEAN("true or false"),
  NUMBER("a number"),
  TEXT("text"),
  TIME("a date or a time"),
  DURATION("a length of time"),
  NESTED("a list"),
  UUID("a UUID"),
  BYTES("bytes");

  final String wording;

  Sort(String wording) {
    this.wording = wording;
  }

  static Sort of(PropertyType type) {
    return switch (type) {
      case INTEGER, DECIMAL -> NUMBER;
      case DATE, DATE_TIME -> TIME;
      case TEXT, BOOLEAN, NESTED, UUID, BYTES -> valueOf(type.name());
    };
  }
}
