package org.myoloop.hil.physical;

import java.util.Optional;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.TrialSource;

/** Where a rig with a person gets its trials: from a sitting, or from a rehearsal of one. */
interface PersonTrials {
  /** Returns a trial. If it has to be performed, a live view may show this model's estimates. */
  AcquiredTrial get(TrialSource.Performance trial, boolean untilFailure, Optional<Trained> shown);

  /**
   * Returns the delays of the link during a trial that has been got, for the channels that a model
   * reads.
   */
  HostWatched<StreamLatency> linkDuring(TrialSource.Performance trial, Trained model);
}
