package org.myoloop.simulator.body;

import org.myoloop.simulator.muscle.Discharges;

/** All that the electrodes can sense of a body. */
public interface MuscleActivity {
  /** Advances one tick, and returns its spikes, which are valid until the next call. */
  Discharges tick();

  /** Returns the state of the fibres. Ask only after the first tick of a control step. */
  FibreState fibres();
}
