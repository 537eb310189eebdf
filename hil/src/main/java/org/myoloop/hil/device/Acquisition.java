package org.myoloop.hil.device;

import java.util.List;
import org.apiguardian.api.API;
import org.myoloop.signals.InputException;
import org.myoloop.signals.SampleSource;

/**
 * A stream of samples from a rig, with the timing of the latest block. All times are on one clock.
 * A lost frame keeps its position in the stream and is filled with NaN.
 */
@API(status = API.Status.STABLE, since = "0.1")
public interface Acquisition extends SampleSource {
  /** Returns when a frame of the latest block was sampled. */
  long dueNanos(int frame);

  /** Returns when the latest block reached the host. */
  long arrivalNanos();

  /** Returns the current time, on the same clock as the due and arrival times. */
  long nowNanos();

  /**
   * Tells whether due times are the true sampling times. If not, they are estimated from the
   * earliest arrivals, which hides any constant delay.
   */
  boolean hasClock();

  /** Returns the stream's loss and timing statistics so far. They are final once it is closed. */
  Health health();

  /** Returns a sentence on each thing that the driver has skipped, or that looks wrong. */
  default List<String> notes() {
    return List.of();
  }

  /** Returns the device's self-description, such as its firmware banner. */
  String identity();

  /**
   * Commands each actuator's torque as a fraction of its maximum, from −1 to 1. The command expires
   * unless it is repeated.
   */
  default void actuate(double... shares) {
    throw new InputException(
        "Only a loop device takes actuator commands. Use one as the rig's first port.");
  }
}
