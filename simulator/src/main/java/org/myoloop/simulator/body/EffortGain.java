package org.myoloop.simulator.body;

import java.util.Arrays;
import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/**
 * Turns the torque that is wanted about one axis into an effort, one control step at a time. Not
 * thread-safe.
 *
 * <p>Each new effort has a random gain error. One reaction time later the subject sees the torque
 * error, and corrects the gain from torque to effort for that direction. The same correction
 * recruits more units as the muscles fatigue.
 */
final class EffortGain {
  private static final double CORRECTION_PER_SECOND = 2;
  private static final double GAIN_ERROR_OVER_TRACKING_ERROR = 5;

  /** Torque errors are relative to the target, or to this fraction of strength if that is more. */
  private static final double MIN_ERROR_SCALE = 0.05;

  private final RandomStream random;
  private final double gainErrorSpread;
  private final DelayLine commandDelay;

  // These are by direction, the positive one first.
  private final DelayLine[] errorDelays = new DelayLine[2];
  private final double[] gains = {1, 1};

  private double gainError = 1;
  private boolean resting = true;

  /** The lead is the time from a command until its torque is due. */
  EffortGain(Setup setup, RandomStream random, double leadSeconds) {
    this.random = random;
    this.gainErrorSpread = GAIN_ERROR_OVER_TRACKING_ERROR * setup.value(Trait.TRACKING_ERROR);
    this.commandDelay = new DelayLine(leadSeconds);
    Arrays.setAll(errorDelays, direction -> new DelayLine(setup.value(Trait.REACTION_TIME)));
  }

  /** Returns the effort, from 0 to 1, that the subject judges a torque to take. */
  double effort(double commandNm, double strengthNm) {
    if (resting && commandNm != 0) {
      gainError = Math.exp(gainErrorSpread * random.truncatedNormal(2));
    }
    resting = commandNm == 0;
    return Math.min(1, Math.abs(commandNm) / strengthNm * gains[side(commandNm)] * gainError);
  }

  /**
   * Compares the torque with the command that is now due, and returns the shortfall as a fraction.
   *
   * @param maxShortfall the most of it that the subject tries to make up
   * @param seen whether the subject is shown the torque
   */
  double correct(
      double commandNm, double producedNm, double strengthNm, double maxShortfall, boolean seen) {
    double dueNm = commandDelay.next(commandNm);
    double shortfall =
        Math.signum(dueNm)
            * (dueNm - producedNm)
            / Math.max(Math.abs(dueNm), MIN_ERROR_SCALE * strengthNm);
    double error = seen ? Math.max(-1, Math.min(maxShortfall, shortfall)) : 0;
    for (int side = 0; side < gains.length; side++) {
      gains[side] *=
          1
              + CORRECTION_PER_SECOND
                  * UpdatePeriods.CONTROL_SECONDS
                  * errorDelays[side].next(side == side(dueNm) ? error : 0);
    }
    return shortfall;
  }

  private static int side(double torqueNm) {
    return torqueNm < 0 ? 1 : 0;
  }
}
