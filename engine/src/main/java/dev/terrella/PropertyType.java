package dev.terrella;

/** The kinds of property value other than null. */
public enum PropertyType {
  /** A {@code String}. */
  TEXT,
  /** A {@code Long}. */
  INTEGER,
  /** A {@code Double} or a {@code BigDecimal}. */
  DECIMAL,
  /** A {@code Boolean}. */
  BOOLEAN,
  /** A {@code LocalDate}. */
  DATE,
  /** A {@code LocalDateTime} or an {@code OffsetDateTime}. */
  DATE_TIME,
  /** A {@code List} or a {@code Map}. */
  NESTED,
  /** A {@code java.util.UUID}. */
  UUID,
  /** A {@code byte[]}. */
  BYTES
}
