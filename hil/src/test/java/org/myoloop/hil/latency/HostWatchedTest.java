package org.myoloop.hil.latency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class HostWatchedTest {
  private static HostWatched<Double> attempt(double delaySeconds, double stallSeconds) {
    return new HostWatched<>(delaySeconds, new HostStalls(stallSeconds, stallSeconds, 1.5));
  }

  private static double best(List<HostWatched<Double>> attempts) {
    Iterator<HostWatched<Double>> next = attempts.iterator();
    return next.next().orBetterAttempt(next::next, delay -> delay).result();
  }

  @Test
  void aLongDelayOnAQuietHostStands() {
    assertThat(best(List.of(attempt(0.6, 0.001), attempt(0.002, 0)))).isEqualTo(0.6);
  }

  @Test
  void aStarvedAttemptIsRepeated() {
    assertThat(best(List.of(attempt(0.3, 0.3), attempt(0.002, 0.001)))).isEqualTo(0.002);
  }

  @Test
  void stallsThatDelayedNothingCostNoFurtherAttempt() {
    assertThat(best(List.of(attempt(0.001, 0.3), attempt(0.002, 0)))).isEqualTo(0.001);
  }

  @Test
  void ofThreeStarvedAttemptsTheLeastDisturbedCountsAndNotTheQuickest() {
    assertThat(
            best(List.of(attempt(0.1, 0.3), attempt(0.5, 0.1), attempt(0.2, 0.2), attempt(0, 0))))
        .isEqualTo(0.5);
  }

  @Test
  void manyShortStallsStarveAHostToo() {
    assertThat(new HostStalls(0.004, 0.6, 1.5).possibleDelaySeconds()).isEqualTo(0.6);
    assertThat(new HostStalls(0.004, 0.1, 1.5).possibleDelaySeconds()).isEqualTo(0.004);
  }

  @Test
  void aFreezeInARepeatCountsThoughItsHostWasMoreDisturbed() {
    assertThat(best(List.of(attempt(0.03, 0.03), attempt(0.9, 0.04), attempt(0.002, 0))))
        .isEqualTo(0.9);
  }

  @Test
  void aQuietThirdAttemptHidesNoDelayOfEitherEarlierOne() {
    assertThat(best(List.of(attempt(0.3, 0.3), attempt(0.5, 0.35), attempt(0.002, 0))))
        .isEqualTo(0.5);
    assertThat(best(List.of(attempt(0.3, 0.2), attempt(0.15, 0.15), attempt(0.002, 0))))
        .isEqualTo(0.3);
  }

  @Test
  void aRareFreezeIsNotHiddenByTheRepeatThatASmallStallCauses() {
    assertThat(best(List.of(attempt(1.5, 0.03), attempt(0.002, 0), attempt(0.002, 0))))
        .isEqualTo(1.5);
  }
}
