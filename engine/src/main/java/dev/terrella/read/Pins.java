package dev.terrella.read;

import dev.terrella.layer.LayerState;

/** The one or two layers that a read has pinned. Running it releases them, and may be repeated. */
record Pins(LayerState first, LayerState second) implements Runnable {
  void ensureOpen() {
    first.pages().ensureOpen();
    if (second != first) {
      second.pages().ensureOpen();
    }
  }

  @Override
  public void run() {
    first.close();
    if (second != first) {
      second.close();
    }
  }
}
