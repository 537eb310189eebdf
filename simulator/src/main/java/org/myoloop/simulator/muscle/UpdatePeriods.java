package org.myoloop.simulator.muscle;

/** The simulator's three time steps. Each is a whole multiple of the one before. */
public final class UpdatePeriods {
  /** The step of spikes, twitches and the joint's motion. */
  public static final double TICK_SECONDS = 0.001;

  public static final int TICKS_PER_CONTROL = 5;

  /** The step of the subject's commands, firing rates and muscle lengths. */
  public static final double CONTROL_SECONDS = TICKS_PER_CONTROL * TICK_SECONDS;

  public static final int TICKS_PER_SLOW = 100;

  /** The step of fatigue, load-sharing weights and disturbances. */
  public static final double SLOW_SECONDS = TICKS_PER_SLOW * TICK_SECONDS;

  private UpdatePeriods() {}

  /**
   * Returns the time at which a tick begins. Dividing, unlike multiplying, gives whole seconds
   * exactly.
   */
  public static double seconds(long ticks) {
    return ticks / (1 / TICK_SECONDS);
  }
}
