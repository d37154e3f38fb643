package dev.terrella;

import java.util.Collection;
import java.util.Locale;

/** Finds what a mistyped name was meant to be, for a message. */
public final class Spelling {
  private Spelling() {}

  /** Returns "; did you mean 'x'?", to end a message with, or nothing if no choice is close. */
  public static String hint(Collection<String> choices, String typed) {
    String word = typed.toLowerCase(Locale.ROOT);
    String best = null;
    int least = word.length() <= 4 ? 2 : 3;
    for (String choice : choices) {
      String lower = choice.toLowerCase(Locale.ROOT);
      int edits = Math.abs(word.length() - lower.length()) < least ? edits(word, lower) : least;
      if (word.length() >= 3 && lower.startsWith(word)) {
        edits = Math.min(edits, 1);
      }
      if (edits < least) {
        least = edits;
        best = choice;
      }
    }
    return best == null ? "" : "; did you mean '" + best + "'?";
  }

  /** Counts the insertions, deletions, changes and swaps of neighbours between two words. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
