package org.myoloop.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Population;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Timing;

class CachesTest {
  private static final Protocol SHORT = Protocols.WRIST_HOLD.at(0.6).lasting(4);

  private static double[] emg(Setup setup, Protocol protocol, int trial) {
    return Recording.drain(Simulation.of(setup, protocol, trial)).samples("emg_FCR");
  }

  @Test
  void aTrialIsTheSameWhetherOrNotEarlierOnesWereSimulated() {
    // Populations of other names share nothing in the caches, and give the same subject.
    Population people = Population.DEFAULT;
    Setup cold =
        Setup.of(Joint.WRIST, 77)
            .withPopulation(new Population("cold", people.traits(), people.variations()));
    Setup warm = cold.withPopulation(new Population("warm", people.traits(), people.variations()));
    emg(warm, SHORT, 1);

    assertThat(emg(warm.afterPerforming(SHORT, 1), SHORT, 2))
        .isEqualTo(emg(cold.afterPerforming(SHORT, 1), SHORT, 2))
        .isNotEqualTo(emg(warm, SHORT, 2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.0008, 0.0025, 0.004})
  void potentialsBetweenKnotsAreWithinOneAndAHalfPercentOfExactOnes(double shiftMetres) {
    Setup subject = Setup.of(Joint.WRIST, 3);
    double[] exact = emg(subject.with(Disturbance.SHIFT, shiftMetres), SHORT, 1);
    double[] slid =
        emg(subject.with(Disturbance.SHIFT, shiftMetres, new Timing(0.1, 0.4)), SHORT, 1);
    double[] error = MathArrays.ebeSubtract(slid, exact);

    assertThat(Math.sqrt(StatUtils.sumSq(error, 2000, 2000) / StatUtils.sumSq(exact, 2000, 2000)))
        .isBetween(1e-6, 0.015);
  }
}
