package org.myoloop.simulator.body;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.myoloop.simulator.anatomy.MuscleAnatomy;
import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.random.OrnsteinUhlenbeckProcess;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;
import org.myoloop.simulator.setup.Variation;

/**
 * How much a subject favours each muscle, against the common habit. The weights are log-normal, and
 * vary between subjects, postures, days and trials, and within a trial. Not thread-safe.
 */
final class MuscleWeights {
  // Standard deviations of the logarithm of a muscle's weight.
  private static final double TRIAL_SPREAD = 0.06;
  private static final double FLUCTUATION_SPREAD = 0.08;
  private static final double POSTURE_SPREAD = 0.3;

  private static final double FLUCTUATION_CORRELATION_SECONDS = 2;

  private final Setup setup;
  private final List<MuscleAnatomy> muscles;
  private final double[] steadyLogWeights;
  private final double[] postureSlopes;
  private final double[] drifts;
  private final OrnsteinUhlenbeckProcess[] fluctuations;
  private final double[] weights;

  MuscleWeights(Setup setup, RandomStream trialRandom) {
    this.setup = setup;
    this.muscles = setup.limb().muscles();
    RandomStream subjectRandom = setup.randomStream().stream("habit");
    RandomStream dayRandom = setup.randomStream().stream("habit on day " + setup.applications());
    RandomStream weightRandom = trialRandom.stream("habit");
    double daySpread = setup.variation(Variation.HABIT_SPREAD_BETWEEN_DAYS);
    double subjectSpread = setup.value(Trait.LOAD_SHARING);
    steadyLogWeights =
        perMuscle(
            m ->
                subjectSpread * subjectRandom.truncatedNormal(2)
                    + daySpread * setup.dayOffset("habit " + m)
                    + TRIAL_SPREAD * weightRandom.normal());
    postureSlopes = perMuscle(m -> POSTURE_SPREAD * subjectRandom.truncatedNormal(2) / Math.PI);
    drifts = perMuscle(m -> daySpread * dayRandom.truncatedNormal(2));
    fluctuations = new OrnsteinUhlenbeckProcess[muscles.size()];
    Arrays.setAll(
        fluctuations,
        m ->
            new OrnsteinUhlenbeckProcess(
                weightRandom, FLUCTUATION_CORRELATION_SECONDS, UpdatePeriods.SLOW_SECONDS));

    weights = new double[muscles.size()];
  }

  private double[] perMuscle(IntToDoubleFunction ofMuscle) {
    return IntStream.range(0, muscles.size()).mapToDouble(ofMuscle).toArray();
  }

  /** Advances the weights by one slow step. */
  void advance(double seconds, double postureRad) {
    double forearmRotationRad = postureRad - Disturbance.POSTURE.defaultValue(setup.limb());
    double driftProgress = setup.driftAt(seconds);
    for (int m = 0; m < weights.length; m++) {
      double logWeight =
          steadyLogWeights[m]
              + postureSlopes[m] * forearmRotationRad
              + drifts[m] * driftProgress
              + FLUCTUATION_SPREAD * fluctuations[m].next();
      weights[m] = muscles.get(m).rotation().habitFactor(postureRad) * Math.exp(logWeight);
    }
  }

  double of(int muscle) {
    return weights[muscle];
  }
}
