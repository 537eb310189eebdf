package org.myoloop.hil.rig;

import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * When the commands of a closed loop arrive.
 *
 * @param delaySeconds added to the delays of the estimator and the link
 * @param hangSeconds when the estimator stops answering; infinite if it never does
 */
public record CommandTiming(double delaySeconds, double hangSeconds) {
  public static final CommandTiming PROMPT = new CommandTiming(0, Double.POSITIVE_INFINITY);
  public static final Range DELAYS = new Range(0, 2000, Unit.MILLISECOND);

  public CommandTiming withDelay(double seconds) {
    return new CommandTiming(seconds, hangSeconds);
  }

  public CommandTiming hangingAt(double seconds) {
    return new CommandTiming(delaySeconds, seconds);
  }
}
