package dev.terrella.spark.folder;

import dev.terrella.Database;
import dev.terrella.Layer;
import dev.terrella.Snapshot;
import dev.terrella.TerrellaException;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** What there is to read at a path: a folder's parts, or a database as its folder's only part. */
public record Contents(Location folder, Manifest manifest) {
  public static Contents of(CaseInsensitiveStringMap options) {
    Location location = Location.of(options);
    String layer = options.get("layer");
    FileStatus status;
    try {
      status = location.files().getFileStatus(location.path());
    } catch (IOException e) {
      throw location.cannot("read", e);
    }
    return status.isFile() ? ofFile(location, status, layer) : ofFolder(location, layer);
  }

  private static Contents ofFolder(Location location, @Nullable String layer) {
    Manifest manifest = Folder.list(location).manifest();
    if (manifest == null) {
      throw new TerrellaException(
          location + " has no manifest: it is not a folder that a write has committed to");
    } else if (layer != null && !layer.equals(manifest.layer())) {
      throw new TerrellaException(
          location + " holds the layer '" + manifest.layer() + "', not '" + layer + "'");
    }
    return new Contents(location, manifest);
  }

  private static Contents ofFile(Location location, FileStatus status, @Nullable String wanted) {
    try (Database database =
            LocalCopies.open(location, status.getLen(), status.getModificationTime());
        Snapshot snapshot = database.snapshot()) {
      List<String> names = snapshot.layerNames();
      if (wanted == null && names.size() != 1) {
        throw new TerrellaException(
            location + " has the layers " + names + "; choose one with option(\"layer\", name)");
      }
      Layer layer = snapshot.layer(wanted == null ? names.get(0) : wanted);
      Part part =
          Part.of(location.path().getName(), status.getLen(), layer, status.getModificationTime());
      return new Contents(
          location.parent(),
          new Manifest(layer.name(), Field.table(layer.schema()), List.of(part), 0));
    }
  }
}
