package org.myoloop.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.signals.Block;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.assessment.TaskFailure;
import org.myoloop.simulator.exoskeleton.Exoskeleton;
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

  /** Returns a subject who shares nothing in the caches with any other, though all are alike. */
  private static Setup unshared(String name) {
    Population people = Population.DEFAULT;
    return Setup.of(Joint.ELBOW, 5)
        .withPopulation(new Population(name, people.traits(), people.variations()));
  }

  private static List<double[]> samples(Simulation simulation) {
    Recording all = Recording.drain(simulation);
    return all.channels().stream().map(channel -> all.samples(channel.name())).toList();
  }

  @ParameterizedTest
  @EnumSource(Disturbance.class)
  void aDisturbedTrialIsTheSameAfterItsCalmTwin(Disturbance disturbance) {
    Protocol curl = Protocols.ELBOW_CURLS.atDefaultEffort().lasting(2.5);
    double level =
        disturbance.defaultValue(Joint.ELBOW)
            + disturbance.range().unit().toSi(disturbance.range().greatest() / 20);
    Timing timing = new Timing(0.5, 1.5);
    Setup warm = unshared("warm");
    List<double[]> calm = samples(Simulation.withTruth(warm, curl, 1));

    assertThat(
            samples(Simulation.withTruth(warm.with(disturbance, level, timing), curl, 1)).toArray())
        .isEqualTo(
            samples(
                    Simulation.withTruth(
                        unshared("cold " + disturbance).with(disturbance, level, timing), curl, 1))
                .toArray())
        .isNotEqualTo(calm.toArray());
  }

  @Test
  void aTrialIsTheSameThoughItsCachesAreReleasedBeforeItIsRead() {
    Setup subject = Setup.of(Joint.WRIST, 79);
    double[] first = emg(subject, SHORT, 1);
    Simulation again = Simulation.of(subject, SHORT, 1);

    Simulation.releaseCaches(79);

    assertThat(Recording.drain(again).samples("emg_FCR")).isEqualTo(first);
    assertThat(emg(subject, SHORT, 1)).isEqualTo(first);
  }

  @Test
  void aWaveformThatIsFilledAgainKeepsNothingOfItsOldValues() {
    // Fatigue gives the waveforms a tail, and a change of crosstalk has them all filled again.
    Setup tiring = Setup.of(Joint.WRIST, 80).with(Disturbance.FATIGUE, 20);
    double[] always = emg(tiring.with(Disturbance.CROSSTALK, 0.5), SHORT, 1);
    double[] later = emg(tiring.with(Disturbance.CROSSTALK, 0.5, new Timing(2, 2)), SHORT, 1);

    assertThat(Arrays.copyOfRange(later, 3000, 4000))
        .isEqualTo(Arrays.copyOfRange(always, 3000, 4000));
    assertThat(later).isNotEqualTo(always);
  }

  @Test
  void aTrialThatIsPlayedBackFailsAtTheSameTime() {
    Setup subject = unshared("tired").with(Disturbance.FATIGUE, 20);
    Protocol hold = Protocols.ELBOW_HOLD.at(0.8).lasting(6);
    Simulation first = Simulation.of(subject, hold, 1);
    Recording.drain(first);
    Simulation again = Simulation.of(subject, hold, 1);

    assertThat(again.failureSeconds()).isEmpty();
    Recording.drain(again);
    assertThat(again.failureSeconds()).isPresent().isEqualTo(first.failureSeconds());
  }

  @Test
  void aLoopThatIsClosedDuringPlaybackGoesOnFromTheSameMoment() {
    Setup subject = Setup.of(Joint.WRIST, 78);
    double[] unaided = emg(subject, SHORT, 1);
    Simulation again = Simulation.of(subject, SHORT, 1);
    again.read(new Block(again.channels().size(), 1500));

    assertThat(Recording.drain(again.wearing(new Exoskeleton())).samples("emg_FCR"))
        .isEqualTo(Arrays.copyOfRange(unaided, 1500, unaided.length));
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

  @Test
  void theFailureThatEndsAHoldIsTheOneThatItsSimulationShows() {
    Setup subject = Setup.of(Joint.WRIST, 3);
    Protocol cut = TaskFailure.untilFailure(subject, Protocols.WRIST_HOLD.at(0.9), 1).orElseThrow();
    Simulation simulation = Simulation.of(subject, cut, 1);
    Recording.drain(simulation);

    assertThat(TaskFailure.seconds(subject, cut, 1))
        .isPresent()
        .isEqualTo(simulation.failureSeconds());
  }
}
