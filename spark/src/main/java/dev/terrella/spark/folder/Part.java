package dev.terrella.spark.folder;

import dev.terrella.GlobeBox;
import dev.terrella.Layer;
import dev.terrella.sql.value.Json;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One database.
 *
 * @param file its name in its folder
 * @param box the sides of the box around its shapes, or none if it has no shape
 * @param modifiedMillis when it was last written, or 0 for one that a manifest lists
 */
public record Part(String file, long bytes, long features, List<Double> box, long modifiedMillis)
    implements Serializable {
  public static Part of(String file, long bytes, Layer layer, long modifiedMillis) {
    List<Double> sides =
        layer
            .globeBox()
            .map(
                box ->
                    List.of(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()))
            .orElse(List.of());
    return new Part(file, bytes, layer.size(), sides, modifiedMillis);
  }

  /** Tells whether it may have a shape within a gap of a box. */
  public boolean reaches(GlobeBox other, double gap) {
    return !box.isEmpty()
        && new GlobeBox(box.get(0), box.get(1), box.get(2), box.get(3), box.get(4), box.get(5))
                .gapTo(other)
            <= gap;
  }

  public String toJson() {
    return Json.text(
        new TreeMap<>(Map.of("file", file, "bytes", bytes, "features", features, "box", box)));
  }

  /** Takes what {@link Json#parse} returns. */
  public static Part fromJson(@Nullable Object json) {
    List<Double> box =
        Manifest.list(json, "box").stream().map(side -> ((Number) side).doubleValue()).toList();
    return new Part(
        Manifest.member(json, "file", String.class),
        Manifest.member(json, "bytes", Long.class),
        Manifest.member(json, "features", Long.class),
        box,
        0);
  }
}
