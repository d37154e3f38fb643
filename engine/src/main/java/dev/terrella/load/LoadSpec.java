package dev.terrella.load;

import dev.terrella.InvalidFeatureException;
import dev.terrella.LoadOptions;
import dev.terrella.Packing;
import dev.terrella.ShapeRules;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a load is asked to do.
 *
 * @param packing null to keep the layer's
 * @param rules null to read each feature by its own
 * @param skipped is told of each bad row; null if one ends the load
 */
public record LoadSpec(
    LoadOptions.Mode mode,
    @Nullable Packing packing,
    @Nullable ShapeRules rules,
    boolean interiorCells,
    @Nullable Consumer<? super InvalidFeatureException> skipped,
    @Nullable Progress progress) {

  /** Is told of the rows read, the features written, and those to write, once that is known. */
  public interface Progress {
    void report(long read, long written, long toWrite);
  }
}
