package dev.terrella.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SchemaTest {
  private static Arbitrary<String> text() {
    return Arbitraries.of('a', '\0', 'é', '한', '€', '\ud83d', '\ude00', '\uffff')
        .array(char[].class)
        .ofMaxSize(6)
        .map(String::new);
  }

  @Provide
  Arbitrary<Map<String, Object>> properties() {
    Arbitrary<Object> scalar =
        Arbitraries.oneOf(
            text(),
            Arbitraries.longs(),
            Arbitraries.longs().map(Double::longBitsToDouble),
            Arbitraries.bigDecimals().ofScale(20),
            Arbitraries.of(true, false, -0.0, LocalDate.MIN, LocalDateTime.MAX, OffsetDateTime.MIN),
            Arbitraries.integers()
                .map(s -> Instant.ofEpochSecond(s, 7).atOffset(ZoneOffset.ofHours(-3))),
            Arbitraries.just(null));
    Arbitrary<Object> value =
        Arbitraries.recursive(
            () -> scalar,
            inner ->
                Arbitraries.oneOf(
                    inner.list().ofMaxSize(3), Arbitraries.maps(text(), inner).ofMaxSize(3)),
            0,
            3);
    return Arbitraries.maps(Arbitraries.oneOf(text(), text().map(s -> s.repeat(100))), value)
        .ofMaxSize(8);
  }

  private static byte[] write(Schema schema, Map<String, ?> properties) {
    ByteSink out = new ByteSink();
    schema.write(out, EncodedProperties.of(properties));
    return out.toArray();
  }

  private static Map<String, Object> roundTrip(Map<String, ?> properties) {
    Schema schema = new Schema();
    byte[] record = write(schema, properties);
    ByteSink catalogue = new ByteSink();
    schema.encode(catalogue);
    return Schema.decode(new ByteSource(catalogue.toArray())).read(new ByteSource(record));
  }

  @Property(seed = "31", tries = 200)
  void propertiesComeBackWithTheirTypesAndOrder(@ForAll("properties") Map<String, Object> given) {
    assertEquals(List.copyOf(given.entrySet()), List.copyOf(roundTrip(given).entrySet()));
  }

  @Property(seed = "32", tries = 200)
  void eachPropertyIsFoundInPlace(@ForAll("properties") Map<String, Object> given) {
    Schema schema = new Schema();
    write(schema, Map.of("elsewhere", 1));
    byte[] record = write(schema, given);
    byte[] other = ValueKeys.of("other");
    given.forEach(
        (name, value) -> {
          byte[] key = ValueKeys.of(value);
          assertArrayEquals(key, schema.column(name).key(new ByteSource(record)));
          assertTrue(schema.column(name).matches(new ByteSource(record), List.of(other, key)));
          assertFalse(schema.column(name).matches(new ByteSource(record), List.of(other)));
        });
    assertNull(schema.column("elsewhere").key(new ByteSource(record)));
    assertNull(schema.column("nowhere").key(new ByteSource(record)));
  }

  @Example
  void namesPastTheSchemasLimitAreStillKept() {
    Map<String, Object> wide = new LinkedHashMap<>();
    for (long i = 0; i < 5000; i++) {
      wide.put("p" + i, i);
    }
    assertEquals(wide, roundTrip(wide));
    Schema schema = new Schema();
    write(schema, wide);
    for (int first = 0; first < 4990; first += 7) {
      Map<String, Object> few = new LinkedHashMap<>();
      for (long i = first; i < first + 1 + first % 10; i++) {
        few.put("p" + i, i % 2 == 0 ? i << i % 60 : "x".repeat((int) i % 200));
      }
      byte[] record = write(schema, few);
      for (int i = first - 1; i < first + 11; i++) {
        assertEquals(few.get("p" + i), schema.column("p" + i).value(new ByteSource(record)));
      }
    }
  }

  @Example
  void narrowerTypesAreWidened() {
    BigInteger huge = BigInteger.ONE.shiftLeft(63);
    assertEquals(
        Map.of(
            "v",
            List.of(
                1L,
                2L,
                0.5,
                10L,
                new BigDecimal(huge),
                "c",
                Instant.EPOCH.atOffset(ZoneOffset.UTC))),
        roundTrip(
            Map.of("v", List.of((byte) 1, 2, 0.5f, BigInteger.TEN, huge, 'c', Instant.EPOCH))));
  }

  @Example
  void whatCannotBeStoredIsRefusedByName() {
    List<Object> endless = new ArrayList<>();
    endless.add(endless);
    assertEquals("property 'p': lists and maps nest deeper than the limit of 64", refusal(endless));
    assertEquals("property 'p': the type int[] cannot be stored", refusal(new int[1]));
    assertEquals("property 'p': the name 1 is not a string", refusal(Map.of(1, 2)));
    assertEquals(
        "property 'p': the properties are over the limit of 64 MB for a feature",
        refusal(Collections.nCopies(65, "x".repeat(1 << 20))));
  }

  private static String refusal(Object value) {
    Map<String, Object> properties = Map.of("p", value);
    return assertThrows(UnstorableException.class, () -> EncodedProperties.of(properties))
        .getMessage();
  }
}
