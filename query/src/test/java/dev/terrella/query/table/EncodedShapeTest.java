package dev.terrella.query.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.rtree.IntBox;
import dev.terrella.sphere.shape.Rules;
import java.nio.ByteBuffer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class EncodedShapeTest {
  private static EncodedShape encode(String wkt) throws ParseException {
    return EncodedShape.of(new WKTReader().read(wkt), Rules.DEFAULT);
  }

  @Property(seed = "1", tries = 300)
  void theBoxOfAPointIsRoundedOutwardAndNoFurther(
      @ForAll @DoubleRange(min = -360, max = 360) double lon,
      @ForAll @DoubleRange(min = -90, max = 90) double lat)
      throws ParseException {
    IntBox box = encode("POINT(" + lon + " " + lat + ")").box();
    double fromAxis = Math.cos(Math.toRadians(lat));
    assertAround(box.minX(), fromAxis * Math.cos(Math.toRadians(lon)), box.maxX());
    assertAround(box.minY(), fromAxis * Math.sin(Math.toRadians(lon)), box.maxY());
    assertAround(box.minZ(), Math.sin(Math.toRadians(lat)), box.maxZ());
  }

  private static void assertAround(int low, double value, int high) {
    double steps = value * Grid.STEPS;
    assertTrue(low < steps && steps < high && high - low <= 2, low + " " + steps + " " + high);
  }

  @Test
  void aBoxHoldsTheBulgeOfAnArcAndAnAxisPointInsideAnArea() throws ParseException {
    assertEquals(
        Math.sqrt(2.0 / 3), encode("LINESTRING(-45 45,45 45)").box().maxZ() * Grid.STEP, 2e-9);
    assertTrue(encode("POLYGON((170 -9,-170 -9,180 9,170 -9))").box().minX() <= -Grid.STEPS);
    assertTrue(encode("POLYGON((0 60,120 60,-120 60,0 60))").box().maxZ() >= Grid.STEPS);
  }

  @Test
  void theTipOfACancelledSpikeIsNoAnchorAndMakesTheBoxLoose() throws ParseException {
    EncodedShape spiked = encode("POLYGON((9 0,4 0,4 4,0 0,4 0,9 0))");
    assertTrue(spiked.lon() <= 4);
    assertEquals(0, spiked.flags() & EncodedShape.TIGHT);
  }

  @Test
  void anEmptyShapeHasNoBox() throws ParseException {
    assertNull(encode("GEOMETRYCOLLECTION(POINT EMPTY)").box());
  }

  @Test
  void storedBytesGiveTheSameEntryAgain() throws ParseException {
    EncodedShape first = encode("POLYGON((-180 10,180 10,180 20,-180 20,-180 10))");
    EncodedShape again = EncodedShape.read(ByteBuffer.wrap(first.bytes()), 0, first.bytes().length);
    assertEquals(first.box(), again.box());
    assertEquals(first.flags(), again.flags());
    assertEquals(first.vertices(), again.vertices());
  }
}
