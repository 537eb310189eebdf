package org.myoloop.signals.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/** Each signal lasts 20 s at 1 kHz, with an effort that rises and falls every 5 s. */
class SensorFlawsTest {
  private final Random random = new Random(3);

  private static double effort(int n) {
    return Math.max(0, -Math.sin(2 * Math.PI * n / 5000));
  }

  /** Returns raw EMG in the counts of a 10-bit converter. */
  private double emg(int n, double noiseCounts, double gain) {
    return Math.max(
        0,
        Math.min(1023, Math.rint(512 + random.nextGaussian() * (noiseCounts + gain * effort(n)))));
  }

  private static List<String> flaws(Role role, IntToDoubleFunction samples) {
    Channel channel =
        new Channel("a", role, role == Role.EMG ? Unit.NONE : Unit.NEWTON_METRE, 1000);
    return SignalQuality.flaws(
            Recording.of(
                List.of(channel),
                List.of(IntStream.range(0, 20_000).mapToDouble(samples).toArray())))
        .stream()
        .filter(SignalFlaw::isSevere)
        .map(flaw -> flaw.kind().label())
        .toList();
  }

  @Test
  void soundEmgHasNoFlawHoweverQuietItsRest() {
    assertThat(flaws(Role.EMG, n -> emg(n, 2, 80))).isEmpty();
    assertThat(flaws(Role.EMG, n -> emg(n, 0.1, 80))).isEmpty();
  }

  @Test
  void anEnvelopeThatRestsOnItsFloorIsNeitherClippedNorFlat() {
    assertThat(flaws(Role.EMG, n -> 40 + Math.rint(effort(n) * (300 + 3 * random.nextGaussian()))))
        .isEmpty();
  }

  @Test
  void emgThatDiesClipsOrSpikesIsFound() {
    assertThat(flaws(Role.EMG, n -> n < 14_000 ? emg(n, 2, 80) : 512)).containsExactly("flat");
    assertThat(flaws(Role.EMG, n -> n < 11_000 ? emg(n, 2, 80) : 0)).containsExactly("flat");
    assertThat(flaws(Role.EMG, n -> emg(n, 2, 900))).containsExactly("clipping");
    assertThat(flaws(Role.EMG, n -> n % 200 == 150 ? 1023 : emg(n, 2, 80)))
        .containsExactly("spikes");
  }

  private double[] cell(int readings) {
    return IntStream.range(0, readings + 1)
        .mapToDouble(i -> 10 * effort(i * 20_000 / readings) + 0.02 * random.nextGaussian())
        .toArray();
  }

  @Test
  void aSlowLoadCellIsSoundWhetherItIsHeldOrJoinedByLines() {
    double[] cell = cell(200);

    assertThat(flaws(Role.TORQUE, n -> cell[n / 100])).isEmpty();
    assertThat(
            flaws(
                Role.TORQUE,
                n -> cell[n / 100] + (cell[n / 100 + 1] - cell[n / 100]) * (n % 100) / 100))
        .isEmpty();
    assertThat(flaws(Role.TORQUE, n -> Math.rint(2 * cell[n / 100]) / 2)).isEmpty();
  }

  @Test
  void aLoadCellThatSpikesOrSaturatesIsFound() {
    double[] cell = cell(200);
    double[] fast = cell(2000);
    assertThat(flaws(Role.TORQUE, n -> Math.min(7, fast[n / 10]))).containsExactly("clipping");
    assertThat(flaws(Role.TORQUE, n -> n / 10 == 375 ? 0 : fast[n / 10])).containsExactly("spikes");

    cell[33] = 415;
    assertThat(
            flaws(
                Role.TORQUE,
                n -> cell[n / 100] + (cell[n / 100 + 1] - cell[n / 100]) * (n % 100) / 100))
        .containsExactly("spikes");
  }
}
