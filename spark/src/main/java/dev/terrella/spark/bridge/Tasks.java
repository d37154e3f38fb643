package dev.terrella.spark.bridge;

import java.nio.file.Path;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.apache.spark.util.Utils;

/** What a task borrows until it ends. */
public final class Tasks {
  private Tasks() {}

  /** The last to be added runs first, however the task ends. */
  public static void atEnd(Runnable action) {
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) context -> action.run());
  }

  /** Makes a folder on Spark's local disk, which goes with the process at the latest. */
  public static Path newFolder() {
    return Utils.createTempDir(Utils.getLocalDir(SparkEnv.get().conf()), "terrella").toPath();
  }

  /** Makes a folder that goes with the task. */
  public static Path scratchFolder() {
    Path folder = newFolder();
    atEnd(() -> delete(folder));
    return folder;
  }

  /** Deletes what it can of a {@link #newFolder}. */
  public static void delete(Path folder) {
    org.apache.hadoop.fs.FileUtil.fullyDelete(folder.toFile());
  }
}
