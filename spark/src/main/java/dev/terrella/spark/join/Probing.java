package dev.terrella.spark.join;

import dev.terrella.spark.bridge.Pull;
import dev.terrella.spark.place.Item;
import org.jspecify.annotations.Nullable;

/** Takes one task's probes through an index. */
final class Probing implements Pull<Finding> {
  private final Pass pass;
  private final Pull<Item> probes;
  private final Partners partners;
  private final int cell;
  private @Nullable Item probe;
  private boolean matched;

  Probing(Pass pass, Pull<Item> probes, Index index, int cell) {
    this.pass = pass;
    this.probes = probes;
    this.cell = cell;
    partners = new Partners(pass, index, cell);
  }

  @Override
  public @Nullable Finding next() {
    while (true) {
      Item current = probe;
      Finding finding;
      if (current != null) {
        finding = advance(current);
      } else {
        current = probes.next();
        if (current == null) {
          return null;
        }
        finding = start(current);
      }
      if (finding != null) {
        return finding;
      }
    }
  }

  private boolean isUnsettled(Item item) {
    return item.isCopied() && pass.needsAllCells();
  }

  private @Nullable Finding start(Item item) {
    probe = item;
    matched = false;
    partners.start(item);
    return isUnsettled(item) && item.cells[0] == cell ? Finding.opening(item) : null;
  }

  private @Nullable Finding advance(Item item) {
    Item partner = partners.next();
    matched |= partner != null;
    if (partner != null && pass.keep().givesPairs()) {
      return pass.isNearest() && isUnsettled(item)
          ? Finding.candidate(item, partner, partners.metres)
          : Finding.pair(item.row, partner);
    }
    probe = null;
    if (isUnsettled(item)) {
      return matched && !pass.isNearest() ? Finding.candidate(item, null, 0) : null;
    }
    return pass.keep().givesAlone(matched) ? Finding.alone(item.row, matched) : null;
  }
}
