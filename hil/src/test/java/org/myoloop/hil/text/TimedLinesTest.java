package org.myoloop.hil.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.hil.ScriptedPort;
import org.myoloop.hil.TimedCapture;
import org.myoloop.signals.Recording;

/** Boards whose lines matter in their timing. Sample n of each has the value 300 + 37 n mod 400. */
class TimedLinesTest {
  private static int emg(int n) {
    return 300 + 37 * n % 400;
  }

  private static double[] emg(int from, int to) {
    return IntStream.range(from, to).mapToDouble(TimedLinesTest::emg).toArray();
  }

  private static TimedCapture board(double rateHz, int samples, IntFunction<String> lines) {
    return new TimedCapture().stream(0.01, rateHz, samples, lines);
  }

  @Test
  void logLinesAreCountedAndCostNothing() {
    TimedCapture.Replayed read =
        board(500, 1500, n -> emg(n) + (n % 500 == 250 ? "\nradio: weak link, 3 retries\n" : "\n"))
            .readBy("text rate=500Hz");

    assertThat(read.samples().samples(0)).containsExactly(emg(1, 1500));
    assertThat(read.notes())
        .containsExactly(
            "3 lines held no samples, and were skipped, such as 'radio: weak link, 3 retries'.");
    assertThat(read.health().doubts()).isEmpty();
  }

  @Test
  void labelsOnLinesOfTheirOwnArePairedAsTheyWereSampled() {
    TimedCapture capture = new TimedCapture();
    // The port opens late, so the first whole line is the second of its frame.
    IntStream.range(0, 600)
        .forEach(
            n ->
                capture
                    .at(1 + n / 250.0, "a:" + emg(n) + "\n")
                    .at(1.001 + n / 250.0, "b:" + -emg(n) + "\n"));

    Recording read = capture.readBy("text").samples();

    assertThat(read.rateHz()).isEqualTo(250);
    assertThat(read.samples("a")).containsExactly(emg(1, 600));
    assertThat(read.samples("b"))
        .containsExactly(Arrays.stream(emg(1, 600)).map(value -> -value).toArray());
  }

  @Test
  void aSlowerChannelIsHeldBetweenItsLinesButNotOnceItStops() {
    TimedCapture.Replayed read =
        board(
                500,
                2000,
                n ->
                    (n % 50 == 10 && n < 1500 ? "force:" + emg(n) + "\n" : "")
                        + "emg:"
                        + emg(n)
                        + "\n")
            .readBy("text");

    assertThat(read.samples().samples("emg")).containsExactly(emg(10, 2000));
    assertThat(read.samples().samples("force")[49]).isEqualTo(emg(10));
    assertThat(read.samples().samples("force")[50]).isEqualTo(emg(60));
    assertThat(read.samples().samples("force")[1700]).isNaN();
    assertThat(read.notes()).anyMatch(note -> note.startsWith("force comes at about 10 Hz"));
  }

  @Test
  void aValueThatComesSeldomIsReadOnlyIfItIsNamed() {
    TimedCapture capture =
        board(100, 600, n -> "emg:" + emg(n) + (n % 200 == 50 ? "\nbattery:87\n" : "\n"));

    assertThat(capture.readBy("text").notes())
        .singleElement()
        .asString()
        .contains("'battery:87'", "columns=");
    assertThat(capture.readBy("text columns=emg,battery").samples().samples("battery"))
        .containsOnly(87);
  }

  private static TimedCapture skipping(IntFunction<String> stamp) {
    TimedCapture capture = new TimedCapture();
    IntStream.range(0, 2000)
        .filter(n -> n % 250 != 100 && n % 500 != 101)
        .forEach(
            n -> capture.at(0.01 + n / 500.0, "t:" + stamp.apply(n) + ",emg:" + emg(n) + "\n"));
    return capture;
  }

  static Stream<Arguments> stamps() {
    return Stream.of(
        Arguments.of("clock=t", (IntFunction<String>) n -> "" + 2 * n),
        Arguments.of("clock=t wrap=1000", (IntFunction<String>) n -> "" + 2 * n % 1000),
        Arguments.of(
            "clock=t clock-unit=us rate=500Hz",
            (IntFunction<String>) n -> "" + (4_294_000_000L + 2000L * n + emg(n)) % (1L << 32)),
        Arguments.of("clock=t clock-unit=s", (IntFunction<String>) n -> "" + n / 500.0),
        Arguments.of("counter=t", (IntFunction<String>) n -> "" + n % 256),
        Arguments.of("counter=t", (IntFunction<String>) n -> "" + n % 16),
        Arguments.of("clock=t", (IntFunction<String>) n -> "" + (short) (32_000 + 2 * n)));
  }

  @ParameterizedTest
  @MethodSource("stamps")
  void aClockOrACounterPutsSkippedSamplesInTheirPlaces(String settings, IntFunction<String> stamp) {
    TimedCapture.Replayed read =
        skipping(stamp)
            .readBy("text " + settings + (settings.startsWith("counter") ? " rate=500Hz" : ""));

    assertThat(read.samples().rateHz()).isEqualTo(500);
    assertThat(read.samples().samples("emg"))
        .containsExactly(
            IntStream.range(1, 2000)
                .mapToDouble(n -> n % 250 == 100 || n % 500 == 101 ? Double.NaN : emg(n))
                .toArray());
    assertThat(read.health().doubts()).isEmpty();
  }

