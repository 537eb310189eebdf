package org.myoloop.simulator.body;

import java.util.Arrays;
import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.random.OrnsteinUhlenbeckProcess;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Variation;

/**
 * The slight activation that each muscle keeps at rest and in holding its posture. It is log-normal
 * about a personal level, and wanders slowly enough to hold through a rest and to change by the
 * next. Not thread-safe.
 */
final class MuscleTone {
  private static final double CORRELATION_SECONDS = 10;

  private final double[] medians;
  private final double[] tones;
  private final double wanderSpread;
  private final OrnsteinUhlenbeckProcess common;
  private final OrnsteinUhlenbeckProcess[] own;

  MuscleTone(Setup setup, RandomStream trialRandom) {
    RandomStream subjectRandom = setup.randomStream().stream("tone");
    RandomStream random = trialRandom.stream("tone");
    double level =
        setup.variation(Variation.TONE)
            * Math.exp(
                setup.variation(Variation.TONE_SPREAD_BETWEEN_SUBJECTS)
                    * subjectRandom.truncatedNormal(2));
    medians =
        setup.limb().muscles().stream()
            .mapToDouble(
                muscle ->
                    level
                        * (1 + muscle.posturalTone())
                        * Math.exp(
                            setup.variation(Variation.TONE_SPREAD_BETWEEN_MUSCLES)
                                * subjectRandom.truncatedNormal(2)))
            .toArray();
    tones = new double[medians.length];
    wanderSpread = setup.variation(Variation.TONE_SPREAD_BETWEEN_RESTS) / Math.sqrt(2);
    common = new OrnsteinUhlenbeckProcess(random, CORRELATION_SECONDS, UpdatePeriods.SLOW_SECONDS);
    own = new OrnsteinUhlenbeckProcess[medians.length];
    Arrays.setAll(
        own,
        m -> new OrnsteinUhlenbeckProcess(random, CORRELATION_SECONDS, UpdatePeriods.SLOW_SECONDS));
  }

  /** Advances by one slow step. */
  void advance() {
    double shared = common.next();
    Arrays.setAll(tones, m -> medians[m] * Math.exp(wanderSpread * (shared + own[m].next())));
  }

  double of(int muscle) {
    return tones[muscle];
  }

  double[] medians() {
    return medians.clone();
  }
}
