package dev.terrella.storage.property;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells whether Chronicle Map can run in this JVM, without starting it. */
public final class Chronicle {
  private static volatile @Nullable String obstacle = findObstacle();

  private static volatile boolean started;

  private Chronicle() {}

  /** Tells whether this process has already paid the second or two that it takes to start. */
  public static boolean hasStarted() {
    return started;
  }

  static void markStarted() {
    started = true;
  }

  /** Returns why it cannot run, as a phrase for a plan or an error. */
  public static Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  static void failedToStart(LinkageError error) {
    obstacle = "Chronicle Map does not start in this JVM (" + error + ")";
  }

  private static @Nullable String findObstacle() {
    ClassLoader loader = Chronicle.class.getClassLoader();
    if (loader.getResource("net/openhft/chronicle/map/ChronicleMap.class") == null) {
      return "net.openhft:chronicle-map is not on the class path";
    }
    Optional<Module> compiler = ModuleLayer.boot().findModule("jdk.compiler");
    if (compiler.isEmpty()) {
      return "Chronicle Map needs a full JDK";
    }
    Module base = Object.class.getModule();
    Module unnamed = loader.getUnnamedModule();
    StringBuilder missing = new StringBuilder();
    for (String name : new String[] {"java.lang", "java.lang.reflect"}) {
      if (!base.isOpen(name, unnamed)) {
        missing.append(" --add-opens=java.base/").append(name).append("=ALL-UNNAMED");
      }
    }
    for (String name : new String[] {"sun.nio.ch", "jdk.internal.ref"}) {
      if (!base.isExported(name, unnamed)) {
        missing.append(" --add-exports=java.base/").append(name).append("=ALL-UNNAMED");
      }
    }
    if (!compiler.get().isExported("com.sun.tools.javac.file", unnamed)) {
      missing.append(" --add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED");
    }
    return missing.isEmpty() ? null : "Chronicle Map needs the JVM flags" + missing;
  }
}
