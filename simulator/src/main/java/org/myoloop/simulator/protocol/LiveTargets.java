package org.myoloop.simulator.protocol;

/** Targets that the subject chooses as a trial goes, on top of those of its protocol. */
@FunctionalInterface
public interface LiveTargets {
  /**
   * Advances one control step, and writes what is added to the target about each of the limb's
   * axes.
   *
   * @return false once the trial is over
   */
  boolean advance(double[] offsets);
}
