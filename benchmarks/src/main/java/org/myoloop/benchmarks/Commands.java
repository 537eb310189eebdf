package org.myoloop.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;

/** Runs other programs for a benchmark. */
final class Commands {
  static final String PYTHON = "/usr/bin/python3";

  private Commands() {}

  /** Returns the lines that a command prints, and throws if it fails. */
  static List<String> run(String... command) throws IOException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<String> lines = process.inputReader(UTF_8).lines().toList();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", command) + " failed");
    }
    return lines;
  }

  static double seconds(String... command) throws IOException {
    long startNanos = System.nanoTime();
    run(command);
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
