package org.myoloop.estimators.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.myoloop.signals.InputException;

/**
 * A child process with line-based input and output. Whatever the process does, no call blocks past
 * its deadline and memory use is bounded. Its descendants are killed when it ends, and all are
 * killed when the JVM exits. One thread at a time may use it.
 */
public final class ProgramProcess implements AutoCloseable {
  private static final int MAX_LINE_BYTES = 1 << 25;
  private static final int MAX_QUEUED_LINES = 4096;
  private static final int ERROR_BYTES_KEPT = 4096;
  private static final int ERROR_LINES_SHOWN = 6;
  private static final long GRACE_MILLIS = 500;
  private static final long WATCHDOG_PERIOD_MILLIS = 250;
  private static final Set<ProgramProcess> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(ProgramProcess::kill)));
  }

  /** A line of standard output, and its arrival time by {@link System#nanoTime}. */
  public record Line(String text, long nanos) {}

  private final Process process;
  private final BlockingQueue<Optional<Line>> lines = new ArrayBlockingQueue<>(MAX_QUEUED_LINES);
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
  private final Thread errorReader;
  private final Thread lineReader;
  private volatile String errorTail = "";
  private volatile OptionalLong writeDeadlineNanos = OptionalLong.empty();
  private volatile boolean writeTimedOut;
  private boolean outputEnded;

  private ProgramProcess(Process process) {
    this.process = process;
    this.errorReader = daemon(this::readErrors);
    this.lineReader = daemon(this::readLines);
  }

  public static ProgramProcess start(ProgramCommand command, Map<String, String> environment) {
    List<String> words = new ArrayList<>(command.words());
    File folder = command.folder().toAbsolutePath().toFile();
    if (words.get(0).matches(".*[/\\\\].*") && !new File(words.get(0)).isAbsolute()) {
      words.set(0, new File(folder, words.get(0)).getPath());
    }
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder);
    builder.environment().putAll(environment);
    builder.environment().put("PYTHONUNBUFFERED", "1");
    try {
      ProgramProcess program = new ProgramProcess(builder.start());
      RUNNING.add(program);
      program.errorReader.start();
      program.lineReader.start();
      daemon(program::runWatchdog).start();
      return program;
    } catch (IOException e) {
      throw new InputException(
          "Cannot start '%s': %s. Check its name and the PATH; a script needs its interpreter in front."
              .formatted(
                  command.words().get(0),
                  String.valueOf(e.getMessage()).replaceFirst(".*error[=:] ?\\d+,? ", "")),
          e);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "outside program");
    thread.setDaemon(true);
    return thread;
  }

  private void readErrors() {
    byte[] buffer = new byte[ERROR_BYTES_KEPT];
    try (InputStream in = process.getErrorStream()) {
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        String all = errorTail + new String(buffer, 0, count, UTF_8);
        errorTail = all.substring(Math.max(0, all.length() - ERROR_BYTES_KEPT));
      }
    } catch (IOException stopped) {
      // Ending the program closes its streams.
    }
  }

  private void readLines() {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] buffer = new byte[8192];
    try {
      try (InputStream in = process.getInputStream()) {
        for (int count = in.read(buffer);
            count > 0 && line.size() < MAX_LINE_BYTES;
            count = in.read(buffer)) {
          long nanos = System.nanoTime();
          int from = 0;
          for (int i = 0; i < count; i++) {
            if (buffer[i] == '\n') {
              line.write(buffer, from, i - from);
              lines.put(Optional.of(new Line(line.toString(UTF_8).strip(), nanos)));
              line.reset();
              from = i + 1;
            }
          }
          line.write(buffer, from, count - from);
        }
      } catch (IOException stopped) {
        // Ending the program closes its streams.
      }
      lines.put(Optional.empty());
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Kills the process if a write times out, and its descendants once it has ended. Descendants are
   * recorded periodically, because they cannot be found after their parent has died.
   */
  private void runWatchdog() {
    try {
      while (!process.waitFor(WATCHDOG_PERIOD_MILLIS, TimeUnit.MILLISECONDS)) {
        recordDescendants();
        if (writeDeadlineNanos.stream().anyMatch(deadline -> System.nanoTime() - deadline > 0)) {
          writeTimedOut = true;
          kill();
        }
      }
      descendants.forEach(ProcessHandle::destroyForcibly);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void recordDescendants() {
    descendants.removeIf(child -> !child.isAlive());
    process.descendants().forEach(descendants::add);
  }

  /**
   * Writes to standard input. If the process has exited or does not read, the next {@link
   * #nextLine} returns empty.
   */
  void send(CharSequence text, Duration timeout) {
    writeDeadlineNanos = OptionalLong.of(System.nanoTime() + timeout.toNanos());
    try {
      process.getOutputStream().write(text.toString().getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException closedPipe) {
      // The process's error output and exit status explain the failure better than this exception.
    } finally {
      writeDeadlineNanos = OptionalLong.empty();
    }
  }

  /** Returns the next line; empty on timeout or at the end of the output. */
  public Optional<Line> nextLine(Duration timeout) {
    try {
      Optional<Line> line =
          outputEnded ? Optional.empty() : lines.poll(timeout.toNanos(), TimeUnit.NANOSECONDS);
      outputEnded |= line != null && line.isEmpty();
      return Objects.requireNonNullElse(line, Optional.empty());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ProgramException("The wait for a program was interrupted.");
    }
  }

  /** Tells whether every line has been read, and no more can come. */
  public boolean hasOutputEnded() {
    return outputEnded;
  }

  /**
   * Returns the exit status, if the process has ended by itself or does so within a short grace
   * period.
   */
  public OptionalInt exitStatus() {
    awaitEnd();
    return writeTimedOut || process.isAlive()
        ? OptionalInt.empty()
        : OptionalInt.of(process.exitValue());
  }

  private void awaitEnd() {
    try {
      if (process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
        errorReader.join(GRACE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns the last few lines of its error output. */
  public List<String> lastErrorLines() {
    List<String> all =
        errorTail
            .lines()
            .map(line -> line.replaceAll("\\p{Cntrl}", " ").strip())
            .filter(line -> !line.isEmpty())
            .toList();
    return all.subList(Math.max(0, all.size() - ERROR_LINES_SHOWN), all.size());
  }

  private void kill() {
    recordDescendants();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  /** Closes standard input, requests termination, and kills the process after a grace period. */
  @Override
  public void close() {
    recordDescendants();
    try {
      process.getOutputStream().close();
    } catch (IOException closedPipe) {
      // The process has already exited.
    }
    process.toHandle().destroy();
    awaitEnd();
    kill();
    lineReader.interrupt();
    RUNNING.remove(this);
  }
}
