package org.myoloop.hil.physical;

import java.util.Optional;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.rig.Steering;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.sitting.TrialKey;
import org.myoloop.simulator.steering.TargetTask;

/**
 * A trial that is asked of a person.
 *
 * @param shown a model whose estimates a live view may show
 * @param steering the loop that the person closes, if the trial is a target test
 */
record TrialRequest(
    TrialSource.Performance trial,
    boolean untilFailure,
    Optional<Trained> shown,
    Optional<Steering> steering) {
  static TrialRequest of(TrialSource.Performance trial, Optional<Trained> shown) {
    return new TrialRequest(trial, false, shown, Optional.empty());
  }

  TrialKey key() {
    TrialKey key = TrialKey.of(trial, untilFailure);
    return steering.map(Steering::signature).map(key::cuedBy).orElse(key);
  }

  /** Begins the target test, if the trial is one. */
  Optional<TargetTask> beginTask() {
    return steering.map(each -> each.protocol().begin(trial.setup(), trial.trial()));
  }
}
