package dev.terrella.tests.durability;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A seeded slice of each part of the soak, which throws at the first fault. */
class SoakTest {
  @TempDir Path directory;

  @Test
  void aPowerCutInARandomLifeLosesNothingAcknowledged() throws Exception {
    assertTrue(CrashSoak.run(directory, 600, 1).startsWith("600 "));
  }

  @Test
  void damageIsReportedOrHarmlessAndSalvageLosesOnlyItsBlock() throws Exception {
    String outcome = DamageSoak.run(directory, 40, 1);
    assertFalse(outcome.contains(" 0"), "some damage must have hit each way: " + outcome);
  }

  @Test
  void killedWritersAndReadersLoseNoCommitAndTearNoRead() throws Exception {
    assertFalse(KillSoak.run(directory, 3, 1).contains(" 0 commits"));
  }
}
