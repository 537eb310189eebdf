package org.myoloop.simulator.body;

import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Variation;

/**
 * The isometric effort that a subject aims at about one axis, over the one that is cued. Each
 * contraction has a level of its own, and an overshoot that decays. Both are larger by feel. Not
 * thread-safe.
 */
final class EffortAim {
  // The time constants with which an overshoot decays. These are our estimates.
  private static final double DECAY_SECONDS = 1;
  private static final double DECAY_BY_FEEL_SECONDS = 3;

  /** The standard deviation of the logarithm of the overshoot. */
  private static final double OVERSHOOT_SPREAD = 0.6;

  private final Setup setup;
  private final RandomStream random;
  private double level = 1;
  private double overshoot;
  private double decayPerStep;

  EffortAim(Setup setup, RandomStream random) {
    this.setup = setup;
    this.random = random;
  }

  void beginContraction(boolean byFeel) {
    level =
        Math.exp(
            setup.variation(byFeel ? Variation.AIM_SPREAD_BY_FEEL : Variation.AIM_SPREAD)
                * random.truncatedNormal(2));
    overshoot =
        setup.variation(byFeel ? Variation.OVERSHOOT_BY_FEEL : Variation.OVERSHOOT)
            * Math.exp(OVERSHOOT_SPREAD * random.truncatedNormal(2));
    decayPerStep =
        Math.exp(-UpdatePeriods.CONTROL_SECONDS / (byFeel ? DECAY_BY_FEEL_SECONDS : DECAY_SECONDS));
  }

  /** Advances one control step, and returns the factor on the cued effort. */
  double next() {
    overshoot = overshoot < 1e-6 ? 0 : overshoot * decayPerStep;
    return level * (1 + overshoot);
  }
}
