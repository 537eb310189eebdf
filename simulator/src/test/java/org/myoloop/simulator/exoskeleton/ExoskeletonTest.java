package org.myoloop.simulator.exoskeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExoskeletonTest {
  private final Exoskeleton exoskeleton = new Exoskeleton();

  private void run(int millis, double angleDeg, double... torqueFractions) {
    for (int tick = 0; tick < millis; tick++) {
      if (torqueFractions.length > 0) {
        exoskeleton.command(torqueFractions);
      }
      exoskeleton.tick(axis -> Math.toRadians(angleDeg), 0, 1, 1);
    }
  }

  @Test
  void aStepIsFollowedAsAFirstOrderLagWithNoSteadyError() {
    run(61, 0, 0.5, -0.5);
    assertThat(exoskeleton.torqueNm(0)).isCloseTo(1.1 * (1 - Math.exp(-1)), within(0.02));
    run(900, 0, 0.5, -0.5);
    assertThat(new double[] {exoskeleton.torqueNm(0), exoskeleton.torqueNm(1)})
        .containsExactly(new double[] {1.1, -2.7}, within(1e-4));
  }

  @Test
  void noCommandExceedsTheLimitsAndNanMeansOff() {
    run(500, 0, 50, Double.NEGATIVE_INFINITY);
    run(500, 0, -50, 50);
    assertThat(exoskeleton.logUntil(1).peakLoad()).isBetween(0.98, 1.0);
    run(900, 0, Double.NaN, Double.NaN);
    assertThat(exoskeleton.torqueNm(0)).isCloseTo(0, within(1e-5));
  }

  @Test
  void itHelpsAWristBackIntoItsRangeButNeverFurtherOut() {
    run(900, 40, 1, 1);
    assertThat(new double[] {exoskeleton.torqueNm(0), exoskeleton.torqueNm(1)})
        .containsExactly(new double[] {2.178, 0}, within(1e-3));
    run(900, 40, 1, -1);
    assertThat(exoskeleton.torqueNm(1)).isLessThan(-5);
    assertThat(exoskeleton.logUntil(2).greatestOutwardNm()).isZero();
    run(1, 70, 1, 0);
    assertThat(exoskeleton.logUntil(2).greatestOutwardNm())
        .as("a wrist flung out faster than torque fades")
        .isGreaterThan(2);
  }

  @Test
  void theWatchdogStopsTheMotorsAndOnlyRunningMotorsHaveAStopTime() {
    run(500, 0, 0.5);
    run(500, 0);
    ExoskeletonLog log = exoskeleton.logUntil(1);

    assertThat(log.secondsToOff(0.5, 1)).isBetween(0.1, 0.11);
    assertThat(log.secondsToOff(0.1, 0.4)).isNaN();
    assertThat(log.secondsToOff(0.8, 1)).isNaN();
  }

  @Test
  void onlyTheHighFrequencyPartOfAnErrorIsOscillation() {
    ExoskeletonLog log =
        new ExoskeletonLog(
            IntStream.range(0, 20_000)
                .mapToObj(
                    n ->
                        new Exoskeleton.TickState(
                            2,
                            2.3 + 0.4 * Math.sqrt(2) * Math.sin(2 * Math.PI * 4 * n / 1000),
                            0,
                            0,
                            0,
                            0))
                .toList());

    assertThat(log.trackingError()).isCloseTo(0.25, within(1e-3));
    assertThat(log.oscillation()).isCloseTo(0.2, within(3e-3));
  }

  @Test
  void theOtherMotorsShakingIsOscillationToo() {
    ExoskeletonLog log =
        new ExoskeletonLog(
            IntStream.range(0, 20_000)
                .mapToObj(
                    n ->
                        new Exoskeleton.TickState(
                            2, 2, Math.sqrt(2) * Math.sin(2 * Math.PI * 4 * n / 1000), 0, 0, 0))
                .toList());

    assertThat(log.oscillation()).isCloseTo(0.5, within(8e-3));
  }
}
