package org.myoloop.simulator.muscle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.simulator.random.RandomStream;

class MuscleTest {
  /** The values are those of OpenSim's DeGrooteFregly2016Muscle. */
  @ParameterizedTest
  @CsvSource({"0.5, 0.054", "0.75, 0.778", "1, 1", "1.25, 0.690", "1.5, 0.226"})
  void forceLength(double length, double force) {
    assertThat(HillCurves.activeForceLength(length)).isCloseTo(force, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "-0.5, 0.234", "-0.1, 0.745", "0, 1", "0.1, 1.207", "1, 1.794"})
  void forceVelocity(double velocity, double force) {
    assertThat(HillCurves.forceVelocity(velocity)).isCloseTo(force, within(1e-3));
  }

  @Test
  void passiveForceReachesThePeakForceAtAStrainOfSixTenths() {
    assertThat(HillCurves.passiveForceLength(1.6)).isCloseTo(1, within(1e-12));
    assertThat(HillCurves.passiveForceLength(0.2)).isCloseTo(0, within(1e-12));
  }

  /** The times follow from the equations of Potvin &amp; Fuglevand 2017. */
  @ParameterizedTest
  @CsvSource({"0.2, 511.3", "0.5, 95.4", "0.8, 14.7"})
  void aPoolEnduresAsThePublishedModelDoes(double target, double seconds) {
    MotorUnitPool pool = new MotorUnitPool(new MotorUnitProperties(120));
    double excitation = 1;
    int steps = 0;
    while (excitation <= MotorUnitProperties.FULL_EXCITATION) {
      pool.excite(excitation);
      if (pool.meanForce() < target) {
        excitation += 0.01;
      } else {
        pool.advanceFatigue(0.1, 1);
        steps++;
      }
    }
    assertThat(steps * 0.1).isCloseTo(seconds, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3, 0.9})
  void twitchesAddUpToTheActivationThatWasAskedFor(double activation) {
    MotorUnitPool pool = new MotorUnitPool(new MotorUnitProperties(120));
    pool.excite(pool.units().excitationFor(activation));
    RandomStream random = new RandomStream(1);
    pool.randomisePhases(random);
    TwitchSummation twitches = new TwitchSummation(1);
    double[] output = new double[1];
    double sum = 0;
    for (int step = 0; step < 4200; step++) {
      Discharges[] ticks =
          IntStream.range(0, 5).mapToObj(i -> new Discharges(120)).toArray(Discharges[]::new);
      pool.fire(0, random, false, ticks);
      for (Discharges tick : ticks) {
        twitches.tick(tick, output);
        sum += step >= 200 ? output[0] : 0;
      }
    }
    assertThat(sum / 20_000).isCloseTo(activation, withinPercentage(2));
  }

  @Test
  void forceAndConductionRecoverAtTheirOwnRates() {
    MotorUnitPool pool = new MotorUnitPool(new MotorUnitProperties(120));
    pool.excite(MotorUnitProperties.FULL_EXCITATION);
    IntStream.range(0, 600).forEach(step -> pool.advanceFatigue(0.1, 1));
    assertThat(pool.meanForce()).isCloseTo(0.53, within(0.01));
    assertThat(pool.relativeConductionVelocity()).isLessThan(0.75);

    pool.excite(0);
    pool.advanceFatigue(600, 0);
    pool.excite(MotorUnitProperties.FULL_EXCITATION);
    assertThat(pool.relativeConductionVelocity()).isGreaterThan(0.999);
    assertThat(pool.meanForce()).isBetween(0.85, 0.97);
  }
}
