package dev.terrella.cli;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.LayerExistsException;
import dev.terrella.LoadOptions;
import dev.terrella.LoadProgress;
import dev.terrella.LoadSummary;
import dev.terrella.Packing;
import dev.terrella.TerrellaException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command {@code load}. */
final class Loading {
  private static final long NANOS_BETWEEN_UPDATES = 100_000_000;
  private static final int BAR_WIDTH = 24;

  private final Terminal terminal;
  private long shownNanos = System.nanoTime() - NANOS_BETWEEN_UPDATES;

  private Loading(Terminal terminal) {
    this.terminal = terminal;
  }

  static void run(Arguments arguments, Terminal terminal) {
    List<String> files = arguments.operandsFrom(2);
    if (Collections.frequency(files, Shapes.STANDARD_INPUT) > 1) {
      throw arguments.misuse("standard input can be read only once");
    }
    Shapes shapes = new Shapes(arguments, terminal);
    LoadOptions options = new Loading(terminal).options(arguments);
    List<FeatureSource> sources = new ArrayList<>();
    for (String file : files) {
      sources.add(new InTurn(shapes, file));
    }
    String layer = arguments.operand(1);
    try {
      Interruption.guard(
          Database.open(arguments.database(), arguments.patience()),
          database -> terminal.note(summary(layer, database.load(layer, sources, options))));
    } catch (LayerExistsException exists) {
      throw new TerrellaException(
          arguments.operand(0) + ": " + exists.getMessage() + "; give --append or --replace",
          exists);
    }
  }

  private LoadOptions options(Arguments arguments) {
    arguments.refuseTogether(Option.APPEND, Option.REPLACE);
    arguments.refuseTogether(Option.ID, Option.NO_IDS);
    LoadOptions options = LoadOptions.DEFAULT.withProgress(this::show);
    if (arguments.has(Option.APPEND)) {
      options = options.withMode(LoadOptions.Mode.APPEND);
    } else if (arguments.has(Option.REPLACE)) {
      options = options.withMode(LoadOptions.Mode.REPLACE);
    }
    if (arguments.has(Option.PACK)) {
      options = options.withPacking(arguments.choice(Option.PACK, Packing.HILBERT));
    }
    if (arguments.has(Option.SKIP_BAD)) {
      options = options.withSkipBad(bad -> terminal.note("skipped " + bad.getMessage()));
    }
    return options;
  }

  private void show(LoadProgress progress) {
    long now = System.nanoTime();
    if (now - shownNanos < NANOS_BETWEEN_UPDATES) {
      return;
    }
    shownNanos = now;
    if (progress.toWrite() == 0) {
      terminal.status("reading: " + Text.counted(progress.read(), "row"));
      return;
    }
    int done = (int) (BAR_WIDTH * progress.written() / progress.toWrite());
    terminal.status(
        "writing: ["
            + "#".repeat(done)
            + "-".repeat(BAR_WIDTH - done)
            + "] "
            + Text.grouped(progress.written())
            + " of "
            + Text.grouped(progress.toWrite()));
  }

  static String summary(String layer, LoadSummary load) {
    StringBuilder line = new StringBuilder("loaded ");
    line.append(Text.counted(load.loaded(), "feature")).append(" into '").append(layer);
    line.append("' in ").append(Text.fixed(load.elapsed().toMillis() / 1000.0, 2)).append(" s");
    if (load.withoutGeometry() > 0) {
      line.append("; ").append(Text.grouped(load.withoutGeometry())).append(" with no geometry");
    }
    if (load.skipped() > 0) {
      line.append("; skipped ").append(Text.counted(load.skipped(), "bad row"));
    }
    if (load.layerSize() != load.loaded()) {
      line.append("; the layer now has ").append(Text.grouped(load.layerSize()));
    }
    return line.toString();
  }

  /** Holds a file open only while it is read, so that a load can take thousands. */
  private static final class InTurn implements FeatureSource {
    private final Shapes shapes;
    private final String file;
    private @Nullable FeatureSource source;
    private boolean closed;

    InTurn(Shapes shapes, String file) {
      this.shapes = shapes;
      this.file = file;
    }

    @Override
    public @Nullable Feature next() {
      if (source == null) {
        source = shapes.source(file);
      }
      Feature feature = closed ? null : source.next();
      if (feature == null) {
        close();
      }
      return feature;
    }

    @Override
    public long position() {
      return source == null ? 0 : source.position();
    }

    @Override
    public String describe(long position) {
      return source == null ? file : source.describe(position);
    }

    @Override
    public void close() {
      if (source != null && !closed) {
        closed = true;
        source.close();
      }
    }
  }
}
