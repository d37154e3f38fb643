package dev.terrella;

import dev.terrella.load.LoadSpec;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How {@link Database#load} works. Immutable: each method returns a changed copy. Listeners are
 * called on the thread that loads; if one throws, the load is rolled back.
 */
public final class LoadOptions {
  /** What to do about a layer that is already there. A missing one is always created. */
  public enum Mode {
    /** Refuse with a {@link LayerExistsException}. */
    CREATE,
    /** Add to its features. */
    APPEND,
    /** Remove its features first. Its property indexes stay. */
    REPLACE
  }

  /** Creates a layer with the features' own ids and rules, and stops at a bad row. */
  public static final LoadOptions DEFAULT =
      new LoadOptions(Mode.CREATE, null, null, true, null, null);

  private final Mode mode;
  private final @Nullable Packing packing;
  private final @Nullable ShapeRules rules;
  private final boolean interiorCells;
  private final @Nullable Consumer<? super InvalidFeatureException> skipped;
  private final @Nullable Consumer<? super LoadProgress> progress;

  private LoadOptions(
      Mode mode,
      @Nullable Packing packing,
      @Nullable ShapeRules rules,
      boolean interiorCells,
      @Nullable Consumer<? super InvalidFeatureException> skipped,
      @Nullable Consumer<? super LoadProgress> progress) {
    this.mode = Objects.requireNonNull(mode);
    this.packing = packing;
    this.rules = rules;
    this.interiorCells = interiorCells;
    this.skipped = skipped;
    this.progress = progress;
  }

  /** Sets what to do about a layer that is already there. */
  public LoadOptions withMode(Mode mode) {
    return new LoadOptions(mode, packing, rules, interiorCells, skipped, progress);
  }

  /** Sets the packing. The layer keeps it for later loads and compactions. At first, Hilbert. */
  public LoadOptions withPacking(Packing packing) {
    return new LoadOptions(
        mode, Objects.requireNonNull(packing), rules, interiorCells, skipped, progress);
  }

  /** Reads every geometry by these rules, in place of its feature's {@link Feature#rules}. */
  public LoadOptions withRules(ShapeRules rules) {
    return new LoadOptions(
        mode, packing, Objects.requireNonNull(rules), interiorCells, skipped, progress);
  }

  /**
   * Stores large polygons without the cells that tell their inside from their outside, which take
   * most of the time to load them. It suits a layer that is queried for only a moment. The answers
   * are the same.
   */
  public LoadOptions withoutInteriorCells() {
    return new LoadOptions(mode, packing, rules, false, skipped, progress);
  }

  /**
   * Skips bad rows, and tells the listener of each, with its place and the reason in the message.
   * Of rows that share an id, the first is kept and the others are bad.
   */
  public LoadOptions withSkipBad(Consumer<? super InvalidFeatureException> listener) {
    return new LoadOptions(
        mode, packing, rules, interiorCells, Objects.requireNonNull(listener), progress);
  }

  /** Tells the listener how far the load has got, every few thousand features. */
  public LoadOptions withProgress(Consumer<? super LoadProgress> listener) {
    return new LoadOptions(
        mode, packing, rules, interiorCells, skipped, Objects.requireNonNull(listener));
  }

  LoadSpec spec() {
    Consumer<? super LoadProgress> listener = progress;
    return new LoadSpec(
        mode,
        packing,
        rules,
        interiorCells,
        skipped,
        listener == null
            ? null
            : (read, written, toWrite) ->
                listener.accept(new LoadProgress(read, written, toWrite)));
  }
}