  /** An Uno's millis() counts ticks of 1.024 ms, and now and then adds one to catch up. */
  @ParameterizedTest
  @ValueSource(ints = {400, 500, 750, 860, 1000})
  void theUnevenStepsOfAnArduinosMillisAreNoLoss(int rateHz) {
    TimedCapture.Replayed read =
        board(
                rateHz,
                3000,
                n -> (long) (Math.floor(1000.0 * n / rateHz / 1.024) * 1.024) + "," + emg(n) + "\n")
            .readBy("text clock=ch1 rate=" + rateHz + "Hz");

    assertThat(read.samples().samples("ch2")).containsExactly(emg(1, 3000));
  }

  @Test
  void aColumnThatLooksLikeAClockIsNamedAndItsSkipsAreADoubt() {
    TimedCapture capture = skipping(n -> "" + 2 * n);

    TimedCapture.Replayed read = capture.readBy("text rate=500Hz");

    assertThat(read.notes()).singleElement().asString().contains("clock=t", "about 12 samples");
    assertThat(read.health().isUncertain()).isTrue();
    assertThat(capture.readBy("text rate=500Hz clock=none").notes()).isEmpty();
    assertThatThrownBy(() -> capture.readBy("text rate=500Hz clock=t clock-unit=us"))
        .hasMessageContaining("steps by about 2,");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.012, 1.6})
  void oldLinesAreNeverDataWhetherOrNotTheBoardRestarts(double liveSeconds) {
    TimedCapture.Replayed read =
        new TimedCapture()
            .at(0.01, "900\n".repeat(8)).at(0.0105, "900\n".repeat(8) + "90").stream(
                    liveSeconds, 500, 1000, n -> emg(n) + "\n")
                .readBy("text");

    assertThat(read.samples().samples(0)).containsExactly(emg(1, 1000));
    assertThat(read.samples().rateHz()).isEqualTo(500);
    assertThat(read.health().doubts()).isEmpty();
  }

  @Test
  void aBannerOrASettingLengthensTheWait() {
    IntFunction<String> lines = n -> "\nload: " + emg(n);

    assertThat(
            new TimedCapture()
                .at(2, "\nTaring\n").stream(5, 10, 30, lines).readBy("text").samples().rateHz())
        .isEqualTo(10);
    assertThat(
            new TimedCapture().stream(9, 10, 30, lines).readBy("text wait=10s").samples().rateHz())
        .isEqualTo(10);
    assertThatThrownBy(
            () -> new TimedCapture().at(2, "\nTaring\n").stream(9, 10, 30, lines).readBy("text"))
        .hasMessageContainingAll("'Taring'", "time ran out after 5.5 s", "wait=");
  }

  @ParameterizedTest
  @ValueSource(strings = {"OK\n", "x\ty: none of 3\n", "512 513 ", "<1>/<2>\n"})
  void legibleTextIsQuotedAndNeverBlamedOnTheBaudRate(String text) {
    assertThatThrownBy(() -> board(50, 1000, n -> text).readBy("text"))
        .hasMessageContaining(text.strip().replace("\t", "\\t"))
        .hasMessageNotContaining("baud");
  }

  @Test
  void aReadingOutsideItsValidRangeIsLost() {
    TimedCapture.Replayed read =
        board(100, 300, n -> emg(n) + "," + (n == 200 ? 8_388_607 : 5) + "\n")
            .readBy("text rate=100Hz valid=ch2:0..100000");

    assertThat(ScriptedPort.frame(read.samples(), 199)).containsExactly(emg(200), Double.NaN);
    assertThat(read.health().lostFrames()).isEqualTo(1);
  }

  @Test
  void aLateSampleThatIsCaughtUpIsNoSkip() {
    TimedCapture.Replayed read =
        board(
                500,
                2000,
                n ->
                    Math.max(2000 * n, 2000 * (n - n % 500) + 5200 + 100 * (n % 500))
                        + ","
                        + emg(n)
                        + "\n")
            .readBy("text clock=ch1 clock-unit=us rate=500Hz");

    assertThat(read.samples().samples("ch2")).containsExactly(emg(1, 2000));
  }

  @Test
  void theOrderAfterAStartPairsTheLinesWhereBatchesHideTheirTiming() {
    TimedCapture capture =
        new TimedCapture()
            .at(1, "a:" + emg(0) + "\n").stream(
                1.004, 250, 600, n -> "b:" + emg(n) + "\na:" + emg(n + 1) + "\n");

    Recording read = capture.readBy("text rate=250Hz").samples();

    assertThat(read.samples("a")).startsWith(emg(1, 600));
    assertThat(read.samples("b")).startsWith(emg(1, 600));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "text rate=200Hz"})
  void aCountdownIsNotTheStream(String device) {
    Recording read =
        new TimedCapture()
            .stream(1, 1, 4, n -> "\n" + (4 - n) + "\n").stream(5, 200, 800, n -> emg(n) + ",7\n")
                .readBy(device)
                .samples();

    assertThat(read.rateHz()).isEqualTo(200);
    assertThat(read.samples(0)).containsExactly(emg(0, 800));
  }

  @Test
  void linesThatChangeTheirFormAreNotDroppedInSilence() {
    assertThat(
            board(250, 800, n -> emg(n) + (n < 500 ? "\n" : ",1\n"))
                .readBy("text rate=250Hz")
                .health()
                .lostFrames())
        .isGreaterThanOrEqualTo(300);
    assertThat(
            board(250, 800, n -> "a:" + emg(n) + (n < 700 ? "\n" : ",b:1\n"))
                .readBy("text rate=250Hz")
                .notes())
        .singleElement()
        .asString()
        .contains("labelled b");
  }
}
