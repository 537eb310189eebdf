package org.myoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples in Python and C, as a user would run them. */
@Tag("interop")
class ExternalProgramsTest {
  private static final Path EXAMPLES = Path.of("../examples").toAbsolutePath();

  @TempDir Path folder;

  @AfterEach
  void noChildProcessIsLeftRunning() {
    assertThat(ProcessHandle.current().descendants().filter(ProcessHandle::isAlive)).isEmpty();
  }

  private static String python(String script) {
    return "exec:%s '%s/python/'%s".formatted(ChildProcess.PYTHON, EXAMPLES, script);
  }

  private Invocation run(String estimator, String criterion) throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("a.feature"),
            """
            Feature: f
              Scenario: s
                Given a wrist on the "simulated" rig
                And the estimator under test trained on "wrist-ramps" for 12 s
                When the subject performs "wrist-ramps" for 12 s
                Then the R² is at least 0.9
            """
                + criterion);
    return Invocation.of(
        "run", feature, "--estimator", estimator, "--set", "timeout=3s", "--out", folder);
  }

  @ParameterizedTest
  @CsvSource({
    "my_estimator.py, 0, for passing samples to it", "with_sklearn.py, 0, 1 passed",
        "faulty.py slow, 1, compute latency is",
    "faulty.py crash, 3, ValueError: the planted fault", "faulty.py hang, 3, about to hang",
        "faulty.py nan, 3, gave NaN"
  })
  void eachExampleGetsItsVerdict(String script, int status, String expectedText)
      throws IOException {
    Invocation run = run(python(script), "And the compute latency is at most 200 ms");

    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.out() + run.err()).contains(expectedText);
  }

  @Test
  void theExampleInCPasses() throws IOException {
    ChildProcess.output(
        "cc",
        "-Wall",
        "-Wextra",
        "-Werror",
        "-O2",
        "-o",
        folder.resolve("in c"),
        EXAMPLES.resolve("c/estimator.c"),
        "-lm");

    assertThat(
            run(
                    "exec:'" + folder.resolve("in c") + "'",
                    "And the response latency is at most 100 ms")
                .status())
        .isZero();
  }

  @Test
  void invalidOutputIsQuotedAndChildProcessesAreTerminated() throws IOException {
    Path pid = folder.resolve("pid");
    Invocation run =
        run(
            "exec:sh -c 'sleep 600 & echo $! > \"$0\"; echo oops >&2; read line; echo hello; wait' '"
                + pid
                + "'",
            "");

    assertThat(run.err()).contains("printed 'hello' where 'estimator' was due", "oops");
    Path state = Path.of("/proc", Files.readString(pid).strip(), "stat");
    assertThat(Files.exists(state) ? Files.readString(state) : "(gone) Z").contains(") Z");
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "--naive, 1"})
  void aDriverThatNeverResynchronisesFails(String option, int status) throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("a.feature"),
            """
            Feature: f
              Scenario: s
                Given the "cyton" driver
                When 0.05 % of bytes are dropped
                And the device streams for 2 s
                Then the number of invented samples is exactly 0
                And the share of samples delivered is at least 85 %
            """);

    assertThat(
            Invocation.of(
                    "run",
                    feature,
                    "--device",
                    "cyton",
                    "--driver",
                    python("cyton_reader.py {port} " + option),
                    "--out",
                    folder)
                .status())
        .isEqualTo(status);
  }

  @Test
  void aProgramsFailureIsCapturedAndFailsOnlyThatProgramAgain() throws IOException {
    String correct = python("cyton_reader.py {port}");
    String naive = correct + " --naive";
    String live =
        "Given the \"cyton\" device, read by \"%s\"\nWhen 0.05 %% of bytes are dropped\nAnd the device streams for 2 s";
    String replay = "Given the capture \"001-cyton.capture\", read by \"%s\"";

    assertThat(statusOfReading(live.formatted(naive))).isEqualTo(1);
    assertThat(folder.resolve("results.json")).content().contains("001-cyton.capture");
    assertThat(statusOfReading(replay.formatted(naive))).isEqualTo(1);
    assertThat(statusOfReading(replay.formatted(correct))).isZero();
    assertThat(statusOfReading(replay.formatted(ChildProcess.PYTHON + " -c exit(1)"))).isEqualTo(1);
  }

  @Test
  void aProgramIsComparedWithTheExpectedSamplesOfACapture() throws IOException {
    String reader = python("cyton_reader.py {port}");
    statusOfReading(
        "Given the \"cyton\" device, read by \"%s\"\nWhen the device streams for 2 s"
            .formatted(reader));
    statusOfReading("Given the \"cyton\" driver\nWhen the device streams for 2 s");
    Invocation.of("replay", folder.resolve("002-cyton.capture"), "--out", folder.resolve("a.csv"));
    String replay =
        "Given the capture \"001-cyton.capture\", which should give \"a.csv\", read by \"%s\"";

    assertThat(statusOfReading(replay.formatted(reader))).isZero();
    assertThat(statusOfReading(replay.formatted(reader.replace("exec:", "env MYOLOOP_GAIN=12 "))))
        .isEqualTo(1);
  }

  @Test
  void aReaderThatSendsAtOnceAndCrashesLeavesACaptureThatPassesOnceItIsFixed() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("reader.py"),
            """
            import itertools, serial, sys
            port = serial.Serial(sys.argv[1], 115200, timeout=2)
            port.write(b"v")
            assert port.read_until(b"$$$").endswith(b"$$$")
            port.write(b"b")
            for n in itertools.count():
                packet = port.read(33)
                assert len(packet) == 33 and not (sys.argv[2] == "crash" and n == 300)
                counts = [int.from_bytes(packet[at : at + 3], "big", signed=True) for at in range(2, 26, 3)]
                corrupt = sys.argv[2] == "nan" and n % 50 == 9
                print(*("nan" if corrupt else count * 4.5e6 / 24 / (2**23 - 1) for count in counts), flush=True)
            """);
    String reader = ", read by \"%s '%s' {port} ".formatted(ChildProcess.PYTHON, script);
    String replay = "Given the capture \"001-cyton.capture\"" + reader;

    assertThat(
            statusOfReading(
                "Given the \"cyton\" device" + reader + "crash\"\nWhen the device streams for 9 s"))
        .isEqualTo(1);
    assertThat(statusOfReading(replay + "fixed\"")).isZero();
    assertThat(statusOfReading(replay + "nan\"")).isEqualTo(1);

    Files.writeString(script, Files.readString(script).replace("write(b\"b\")", "write(b\"B\")"));
    assertThat(statusOfReading(replay + "fixed\"")).isEqualTo(1);
    assertThat(folder.resolve("results.json")).content().contains("would not start");
  }

  private int statusOfReading(String steps) throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("a.feature"),
            """
            Feature: f
            Scenario: s
            %s
            Then the number of invented samples is exactly 0
            And the share of samples delivered is at least 85 %%
            """
                .formatted(steps));
    return Invocation.of("run", feature, "--capture", folder, "--out", folder).status();
  }

  private Invocation runOnForearm(
      String program, String targets, String protocol, String criterion, String... options)
      throws IOException {
    Files.copy(EXAMPLES.resolve("python/myoloop.py"), folder.resolve("myoloop.py"));
    Path script = Files.writeString(folder.resolve("mine.py"), "import myoloop\n" + program);
    Path feature =
        Files.writeString(
            folder.resolve("a.feature"),
            """
            Feature: f
              Scenario: s
                Given a forearm on the "serial" rig
                And the targets are %s
                And the estimator under test trained on %s shortened
                When the subject performs %2$s shortened
                Then %s
            """
                .formatted(targets, protocol, criterion));
    return Invocation.of(
        Stream.concat(
                Stream.of(
                    "run",
                    feature,
                    "--estimator",
                    "exec:%s '%s'".formatted(ChildProcess.PYTHON, script),
                    "--out",
                    folder),
                Stream.of(options))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'flexion' if sum(abs(v) for f in block for v in f) > self.level else 'rest' | 0 % | 0 | 1 passed",
        "myoloop.Decision('rest', 0.6, 0) | 70 % | 1 | accuracy is 0 %",
        "None | 0 % | 1 | accuracy is 0 %",
        "'rest' | 70 % | 3 | no confidence",
        "'fist' | 0 % | 3 | none of the classes",
        "myoloop.Decision('rest', 60) | 0 % | 3 | from 0 to 1",
        "myoloop.NOT_YET | 0 % | 3 | gave NaN"
      })
  void aClassifierOnPlainListsGetsItsVerdict(
      String decision, String reject, int status, String expectedText) throws IOException {
    Invocation run =
        runOnForearm(
            """
            class Mine:
                def train(self, trials, channels):
                    quiet = [b for b, name in trials[0].blocks() if name == "rest"]
                    self.level = 2 * max(sum(abs(v) for f in b for v in f) for b in quiet)
                def estimate(self, block):
                    return %s
            myoloop.serve(Mine(), step_ms=100, gives="class")
            """
                .formatted(decision),
            "\"gesture\"",
            "\"forearm-gestures\" (rest, flexion)",
            "the accuracy is at least 90 %",
            "--set",
            "reject=" + reject);

    assertThat(run.status()).as(run.out() + run.err()).isEqualTo(status);
    assertThat(run.out() + run.err()).contains(expectedText);
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "'[::-1]', 1", "'[:1]', 3"})
  void aProgramOnArraysGivesSeveralOutputs(String slice, int status) throws IOException {
    Invocation run =
        runOnForearm(
            """
            import numpy as np
            class Mine:
                def train(self, trials, channels):
                    assert channels.targets == ("torque_flexion", "torque_deviation")
                    rows, truth = zip(*((np.abs(b).mean(0), y) for b, y in trials[0].blocks()))
                    self.weights = np.linalg.lstsq(np.array(rows), np.array(truth), rcond=None)[0]
                def estimate(self, block):
                    return (np.abs(block).mean(0) @ self.weights)%s
            myoloop.serve(Mine(), step_ms=100, outputs="several", arrays=True)
            """
                .formatted(slice),
            "\"torque_flexion\" and \"torque_deviation\"",
            "\"forearm-two-axes\"",
            "the R² is at least 0.6");

    assertThat(run.status()).as(run.out() + run.err()).isEqualTo(status);
  }

  @Test
  void aProportionalPipelineGivesAStrengthThatFollowsTheEffort() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("strengths.py"),
            """
            import sys, types, numpy
            sys.path.insert(0, "../examples/python")
            import myoloop
            from sklearn.tree import DecisionTreeClassifier
            served = myoloop._WindowedPipeline(DecisionTreeClassifier(), 10, True)
            served.features = lambda window: [window.mean() > 0]
            served.train(
                [types.SimpleNamespace(frames=numpy.full((50, 1), level), truth=numpy.full(50, name), step_frames=10)
                 for level, name in [(4, "close"), (-1, "rest")]],
                types.SimpleNamespace(rate_hz=1000, classes=("close", "rest"), names=("emg",)))
            print(served.estimate(numpy.full((10, 1), 1.0)).strength)
            """);

    assertThat(ChildProcess.output(ChildProcess.PYTHON, "-B", script)).containsExactly("0.25");
  }

  @Test
  void aRegressionPipelineServesTwoTargetsWithAModelForEach() throws IOException {
    Invocation run =
        runOnForearm(
            "from sklearn.linear_model import LinearRegression\nmyoloop.serve_pipeline(LinearRegression(), lambda window: abs(window).mean(0))",
            "\"torque_flexion\" and \"torque_deviation\"",
            "\"forearm-two-axes\"",
            "the R² is at least 0.6");

    assertThat(run.status()).as(run.out() + run.err()).isZero();
  }
}
