package org.myoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.link.LivePort;
import org.myoloop.hil.loop.FixedPointWeights;
import org.myoloop.hil.loop.LoopSession;
import org.myoloop.signals.Block;
import org.myoloop.signals.file.AtomicFile;

/** The Uno sketch, compiled by avr-gcc and run on simavr. */
@Tag("interop")
class FirmwareTest {
  private static final Path SOURCE = Path.of("../hil/firmware");

  @TempDir Path folder;

  /**
   * Builds a copy of the firmware, and returns its rig file. The edits are pairs of old and new
   * source text.
   */
  private Path build(String... edits) throws IOException {
    try (Stream<Path> files = Files.walk(SOURCE)) {
      for (Path file :
          files
              .filter(
                  path -> Files.isRegularFile(path) && !path.startsWith(SOURCE.resolve("build")))
              .toList()) {
        String text = Files.readString(file);
        for (int i = 0; i < edits.length; i += 2) {
          text = text.replace(edits[i], edits[i + 1]);
        }
        String edited = text;
        AtomicFile.write(folder.resolve(SOURCE.relativize(file)), out -> out.write(edited));
      }
    }
    ChildProcess.output("make", "-s", "-C", folder);
    return folder.resolve("simavr.toml");
  }

  private Invocation run(Path rig, String estimator, String criterion) throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("short.feature"),
            """
            Feature: f
              Scenario: s
                Given a wrist on the "serial" rig
                And the estimator under test trained on "wrist-ramps" for 7 s
                When the subject performs "wrist-ramps" for 7 s
                Then the %s
            """
                .formatted(criterion));
    return Invocation.of("run", feature, "--rig", rig, "--estimator", estimator, "--out", folder);
  }

  private ChildProcess board() throws IOException {
    return ChildProcess.start(
        folder.resolve("build/board"), folder.resolve("build/uno.elf"), "paced", "/dev/null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ols", "board"})
  @Timeout(value = 15, unit = TimeUnit.MINUTES)
  void theBuiltInScenarioPassesWithTheEstimatorOnTheHostAndOnTheBoard(String estimator)
      throws IOException {
    Invocation run =
        Invocation.of(
            "run",
            "--rig",
            build(),
            "--estimator",
            estimator,
            "--population",
            "ideal",
            "--out",
            folder);

    assertThat(run.out()).as(run.err()).contains("2 passed.");
    assertThat(Files.readString(folder.resolve("results.json")))
        .contains("end-to-end latency", "\"emulated\"", "myoloop Uno");
  }

  @Test
  void aBugInTheBoardsArithmeticFails() throws IOException {
    assertThat(
            run(build("swing < 0 ? -swing : swing", "swing"), "board", "R² is at least 0.9")
                .status())
        .isEqualTo(1);
  }

  @Test
  void groundTruthThatClipsAtThePinsIsRejected() throws IOException {
    assertThat(run(build("10 Nm per V", "1 Nm per V"), "ols", "RMSE is at most 9 Nm").err())
        .contains("cannot serve as the truth");
  }

  @Test
  void anAlgorithmOfTheFirmwaresOwnCannotCopyTheTorque() throws IOException {
    Path rig =
        build(
            "weights = true",
            "",
            "e->bias + (sum >> e->shift)",
            "sum + counts[4] - 512",
            "{\"estimate\", LOOP_OTHER, \"\", 1, 0}",
            "{\"estimate\", LOOP_TORQUE, \"Nm\", 0.0488f, 0}");

    assertThat(run(rig, "board", "R² is at least 0.9").status()).isEqualTo(1);
  }

  @Test
  void aBoardThatEstimatesOnlyWhenFedHasNoLatency() throws IOException {
    Invocation run =
        run(
            build("(uint16_t)loop_estimator_next(", "!fed ? 0 : (uint16_t)loop_estimator_next("),
            "board",
            "link latency is at most 250 ms");

    assertThat(run.err()).contains("live estimates differ");
  }

  @Test
  void aBoardOnAPortIsFedOverTheLinkAndComputesWhatTheHostExpects() throws IOException {
    Path rig = build();
    try (ChildProcess board = board()) {
      String port = board.readLine();
      try (LoopSession session = new LoopSession(LivePort.open(port, 500_000))) {
        int[] counts = new Random(1).ints(400, 0, 1024).toArray();
        Block block = new Block(6, counts.length);
        Arrays.stream(counts)
            .forEach(count -> block.add(new double[] {0, count * 5.0 / 1024, 0, 0, 0, 0}));
        DoubleStream.Builder estimates = DoubleStream.builder();
        session.load(new FixedPointWeights(3, 2, -7, List.of(0, -4, 0, 0, 0, 0)));
        session.restart();
        session.exchange(block, frame -> estimates.add(frame[6]));

        assertThat(estimates.build().toArray())
            .isEqualTo(
                Arrays.stream(FixedPointWeights.envelope(counts, 3)).map(e -> -7 - e).toArray());
      }
      Files.writeString(
          rig, Files.readString(rig).replaceAll("program = .*", "path = \"" + port + "\""));
      // In real time an Uno's buffer is too small to ride out a host's stalls, so this test
      // uses lock-step.
      Invocation run = run(rig, "board", "R² is at least 0.9");

      assertThat(run.status()).as(run.err()).isZero();
    }
  }

  @Test
  void theActuatorStopsATenthOfASecondAfterItsLastCommand() throws IOException {
    build();
    try (ChildProcess board = board();
        Acquisition stream =
            Device.parse("loop").connect(LivePort.open(board.readLine(), 500_000))) {
      stream.actuate(0.5);
      String on = board.readLine();
      while (!on.contains("high")) {
        on = board.readLine();
      }
      String off = board.readLine();

      assertThat(off).startsWith("pin 7 low");
      assertThat(Long.parseLong(off.split(" ", -1)[4]) - Long.parseLong(on.split(" ", -1)[4]))
          .isBetween(99L, 102L);
    }
  }

  /** Pings that piled up during the pause would all come at once, and crowd out a sample. */
  @Test
  void aPauseOfTheEmulatorCostsABusyBoardNoSample() throws IOException, InterruptedException {
    build();
    try (ChildProcess board = board();
        LoopSession session = new LoopSession(LivePort.open(board.readLine(), 500_000))) {
      session.load(new FixedPointWeights(3, 2, -7, List.of(1, -4, 2, 3, 0, 0)));
      Acquisition stream = session.sample(true);
      Block block = new Block(stream.channels().size(), 100);
      stream.read(block);
      try (ChildProcess pause =
          ChildProcess.start(
              "sh", "-c", "kill -STOP $0; sleep 0.7; kill -CONT $0", board.process().pid())) {
        while (stream.health().frames() < 4000) {
          stream.read(block);
        }
        assertThat(pause.process().waitFor()).isZero();
      }

      assertThat(stream.health().lostFrames()).isZero();
    }
  }
}
