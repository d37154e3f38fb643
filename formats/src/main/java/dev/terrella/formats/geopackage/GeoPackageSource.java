package dev.terrella.formats.geopackage;

import dev.terrella.Feature;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.ParallelSource;
import dev.terrella.formats.value.Dates;
import dev.terrella.formats.value.Json;
import dev.terrella.formats.value.Rows;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads one table of a GeoPackage. Its primary key gives the ids. */
public final class GeoPackageSource extends ParallelSource {
  private final FeatureTable table;
  private final Reprojector reprojector;
  private final ResultSet rows;
  private long count;

  public GeoPackageSource(Input input) throws IOException {
    super(input, "row");
    try {
      Connection database = input.own(Sqlite.openToRead(input.file()));
      table = FeatureTable.read(database, input.hints());
      reprojector = new Reprojector(input);
      reprojector.check(table.crs(), table.extent());
      rows = input.own(database.prepareStatement(table.select())).executeQuery();
    } catch (SQLException e) {
      throw Sqlite.failure(e);
    }
  }

  @Override
  protected @Nullable Cut cut() throws IOException {
    cutting(++count);
    try {
      if (!rows.next()) {
        return null;
      }
      byte[] blob = rows.getBytes(1);
      long bytes = blob == null ? 0 : blob.length;
      @Nullable Object[] values = new Object[table.columns().size()];
      for (int i = 0; i < values.length; i++) {
        Object value = rows.getObject(i + 2);
        values[i] = value instanceof byte[] binary ? Rows.binary(binary) : value;
        bytes += values[i] instanceof String text ? text.length() : Long.BYTES;
      }
      return new Cut(Limits.checkRecord(bytes), () -> feature(blob, values));
    } catch (SQLException e) {
      throw Sqlite.failure(e);
    }
  }

  private Feature feature(byte @Nullable [] blob, @Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = typed(values[i], table.types().get(i));
    }
    Geometry geometry =
        blob == null
            ? null
            : reprojector.apply(GeometryBlob.read(blob, input.notices()), table.crs());
    return Rows.feature(table.columns(), values, table.idIndex(), geometry);
  }

  /** SQLite lets any column hold any value, so the declared type only refines what is there. */
  private static @Nullable Object typed(@Nullable Object value, String type) {
    if (value instanceof Integer || value instanceof Long) {
      long number = ((Number) value).longValue();
      return type.equals("BOOLEAN") ? (Object) (number != 0) : number;
    } else if (value instanceof String text && type.startsWith("DATE")) {
      return Dates.parseOrKeep(text);
    }
    return value instanceof String text && type.equals("JSON") ? Json.parseOrKeep(text) : value;
  }
}
