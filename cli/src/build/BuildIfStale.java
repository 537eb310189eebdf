import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Builds the launchers' jar if it is older than anything that sources.txt lists. The one argument
 * is the checkout. It is in Java so that every system has the same lock, which ends with a killed
 * build.
 */
final class BuildIfStale {
  private static final int FAILED = 3;

  private BuildIfStale() {}

  public static void main(String[] args) throws InterruptedException {
    Path root = Path.of(args[0]).toAbsolutePath().normalize();
    Path built = root.resolve("cli/target/launcher");
    Path jar = built.resolve("ready.jar");
    try {
      if (isStale(root, jar)) {
        Files.createDirectories(built);
        try (FileChannel lock =
            FileChannel.open(
                built.resolve("build.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
          lock.lock();
          if (isStale(root, jar)) {
            build(root, built, jar);
          }
        }
      }
    } catch (IOException e) {
      fail(
          "cannot write in "
              + built
              + " ("
              + e
              + "). Build as the owner of the checkout; on Windows, first end any myoloop that is running.");
    }
  }

  /** Folders count too, since deleting a file changes nothing else. */
  private static boolean isStale(Path root, Path jar) throws IOException {
    if (!Files.exists(jar)) {
      return true;
    }
    FileTime builtAt = Files.getLastModifiedTime(jar);
    for (String source : Files.readAllLines(root.resolve("cli/src/build/sources.txt"))) {
      try (Stream<Path> newer =
          Files.find(
              root.resolve(source),
              Integer.MAX_VALUE,
              (path, file) -> file.lastModifiedTime().compareTo(builtAt) > 0)) {
        if (newer.findAny().isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  private static void build(Path root, Path built, Path jar)
      throws IOException, InterruptedException {
    System.err.println("Building myoloop...");
    FileTime startedAt =
        Files.getLastModifiedTime(Files.writeString(built.resolve("started"), "\n"));
    try (Stream<Path> modules = Files.list(root)) {
      for (Path module : modules.toList()) {
        delete(module.resolve("target/launcher/classes"));
      }
    }
    Process maven = startMaven(root);
    maven.getOutputStream().close();
    maven.getInputStream().transferTo(System.err);
    if (maven.waitFor() != 0) {
      fail("the build failed; see above.");
    }
    // A running myoloop keeps its old jar, and an edit made during the build counts as newer.
    Files.move(
        Files.setLastModifiedTime(built.resolve("myoloop.jar"), startedAt),
        jar,
        StandardCopyOption.ATOMIC_MOVE);
    archiveClasses(root, built, jar);
  }

  /**
   * Has Java save the classes that a short run loads, which later runs then map in. They work
   * without it too.
   */
  private static void archiveClasses(Path root, Path built, Path jar)
      throws IOException, InterruptedException {
    Path fresh = built.resolve("fresh.jsa");
    Files.deleteIfExists(fresh);
    new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:ArchiveClassesAtExit=" + fresh,
            "-XX:TieredStopAtLevel=1",
            "-jar",
            jar.toString(),
            "run",
            root.resolve("cli/src/build/start-up.feature").toString(),
            "--out",
            built.resolve("start-up").toString())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
    if (Files.exists(fresh)) {
      Files.move(fresh, built.resolve("ready.jsa"), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static Process startMaven(Path root) {
    String command = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    try {
      return new ProcessBuilder(command, "-B", "-q", "-Dlauncher", "package")
          .directory(root.toFile())
          .redirectErrorStream(true)
          .start();
    } catch (IOException e) {
      fail("Maven is needed to build myoloop. Install it, and put mvn on the PATH.");
      throw new AssertionError(e);
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static void fail(String message) {
    System.err.println("myoloop: " + message);
    System.exit(FAILED);
  }
}
