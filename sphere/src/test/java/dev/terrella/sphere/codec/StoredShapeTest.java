package dev.terrella.sphere.codec;

import static dev.terrella.sphere.Samples.FACTORY;
import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.sphere.Samples;
import dev.terrella.sphere.build.ShapeBuilder;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.relate.Relate;
import dev.terrella.sphere.shape.Rules;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

class StoredShapeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT(-0.0 0.0)",
        "POINT(360 90.0000000001)",
        "POINT(4.9e-324 0.30000000000000004)",
        "POINT EMPTY",
        "MULTIPOINT((1 2),EMPTY,(180 3),(-180 3))",
        "LINESTRING(5 6,5 6)",
        "LINESTRING(214.7483648 1,-214.7483649 2)",
        "LINESTRING(7 -90,7 90)",
        "LINEARRING(0 0,1 0,1 1,0 0)",
        "MULTILINESTRING((10 80,-170 80),EMPTY)",
        "POLYGON((350 10,355 10,355 15,350 10))",
        "POLYGON((0 0,1 1,0 0,0 0))",
        "POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90),(1 1,2 1,2 2,1 1))",
        "MULTIPOLYGON(((0 0,1 0,1 1,0 0)),EMPTY)",
        "GEOMETRYCOLLECTION(GEOMETRYCOLLECTION(POINT(1 1),POLYGON EMPTY),LINESTRING(0 0,1 2))",
        "GEOMETRYCOLLECTION EMPTY"
      })
  void anOddGeometryComesBackBitForBit(String wkt) {
    check(Samples.geometry(wkt), Rules.DEFAULT);
    check(Samples.geometry(wkt), new Rules(true, true));
  }

  @Property(seed = "71", tries = 60, shrinking = OFF)
  void aGeometryOfAnySizeComesBackBitForBitAndMeansTheSame(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate centre = Samples.place(random);
    double metres = Samples.scale(random, 100, 1e6);
    boolean decimal = random.nextBoolean();
    Geometry[] parts = new Geometry[(int) Samples.scale(random, 1, 40)];
    for (int i = 0; i < parts.length; i++) {
      Coordinate near = Samples.travel(Samples.ROUND, centre, 37.0 * i, metres * i / 4);
      Coordinate[] ring = Samples.ring(random, near, metres);
      for (int j = 0; decimal && j < ring.length; j++) {
        ring[j] =
            new Coordinate(Math.rint(ring[j].x * 1e7) / 1e7, Math.rint(ring[j].y * 1e7) / 1e7);
      }
      parts[i] =
          switch (random.nextInt(5)) {
            case 0 -> FACTORY.createLineString(ring);
            case 1 -> FACTORY.createMultiPointFromCoords(ring);
            default -> Samples.polygon(ring);
          };
    }
    check(
        parts.length == 1 ? parts[0] : FACTORY.createGeometryCollection(parts),
        new Rules(parts.length < 3 && random.nextBoolean(), random.nextInt(4) == 0));
  }

  private static void check(Geometry geometry, Rules rules) {
    Shape shape = ShapeBuilder.build(geometry, rules);
    byte[] bytes = StoredShape.encode(geometry, rules, shape);
    ByteBuffer record = ByteBuffer.allocate(bytes.length + 3).order(ByteOrder.LITTLE_ENDIAN);
    StoredShape stored = new StoredShape(record.put(3, bytes), 3);
    assertEquals(geometry.toText(), stored.geometry().toText());
    assertArrayEquals(new WKBWriter().write(geometry), new WKBWriter().write(stored.geometry()));
    assertEquals(geometry.isEmpty(), stored.isEmpty());
    assertEquals(Relate.matrix(shape, shape), Relate.matrix(stored.shape(), shape));
  }
}
