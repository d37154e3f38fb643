package dev.terrella.order;

import dev.terrella.query.access.OrderedIndex;
import dev.terrella.query.access.Walk;
import dev.terrella.query.plan.WalkBudget;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A query's features in order. It follows a walk by the first key for as long as that pays, and
 * sorts whatever is left. Not thread-safe.
 */
public final class InOrder implements Hits, AutoCloseable {
  /** The most features that tie in the walk and are sorted there. */
  private static final int MOST_TIED = 4096;

  /**
   * A walk, and the features in it that meet the condition.
   *
   * @param passing moves the walk, and charges the budget
   */
  public record Walking(String name, Walk walk, Hits passing, WalkBudget budget) {}

  private record Placed(Position position, Hit hit) {}

  private final Ranking ranking;
  private final Supplier<Hits> unordered;
  private final Supplier<Path> directory;
  private final Deque<Placed> tied = new ArrayDeque<>();
  private @Nullable Walking walking;
  private @Nullable Sorted sorted;

  /** Only what comes after this is given. */
  private @Nullable Position after;

  /** Whether the walk may still meet features that are not after it. */
  private boolean skipping;

  /** Whether the walk stands on a feature that has not been taken. */
  private boolean ahead;

  private @Nullable Hit current;
  private long wanted;
  private long walked;

  /** Starts, and reads nothing yet. No more than {@code wanted} features will be asked for. */
  public InOrder(
      Ranking ranking,
      @Nullable Walking walking,
      Supplier<Hits> unordered,
      @Nullable Position after,
      long wanted,
      Supplier<Path> directory) {
    this.ranking = ranking;
    this.walking = walking;
    this.unordered = unordered;
    this.after = after;
    this.wanted = wanted;
    this.directory = directory;
    skipping = after != null;
  }

  /** Returns where a walk through an index can start. */
  public static OrderedIndex.@Nullable Place start(Ranking ranking, @Nullable Position after) {
    return after == null ? null : after.place(ranking.order);
  }

  @Override
  public boolean next() {
    Hit next = walking == null ? null : nextWalked(walking);
    if (walking == null) {
      if (sorted == null) {
        after = current == null ? after : ranking.positionOf(current);
        sorted = new Sorted(unordered.get(), ranking, after, wanted, directory);
      }
      next = sorted.next();
    } else if (next != null) {
      walked++;
    }
    wanted--;
    current = next == null ? current : next;
    return next != null;
  }

  /** Returns null at the end, and also when it gives up the walk. */
  private @Nullable Hit nextWalked(Walking on) {
    while (tied.isEmpty()) {
      if (!advance(on)) {
        return null;
      }
      if (ranking.order.size() > 1 || !on.walk.isInPlace()) {
        if (!takeTied(on)) {
          return null;
        }
      } else if (!skipping || isAfterStart(ranking.positionOf(on.walk.hit()))) {
        skipping = false;
        return on.walk.hit();
      }
    }
    skipping = false;
    return tied.remove().hit;
  }

  private boolean advance(Walking on) {
    boolean moved = ahead || on.passing.next();
    ahead = false;
    if (on.budget.isSpent()) {
      walking = null;
    }
    return moved && walking != null;
  }

  /** Sorts the features that the walk cannot tell from the current one, unless it gives up. */
  private boolean takeTied(Walking on) {
    List<Placed> group = new ArrayList<>();
    do {
      Placed placed = new Placed(ranking.positionOf(on.walk.hit()), on.walk.hit());
      ahead = !group.isEmpty() && !placed.position.sharesGroup(group.get(0).position);
      if (!ahead) {
        group.add(placed);
      }
      if (group.size() > MOST_TIED) {
        walking = null;
      }
    } while (walking != null && !ahead && advance(on));
    group.removeIf(placed -> !isAfterStart(placed.position));
    group.sort((a, b) -> Arrays.compareUnsigned(a.position.sortKey, b.position.sortKey));
    tied.addAll(group);
    return walking != null;
  }

  private boolean isAfterStart(Position position) {
    return after == null || Arrays.compareUnsigned(position.sortKey, after.sortKey) > 0;
  }

  /** Tells whether the current feature is the one that the walk stands on. */
  public boolean isWalking() {
    return walking != null && ranking.order.size() == 1;
  }

  /** Tells whether it came to a sort. */
  public boolean hasSorted() {
    return sorted != null;
  }

  /** Returns the number of features that came from the walk. */
  public long walked() {
    return walked;
  }

  @Override
  public long record() {
    return hit().record();
  }

  @Override
  public Hit hit() {
    return Objects.requireNonNull(current);
  }

  @Override
  public void close() {
    if (sorted != null) {
      sorted.close();
    }
  }
}
