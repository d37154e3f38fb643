package dev.terrella.sphere.figure;

import dev.terrella.sphere.bound.Box;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.build.Positions;
import dev.terrella.sphere.build.ShapeBuilder;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Distances;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Placement;
import dev.terrella.sphere.shape.Rules;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Everything within a distance of a point. */
public final class CircleFigure implements Figure {
  /** The most that a side of the shape sags from the circle. */
  private static final double SAG_METRES = 0.005;

  private static final int FEWEST_SIDES = 64;

  /** Geodesics from one point on WGS84 stay shortest for at least this far. */
  public static final double ALWAYS_SHORTEST_METRES = 19_970_000;

  private final Vertex centre;
  private final double metres;
  private final Globe globe;
  private final double innerChord;
  private final double outerChord;
  private volatile @Nullable Shape shape;

  /** Takes a radius above zero. */
  public CircleFigure(Vertex centre, double metres, Globe globe) {
    this.centre = centre;
    this.metres = metres;
    this.globe = globe;
    innerChord = globe.chordSurelyWithin(Math.max(0, metres - 2 * SAG_METRES));
    outerChord = globe.chordSurelyBeyond(metres + 2 * SAG_METRES);
  }

  public Vertex centre() {
    return centre;
  }

  public double metres() {
    return metres;
  }

  /** From any point, the farthest is half a meridian away. */
  private boolean isWholeGlobe() {
    return metres > ALWAYS_SHORTEST_METRES
        && Distances.inclusive(metres) >= globe.metres(new Vertex(0, 90), new Vertex(0, -90));
  }

  /** Returns a geometry that means, by the default rules, this circle to within 1 cm. */
  public Geometry outline() {
    if (isWholeGlobe()) {
      return BoxOutline.world();
    }
    // A side of angle t, on a circle of radius r, sags by at most r t² / 8.
    double reach = Math.min(metres, globe.equatorialMetres);
    int sides =
        Math.max(FEWEST_SIDES, (int) Math.ceil(Math.PI * Math.sqrt(reach / SAG_METRES / 2)));
    double[] pairs = new double[2 * sides + 2];
    int at = 0;
    for (int side = 0; side < sides; side++) {
      Vertex rim = globe.travel(centre, -360.0 * side / sides, metres);
      if (metres < ALWAYS_SHORTEST_METRES || globe.metres(centre, rim) > metres - 1e-4) {
        pairs[at++] = rim.lon;
        pairs[at++] = rim.lat;
      }
    }
    if (at < 6) {
      return BoxOutline.world();
    }
    pairs[at++] = pairs[0];
    pairs[at++] = pairs[1];
    Polygon disc = BoxOutline.FACTORY.createPolygon(BoxOutline.sequence(Arrays.copyOf(pairs, at)));
    boolean holdsCentre =
        metres < globe.equatorialMetres
            || ShapeBuilder.build(disc, Rules.DEFAULT).locate(centre) != Location.EXTERIOR;
    return holdsCentre ? disc : BoxOutline.world(disc.getExteriorRing());
  }

  @Override
  public Shape shape() {
    Shape known = shape;
    if (known == null) {
      known = ShapeBuilder.build(outline(), Rules.DEFAULT);
      shape = known;
    }
    return known;
  }

  /** A point is on the rim if rounding cannot tell it from the radius. */
  @Override
  public Location locate(Vertex point) {
    double chord = Math.sqrt(point.chordSquared(centre.x, centre.y, centre.z));
    if (chord < innerChord || chord > outerChord) {
      return chord < innerChord ? Location.INTERIOR : Location.EXTERIOR;
    }
    double beyond = globe.metres(centre, point) - metres;
    if (Math.abs(beyond) <= Distances.inclusive(metres) - metres) {
      return isWholeGlobe() ? Location.INTERIOR : Location.BOUNDARY;
    }
    return beyond < 0 ? Location.INTERIOR : Location.EXTERIOR;
  }

  @Override
  public Placement place(Cap cap, Vertex point) {
    double chord = Math.sqrt(centre.chordSquared(cap.x(), cap.y(), cap.z()));
    if (chord + cap.chord() < innerChord) {
      return Placement.INSIDE;
    }
    return chord - cap.chord() > outerChord ? Placement.OUTSIDE : Placement.UNSURE;
  }

  @Override
  public Box box() {
    return outer().box();
  }

  /** Returns a circle of the unit sphere inside this one. Its chord may be negative. */
  public Cap inner() {
    return new Cap(centre.x, centre.y, centre.z, innerChord);
  }

  /** Returns a circle of the unit sphere around this one. */
  public Cap outer() {
    return Cap.around(centre, outerChord);
  }

  @Override
  public boolean isWithin(Globe on, Shape other, double apartMetres) {
    return on == globe
        ? Distances.areWithin(
            on, Shape.of(centre), other, Distances.inclusive(metres) + apartMetres)
        : Distances.areWithin(on, shape(), other, apartMetres);
  }

  @Override
  public double metresTo(Globe on, Shape other, double limitMetres) {
    if (on != globe) {
      return Distances.metres(on, shape(), other, limitMetres);
    }
    double inclusive = Distances.inclusive(metres);
    double toCentre = Distances.metres(globe, Shape.of(centre), other, limitMetres + inclusive);
    return toCentre <= inclusive ? 0 : toCentre - inclusive;
  }

  public Globe globe() {
    return globe;
  }

  @Override
  public String toString() {
    return "a circle of "
        + Positions.words(metres)
        + " m around "
        + Positions.words(centre.lon, centre.lat);
  }
}
