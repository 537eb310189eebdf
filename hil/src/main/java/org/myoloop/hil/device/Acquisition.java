package org.myoloop.hil.device;

import org.myoloop.signals.SampleSource;

/**
 * Samples from a rig, in SI units, with the times of the latest block on one clock. A lost frame
 * keeps its place, filled with NaN.
 */
public interface Acquisition extends SampleSource {
  /** Returns when a frame of the latest block was sampled. */
  long dueNanos(int frame);

  /** Returns when the latest block reached the host. */
  long arrivalNanos();

  long nowNanos();

  long lostFrames();
}
