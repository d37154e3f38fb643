package dev.terrella.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class KeysTest {
  private static int order(byte[] a, byte[] b) {
    return Integer.signum(Arrays.compareUnsigned(a, b));
  }

  private static boolean match(Object a, Object b) {
    return Arrays.equals(ValueKeys.of(a), ValueKeys.of(b));
  }

  private static boolean textMatches(String text, Object value) {
    return ValueKeys.meanings(text).stream()
        .map(ValueKeys::of)
        .anyMatch(key -> Arrays.equals(key, ValueKeys.of(value)));
  }

  @Property(seed = "41")
  void integerIdsComeBackAndSortAsNumbersBeforeAllText(
      @ForAll long a, @ForAll long b, @ForAll @IntRange(max = 63) int shift) {
    assertEquals(a >> shift, IdKeys.integer(IdKeys.of(a >> shift)));
    assertEquals(Long.compare(a >> shift, b), order(IdKeys.of(a >> shift), IdKeys.of(b)));
    assertEquals(-1, order(IdKeys.of(a), IdKeys.of("")));
    assertTrue(IdKeys.isInteger(IdKeys.of(a)));
  }

  @Property(seed = "42")
  void textIdsComeBackAndSortAsStrings(
      @ForAll @Size(max = 3) List<@IntRange(max = 0xffff) Integer> first,
      @ForAll @Size(max = 3) List<@IntRange(max = 0x10ffff) Integer> second) {
    String a = String.join("", first.stream().map(Character::toString).toList());
    String b = String.join("", second.stream().map(Character::toString).toList());
    assertEquals(a, IdKeys.text(IdKeys.of(a)));
    assertEquals(b, IdKeys.text(IdKeys.of(b)));
    assertEquals(Integer.signum(a.compareTo(b)), order(IdKeys.of(a), IdKeys.of(b)));
  }

  @Property(seed = "43")
  void aDoubleMatchesItsPrintedAndItsExactValueButNotItsNeighbour(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits);
    if (Double.isFinite(number)) {
      assertTrue(textMatches(Double.toString(number), number));
      assertTrue(match(new BigDecimal(number), number));
      assertFalse(match(Math.nextUp(number), number));
    }
  }

  @Example
  void numbersMatchByValue() {
    for (Object seven : List.of(7, 7.0, 7f, new BigDecimal("7.00"), new BigDecimal("0.7e1"))) {
      assertArrayEquals(ValueKeys.of(7L), ValueKeys.of(seven));
    }
    assertTrue(match(0.1, new BigDecimal("0.10")));
    assertTrue(match(-0.0, 0));
    assertFalse(match(0.1, new BigDecimal("0.100000000000000000001")));
    assertFalse(match(Long.MAX_VALUE, 0x1p63));
    assertFalse(match((1L << 53) + 1, 0x1p53));
    assertFalse(match(7, "7"));
    assertFalse(match(0, new BigDecimal("1e-999999999")));
  }

  @Example
  void instantsMatchAcrossOffsetsAndMapsInAnyOrder() {
    assertTrue(
        match(
            OffsetDateTime.parse("2020-01-01T01:00+01:00"),
            OffsetDateTime.parse("2020-01-01T00:00Z")));
    Map<String, Object> backwards = new LinkedHashMap<>();
    backwards.put("b", List.of(2.0));
    backwards.put("a", 1);
    assertTrue(match(backwards, Map.of("a", 1, "b", List.of(2))));
  }

  @Example
  void textMatchesEachValueThatItCanSpell() {
    for (Object seven : List.of("7", 7, 7.0, new BigDecimal("7.0"))) {
      assertTrue(textMatches("7", seven));
    }
    assertFalse(textMatches("7", "7.0"));
    assertFalse(textMatches("9007199254740993", 9007199254740992L));
    assertFalse(textMatches("9007199254740993.0", 9007199254740994L));
    assertTrue(textMatches("TRUE", true));
    assertTrue(textMatches("null", null));
    assertTrue(textMatches("2020-02-29", LocalDate.of(2020, 2, 29)));
    assertTrue(textMatches("2020-02-29 10:30", LocalDateTime.of(2020, 2, 29, 10, 30)));
    assertTrue(textMatches("2020-02-29T10:30-02:00", OffsetDateTime.parse("2020-02-29T12:30Z")));
    assertEquals(1, ValueKeys.meanings("2021-02-29").size());
    assertEquals(2, ValueKeys.meanings("1e999999999").size());
  }
}
