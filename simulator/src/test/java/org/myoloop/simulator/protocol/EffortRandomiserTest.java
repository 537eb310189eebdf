package org.myoloop.simulator.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.myoloop.signals.analysis.CrossCorrelationLag;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.setup.Instrument;
import org.myoloop.simulator.setup.Setup;

class EffortRandomiserTest {
  private static Protocol cues(Protocols builtIn, long seed, int trial) {
    Protocol protocol = builtIn.at(OptionalDouble.of(builtIn.defaultEffort()), true, List.of());
    return Setup.of(protocol.joint(), seed).cues(protocol, trial);
  }

  private static double[] targets(Protocol protocol) {
    ProtocolCursor cursor = new ProtocolCursor(protocol);
    double[] targets = new double[(int) (20 * protocol.seconds())];
    for (int i = 0; i < targets.length; i++) {
      cursor.advanceTo(i / 20.0);
      targets[i] = cursor.target();
    }
    return targets;
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*HOLD")
  void trialsDifferBySeedAndNumberAndKeepTheirLength(Protocols builtIn) {
    Protocol first = cues(builtIn, 1, 1);

    assertThat(first)
        .isEqualTo(cues(builtIn, 1, 1))
        .isNotEqualTo(cues(builtIn, 1, 2))
        .isNotEqualTo(cues(builtIn, 2, 1));
    assertThat(first.phases().stream().mapToDouble(Phase::seconds).sum())
        .isCloseTo(builtIn.at(OptionalDouble.of(0.5), true, List.of()).seconds(), within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void theTargetNeverJumpsUnderOneLoad(Protocols builtIn) {
    for (int trial = 0; trial < 50; trial++) {
      List<Phase> phases = cues(builtIn, 3, trial).phases();
      for (int i = 1; i < phases.size(); i++) {
        if (phases.get(i).load().equals(phases.get(i - 1).load())) {
          for (int axis = 0; axis < Joint.FOREARM.limb().axes().size(); axis++) {
            assertThat(phases.get(i).about(axis).map(Phase.Target::from).orElse(0.0))
                .isCloseTo(
                    phases.get(i - 1).about(axis).map(Phase.Target::to).orElse(0.0), within(1e-12));
          }
        }
      }
    }
  }

  /** An R² of 0.9 needs a correlation of 0.95. */
  @ParameterizedTest
  @EnumSource(names = {"WRIST_RAMPS", "WRIST_STEPS", "ELBOW_CURLS"})
  void oneTrialDoesNotForetellTheNext(Protocols builtIn) {
    DoubleSummaryStatistics correlations =
        IntStream.range(0, 100)
            .mapToDouble(
                seed ->
                    CrossCorrelationLag.correlation(
                        targets(cues(builtIn, seed, 1)), targets(cues(builtIn, seed, 2)), 0))
            .summaryStatistics();

    assertThat(correlations.getAverage()).isLessThan(0.5);
    assertThat(correlations.getMax()).isLessThan(0.95);
  }

  @Test
  void maximalEffortsStayMaximalAndNoneIsExceeded() {
    Protocol hard = Setup.of(Joint.WRIST, 5).cues(Protocols.WRIST_RAMPS.at(0.95), 1);

    assertThat(cues(Protocols.WRIST_RAMPS, 5, 1).phases())
        .extracting(Phase::to)
        .contains(1.0, -1.0);
    assertThat(hard.phases()).allMatch(phase -> Math.abs(phase.to()) <= 1);
  }

  @Test
  void noVariationGivesTheFixedSequence() {
    Protocol ramps = Protocols.WRIST_RAMPS.atDefaultEffort();

    assertThat(Setup.of(Joint.WRIST, 1).with(Instrument.CUE_VARIATION, 0).cues(ramps, 2).phases())
        .isEqualTo(ramps.phases());
  }
}
