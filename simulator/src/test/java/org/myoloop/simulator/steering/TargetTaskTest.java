package org.myoloop.simulator.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.myoloop.signals.InputException;

class TargetTaskTest {
  private static TargetTask task(Map<String, String> settings, Target... targets) {
    return new TargetTask(Cursors.protocol(TargetTest.DEFAULT.with(settings), 2), List.of(targets));
  }

  /** Returns commands that change at these times since the first target was shown. */
  private static DoubleFunction<double[]> moves(Map<Double, Vector2D> byStart) {
    TreeMap<Double, Vector2D> sorted = new TreeMap<>(byStart);
    sorted.put(-2.0, Vector2D.ZERO);
    return seconds -> sorted.floorEntry(seconds - 1 + 1e-6).getValue().toArray();
  }

  @Test
  void anOvershootAndAMissHaveTheFiguresThatGeometryGives() {
    Target first = new Target(new Vector2D(0.7, 0), 0.1);
    // The cursor goes to 0.9 and comes back to 0.7, which it re-enters at 1.05 s.
    SteeringLog log =
        task(Map.of(), first, new Target(new Vector2D(0, 1), 0.2))
            .runBlind(
                moves(
                    Map.of(0.0, new Vector2D(1, 0), 0.9, new Vector2D(-1, 0), 1.1, Vector2D.ZERO)));

    assertThat(first.difficultyBits()).isCloseTo(3, within(1e-12));
    assertThat(log.completionRate()).isEqualTo(0.5);
    assertThat(log.completionSeconds()).isCloseTo((1.55 + 10) / 2, within(0.005));
    assertThat(log.throughput()).isCloseTo(3 / 1.55 / 2, within(0.005));
    assertThat(log.pathEfficiency()).isCloseTo(0.7 / 1.1 / 2, within(1e-9));
    assertThat(log.overshoot()).isEqualTo(1);
    assertThat(log.fittsR2()).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"velocity,1", "velocity,2", "position,1", "position,2"})
  void noConstantReachesAnyTarget(String control, int axes) {
    SteeringProtocol protocol =
        Cursors.protocol(TargetTest.DEFAULT.with(Map.of("control", control)), axes);

    for (double size : new double[] {0, 0.04, 0.1, 0.15, 0.25, 0.5, 1}) {
      assertThat(
              protocol
                  .begin(Cursors.SUBJECT, 1)
                  .runBlind(seconds -> new double[] {size})
                  .completionRate())
          .isZero();
    }
  }

  @Test
  void aCommandLapsesUnlessItIsRepeated() {
    TargetTask task = task(Map.of(), new Target(new Vector2D(1, 0), 0.1));
    IntStream.range(0, TargetTask.steps(1)).forEach(step -> task.step());
    task.command(1, Double.NaN);
    IntStream.range(0, TargetTask.steps(1)).forEach(step -> task.step());

    assertThat(task.screen().cursor().toArray())
        .containsExactly(new double[] {0.1, 0}, within(1e-9));
  }

  @Test
  void fittsLineIsThroughTheMeanTimeOfTheHitsAtEachDifficulty() {
    // By hand, the line through (1, 1), (2, 3) and (3, 4) has a slope of 1.5 and an R² of 27/28.
    SteeringLog log =
        new SteeringLog(
            Cursors.protocol(TargetTest.DEFAULT, 1),
            List.of(
                reach(1, true, 1),
                reach(2, true, 2),
                reach(2, true, 4),
                reach(3, true, 4),
                reach(3, false, 10)));

    assertThat(log.fittsLine().orElseThrow().getSlope()).isCloseTo(1.5, within(1e-9));
    assertThat(log.fittsR2()).isCloseTo(27 / 28.0, within(1e-9));
  }

  private static Reach reach(int bits, boolean isHit, double seconds) {
    return new Reach(
        new Target(new Vector2D(1, 0), 1 / (Math.pow(2, bits) - 1)),
        isHit,
        seconds,
        List.of(Vector2D.ZERO),
        0,
        0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dwel|1 s|Did you mean 'dwell'",
        "dwell|3 mm|unit of time",
        "widths|60 %|wider than it is far",
        "distances|0.5|such as %",
        "axes|a, b, c|one axis or two",
        "control|speed|velocity"
      })
  void aWrongSettingIsRefusedWithItsRemedy(String name, String value, String advice) {
    assertThatThrownBy(() -> TargetTest.DEFAULT.with(Map.of(name, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(advice);
  }
}
