package dev.terrella.formats.io;

import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.InvalidDataException;
import dev.terrella.InvalidFeatureException;
import dev.terrella.ShapeRules;
import dev.terrella.TerrellaException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** What all readers share: every failure becomes one line with the file and the place. */
public abstract class RowSource implements FeatureSource {
  protected final Input input;
  private final String unit;
  private GivenRules givenRules;
  private long position;
  private boolean ended;
  private boolean watchesEdges;
  private @Nullable TerrellaException failure;

  /** Makes a source whose positions count a unit such as "line". */
  protected RowSource(Input input, String unit) {
    this.input = input;
    this.unit = unit;
    givenRules = input.hints().rules();
    watchesEdges = input.hints().listener() != null;
  }

  /**
   * Returns the next feature, or null at the end. Calls {@link #moveTo} first, and gets past the
   * row before it throws {@link BadRow}.
   */
  protected abstract @Nullable Feature read() throws IOException;

  protected final void moveTo(long position) {
    this.position = position;
  }

  /** Returns the rules that are laid over each feature's. They are fixed before the first row. */
  protected final GivenRules givenRules() {
    return givenRules;
  }

  /** Tells whether the file says what kind of edges it has. */
  protected boolean declaresEdges() {
    return false;
  }

  @Override
  public final void expectRules(ShapeRules rules) {
    givenRules = GivenRules.of(rules);
  }

  @Override
  public final @Nullable Feature next() {
    if (failure != null) {
      throw failure;
    }
    Feature feature;
    try {
      feature = ended ? null : read();
      if (feature != null && !input.hints().ownIds()) {
        feature = ChosenIds.apply(feature, input.hints().idField()).withRules(feature.rules());
      }
      feature = feature == null ? null : feature.withRules(givenRules.over(feature.rules()));
    } catch (InvalidFeatureException placed) {
      throw placed;
    } catch (BadRow e) {
      throw new InvalidFeatureException(describe(position) + ": " + Failures.reason(e), e);
    } catch (OutOfMemoryError pastTheEstimates) {
      failure =
          new InvalidDataException(
              (position == 0 ? input.name() : describe(position))
                  + ": this record or one soon after it is too large for the Java heap; allow more with -Xmx");
      throw failure;
    } catch (IOException | RuntimeException e) {
      failure = Failures.reading(position == 0 ? input.name() : describe(position), e);
      throw failure;
    }
    ended = feature == null;
    if (watchesEdges && feature != null) {
      watchEdges(feature);
    }
    input.notices().deliver(input.name());
    return feature;
  }

  /** Arcs that the user or the file asked for are beyond doubt. One notice is enough. */
  private void watchEdges(Feature feature) {
    Geometry geometry = feature.geometry();
    boolean straight = feature.rules().straightEdges();
    if (geometry != null
        && (straight || (givenRules.straightEdges() == null && !declaresEdges()))) {
      String doubt = EdgeDoubts.first(geometry, straight);
      if (doubt != null) {
        input.notices().add(doubt);
        watchesEdges = false;
      }
    }
  }

  @Override
  public final long position() {
    return position;
  }

  @Override
  public String describe(long position) {
    return input.name() + ", " + unit + " " + position;
  }

  @Override
  public final void close() {
    if (!ended && failure == null) {
      failure = new InvalidDataException(input.name() + ": it was closed before its end");
    }
    input.close();
  }
}
