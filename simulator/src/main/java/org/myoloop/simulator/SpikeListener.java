package org.myoloop.simulator;

/** Is told of every discharge, in order of time. */
@FunctionalInterface
public interface SpikeListener {
  /** Units count from 0, smallest first. */
  void spike(double seconds, String muscle, int unit);
}
