package org.myoloop.hil.physical;

import org.myoloop.estimators.Trained;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.simulator.steering.SteeringLog;

/** Where a rig with a person gets its trials: from a sitting, or from a rehearsal of one. */
interface PersonTrials {
  AcquiredTrial get(TrialRequest request);

  /** Returns what the cursor did in a target test that has been got. */
  SteeringLog steeringLog(TrialRequest request);

  /**
   * Returns the delays of the link during a trial that has been got, for the channels that a model
   * reads.
   */
  HostWatched<StreamLatency> linkDuring(TrialSource.Performance trial, Trained model);
}
