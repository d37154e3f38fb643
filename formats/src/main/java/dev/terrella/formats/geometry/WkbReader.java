package dev.terrella.formats.geometry;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** Reads well-known binary, in its ISO form and in PostGIS's, whose SRID the geometry keeps. */
public final class WkbReader {
  private static final int HAS_Z = 0x8000_0000;
  private static final int HAS_M = 0x4000_0000;
  private static final int HAS_SRID = 0x2000_0000;
  private static final int TYPE_BITS = 0x0fff_ffff;

  private final ByteBuffer in;
  private final Notices notices;
  private final TypeCodes types;
  private int srid;

  private WkbReader(ByteBuffer in, Notices notices) {
    this.in = in;
    this.notices = notices;
    types = new TypeCodes(notices);
  }

  /** Reads one geometry from the buffer's position. */
  public static Geometry read(ByteBuffer in, Notices notices) {
    WkbReader reader = new WkbReader(in, notices);
    Geometry geometry = reader.geometry(0);
    geometry.setSRID(reader.srid);
    return geometry;
  }

  /** Tells whether text could be WKB in hexadecimal. */
  public static boolean looksLikeHex(String text) {
    String hex = withoutPrefix(text);
    return hex.length() >= 18
        && (hex.startsWith("01") || hex.startsWith("00"))
        && (hex.startsWith("00", 6) || hex.startsWith("00", 4))
        && hex.chars().allMatch(HexFormat::isHexDigit);
  }

  /** Reads text that {@link #looksLikeHex}. */
  public static Geometry readHex(String text, Notices notices) {
    String hex = withoutPrefix(text);
    if (hex.length() % 2 != 0) {
      throw new BadRow("the hex WKB has an odd number of digits; it may have been cut short");
    }
    return read(ByteBuffer.wrap(HexFormat.of().parseHex(hex)), notices);
  }

  private static String withoutPrefix(String text) {
    return text.startsWith("\\x") || text.startsWith("0x") ? text.substring(2) : text;
  }

  private Geometry geometry(int depth) {
    Limits.checkNesting(depth);
    need(1 + Integer.BYTES);
    byte order = in.get();
    if (order != 0 && order != 1) {
      throw new BadRow("the geometry is not WKB: its byte order is " + order);
    }
    int word = in.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
    if ((word & HAS_SRID) != 0) {
      need(Integer.BYTES);
      srid = in.getInt();
    }
    int thousands = (word & TYPE_BITS) / 1000;
    int type = thousands > 3 ? word & TYPE_BITS : (word & TYPE_BITS) % 1000;
    int extra = Integer.bitCount((word & (HAS_Z | HAS_M)) | (thousands & 3));
    if (type == TypeCodes.POINT) {
      return types.ofVertices(type, vertices(1, extra));
    } else if (TypeCodes.hasVertices(type)) {
      return types.ofVertices(type, vertices(count(), extra));
    }
    TypeCodes.check(type);
    List<Geometry> parts = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      parts.add(
          TypeCodes.hasRings(type) ? types.ring(vertices(count(), extra)) : geometry(depth + 1));
    }
    return types.ofParts(type, parts);
  }

  private double[] vertices(int count, int extra) {
    need((long) count * (2 + extra) * Double.BYTES);
    Limits.checkVertices(count);
    if (extra > 0) {
      notices.droppedOrdinates();
    }
    double[] xy = new double[2 * count];
    for (int i = 0; i < xy.length; i += 2) {
      xy[i] = in.getDouble();
      xy[i + 1] = in.getDouble();
      in.position(in.position() + extra * Double.BYTES);
    }
    return xy;
  }

  private int count() {
    need(Integer.BYTES);
    long count = Integer.toUnsignedLong(in.getInt());
    need(count * Integer.BYTES);
    return (int) count;
  }

  private void need(long bytes) {
    if (bytes > in.remaining()) {
      throw new BadRow(
          "the WKB is damaged or cut short: it needs "
              + bytes
              + " more bytes where "
              + in.remaining()
              + " remain");
    }
  }
}
