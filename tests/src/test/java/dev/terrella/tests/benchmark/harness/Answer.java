package dev.terrella.tests.benchmark.harness;

/** What a job found: how many ids, and a digest of them that ignores their order. */
public final class Answer {
  private long count;
  private long digest;

  /** Takes one result. */
  public void add(long id) {
    count++;
    digest += id * id * 0x9E3779B97F4A7C15L + id;
  }

  /** Takes one result of a join. */
  public void add(long first, long second) {
    add((first << 32) + second);
  }

  /** Takes what another thread found. */
  public void add(Answer other) {
    addSum(other.count, other.digest);
  }

  /** Takes what another process found. */
  public void addSum(long results, long theirDigest) {
    count += results;
    digest += theirDigest;
  }

  /** Takes results that were counted and not listed. */
  public void addCount(long results) {
    count += results;
  }

  public long count() {
    return count;
  }

  public boolean sameAs(Answer other) {
    return count == other.count && digest == other.digest;
  }
}
