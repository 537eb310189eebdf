package org.myoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.hil.link.Pty;
import org.myoloop.hil.physical.HumanOperator;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.RecordingFile;
import org.myoloop.signals.format.Trace;

class SerialCommandsTest {
  @TempDir Path folder;

  private static List<Trace> traces(Path file) {
    return RecordingFile.read(file, OptionalDouble.empty()).traces();
  }

  @Test
  void anAbsentOrSilentPortIsARigFaultAndKeepsAnExistingFile() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.csv"), "earlier");
    Optional<Pty> opened = Pty.open(9600);
    assumeTrue(opened.isPresent(), "this system has no pseudo-terminals");
    try (Pty pty = opened.get()) {
      Invocation absent =
          Invocation.of(
              "record", "loop", "--port", folder.resolve("tty"), "--seconds", 1, "--out", file);
      Invocation silent =
          Invocation.of("record", "loop", "--port", pty.path(), "--seconds", 1, "--out", file);

      assertThat(List.of(absent.status(), silent.status())).containsOnly(3);
      assertThat(absent.err()).contains("There is no port");
      assertThat(silent.err()).contains("is silent");
      assertThat(file).hasContent("earlier");
    }
  }

  @Test
  void recordGetsWhatEmulateSendsAndSoDoesAReplayOfItsCapture() throws IOException {
    Path recorded = folder.resolve("recorded.csv");
    Path direct = folder.resolve("direct.csv");
    Path capture = folder.resolve("a.capture");
    try (ChildProcess emulator = ChildProcess.emulate("loop", "--seed", 5)) {
      Invocation run =
          Invocation.of(
              "record",
              "loop",
              "--port",
              emulator.readLine(),
              "--seconds",
              2,
              "--out",
              recorded,
              "--capture",
              capture);
      assertThat(run.out()).as(run.err()).contains("2000 samples", " 0 lost");
    }
    Invocation.of("simulate", "wrist-ramps", "--seed", 5, "--seconds", 2, "--out", direct);

    assertThat(traces(recorded).get(4).values())
        .containsExactly(traces(direct).get(4).values(), within(0.501 * 10 / 32767));
    assertThat(Invocation.of("replay", capture, "--out", direct).status()).isZero();
    assertThat(Files.readString(direct)).startsWith(Files.readString(recorded));
  }

  @Test
  void unpluggingKeepsTheEarlierSamplesAndAWrongBaudRateIsReported() throws IOException {
    Path file = folder.resolve("cut.csv");
    try (ChildProcess emulator = ChildProcess.emulate("bitalino", "--fault", "unplug@2s")) {
      String port = emulator.readLine();
      Invocation slow =
          Invocation.of(
              "record", "bitalino", "--port", port, "--baud", 9600, "--seconds", 9, "--out", file);
      Invocation run =
          Invocation.of("record", "bitalino", "--port", port, "--seconds", 9, "--out", file);

      assertThat(slow.err()).contains("baud rate", "9600", "115200");
      assertThat(run.status()).isEqualTo(3);
      assertThat(run.err()).contains("was disconnected");
      assertThat(traces(file).get(0).seconds()).isBetween(1.0, 2.01);
    }
  }

  /** The capture is written after every read, so it shows how far the recording had got. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @Tag("slow")
  void aRecordingThatIsKilledKeepsAllButItsLastSecond(boolean forcibly) throws Exception {
    Path file = folder.resolve("killed.csv");
    Path capture = folder.resolve("killed.capture");
    Path replayed = folder.resolve("whole.csv");
    try (ChildProcess emulator = ChildProcess.emulate("bitalino");
        ChildProcess recorder =
            ChildProcess.myoloop(
                "record",
                "bitalino",
                "--port",
                emulator.readLine(),
                "--seconds",
                600,
                "--out",
                file,
                "--capture",
                capture)) {
      while (recorder.process().isAlive()
          && (!Files.exists(capture) || Files.size(capture) < 50_000)) {
        Thread.sleep(20);
      }
      if (forcibly) {
        recorder.process().destroyForcibly();
      }
    }
    Invocation.of("replay", capture, "--out", replayed);

    assertThat(traces(file).get(0).seconds())
        .isGreaterThan(1)
        .isGreaterThan(traces(replayed).get(0).seconds() - 1);
  }

  @Test
  void theTerminalDrawsTheTargetAndTheMeasuredValueAndNeedsATypedYes() {
    StringWriter screen = new StringWriter();
    Reader typedWhenAsked =
        new StringReader("\ny\n") {
          @Override
          public boolean ready() {
            return false;
          }
        };
    TerminalOperator typedAhead =
        new TerminalOperator(
            Optional.of(new BufferedReader(new StringReader("y\n"))),
            new PrintWriter(new StringWriter()),
            false,
            Optional.empty());
    assertThat(typedAhead.confirm("a")).isFalse();
    TerminalOperator terminal =
        new TerminalOperator(
            Optional.of(new BufferedReader(typedWhenAsked)),
            new PrintWriter(screen),
            false,
            Optional.empty());
    terminal.show(new HumanOperator.Display("flexion 50 %", 6, 3, 12, Unit.NEWTON_METRE, 2));

    assertThat(screen.toString())
        .contains("[            ====  |      ]    3.0 of    6.0 N·m  flexion 50 %");
    assertThat(List.of(terminal.confirm("a"), terminal.confirm("b"))).containsExactly(true, false);
  }

  @ParameterizedTest
  @CsvSource({"own-frames, 0", "olimex, 1"})
  void aDescribedFramePassesWhatItCanOfTheConformanceSuite(String board, int warnings) {
    Invocation run =
        Invocation.of(
            "run",
            "--device",
            "../examples/boards/" + board + ".toml",
            "--virtual-clock",
            "--out",
            folder);

    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.out()).contains((21 - warnings) + " passed");
    assertThat(run.err().lines().filter(line -> line.startsWith("warning: the frame has no")))
        .hasSize(warnings);
  }

  @Test
  void aProgramThatPrintsSamplesIsAPort() throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("Reader.java"),
            """
    class Reader {
      public static void main(String[] args) throws Exception {
        System.out.println("connected");
        for (int n = 0; n < 100; n++) {
          System.out.println(n == 10 ? "lost 1" : "a:" + n * n);
          Thread.sleep(10);
        }
        System.err.println("the radio link dropped");
      }
    }""");
    Path file = folder.resolve("out.csv");

    Invocation run =
        Invocation.of(
            "record",
            "exec:'%s' '%s'"
                .formatted(Path.of(System.getProperty("java.home"), "bin", "java"), program),
            "--set",
            "rate=100Hz",
            "--set",
            "wait=60s",
            "--seconds",
            2,
            "--out",
            file);

    assertThat(run.out()).as(run.err()).contains("100 samples", "1 lost");
    assertThat(run.err()).contains("ended with status 0", "the radio link dropped");
    assertThat(Files.readAllLines(file))
        .startsWith("time_s,a", "0,0", "0.01,1")
        .contains("0.1,", "0.11,121");
  }

  @Test
  void aStepMayNameTheFileThatDescribesTheDeviceUnderTest() throws IOException {
    Path board =
        Files.copy(Path.of("../examples/boards/own-frames.toml"), folder.resolve("board.toml"));
    Path feature =
        Files.writeString(
            folder.resolve("link.feature"),
            """
            Feature: f
              Scenario: s
                Given the "board.toml" driver
                When the device streams for 1 s
                Then the number of invented samples is exactly 0
                And the batching is reported
            """);

    Invocation run =
        Invocation.of("run", feature, "--device", board, "--virtual-clock", "--out", folder);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("number of invented samples 0, batching");

    Path namesake =
        Files.copy(board, Files.createDirectory(folder.resolve("v2")).resolve("board.toml"));
    assertThat(
            Invocation.of("run", feature, "--device", namesake, "--virtual-clock", "--out", folder)
                .err())
        .contains("No scenario begins with");
  }
}
