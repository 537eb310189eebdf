package org.myoloop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.myoloop.hil.link.Pty;

/** A child process that is terminated when the test closes it. */
record ChildProcess(Process process) implements AutoCloseable {
  /** Debian's system Python, which sees the libraries that apt installs. */
  static final String PYTHON = "/usr/bin/python3";

  static ChildProcess start(Object... command) throws IOException {
    return new ChildProcess(
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start());
  }

  /** It ends too soon for the optimising compiler to pay its way, so that is turned off. */
  static ChildProcess myoloop(Object... args) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return start(
        Stream.concat(
                Stream.of(
                    java,
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Myoloop.class.getName()),
                Stream.of(args))
            .toArray());
  }

  static ChildProcess emulate(Object... args) throws IOException {
    Optional<Pty> probe = Pty.open(9600);
    assumeTrue(probe.isPresent(), "this system has no pseudo-terminals");
    probe.get().close();
    return myoloop(Stream.concat(Stream.of("emulate"), Stream.of(args)).toArray());
  }

  /** Runs a program, asserts that it exits with status 0, and returns its output lines. */
  static List<String> output(Object... command) throws IOException {
    try (ChildProcess child = start(command)) {
      List<String> lines = child.process.inputReader(UTF_8).lines().toList();
      assertThat(child.process.onExit().join().exitValue())
          .as("%s printed %s", command[0], lines)
          .isZero();
      return lines;
    }
  }

  String readLine() throws IOException {
    return process.inputReader(UTF_8).readLine();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
