package org.myoloop.simulator;

import java.util.OptionalDouble;
import org.myoloop.simulator.body.MuscleActivity;

/** A body as a rig meets it, whether it is being simulated or played back. */
interface BodySource extends MuscleActivity {
  /** Writes the mechanical channels' values after the latest tick. */
  void readSensors(double[] frame, int firstIndex);

  OptionalDouble failureSeconds();

  /** Says that the trial has been read to its end. */
  default void finish() {}
}
