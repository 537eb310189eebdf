package org.myoloop.features.runner;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.myoloop.estimators.Trained;
import org.myoloop.features.plan.ChannelSelection;
import org.myoloop.features.plan.TrainingPlan;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.InputException;

/**
 * One subject's model, and how it came about.
 *
 * @param training empty if there is no model, or if it was loaded from a file
 * @param stale whether channels have been selected since the model was made
 * @param referenceNm the torque of the reference hold, if the EMG has been normalised by one
 */
record EstimatorState(
    ChannelSelection selection,
    Optional<Training> training,
    Optional<Trained> model,
    boolean stale,
    OptionalDouble referenceNm) {
  static final EstimatorState UNTRAINED =
      new EstimatorState(
          ChannelSelection.DEFAULT,
          Optional.empty(),
          Optional.empty(),
          false,
          OptionalDouble.empty());

  /** A training that was carried out. */
  record Training(TrainingPlan plan, List<TrialSource> sources) {}

  EstimatorState selecting(ChannelSelection channels) {
    return new EstimatorState(channels, training, model, model.isPresent(), referenceNm);
  }

  EstimatorState withModel(Trained trained, Optional<Training> origin) {
    return new EstimatorState(selection, origin, Optional.of(trained), false, referenceNm);
  }

  EstimatorState calibrated(Trained trained, double torqueNm) {
    return new EstimatorState(
        selection, training, Optional.of(trained), stale, OptionalDouble.of(torqueNm));
  }

  Trained requireModel() {
    if (stale) {
      throw new InputException(
          "The channels were chosen after the training. Move that step above it, or add: When the estimator is retrained");
    }
    return model.orElseThrow(
        () ->
            new InputException(
                "No estimator has been trained. First add: And the \"ols\" estimator trained on \"wrist-ramps\""));
  }

  Training requireTraining() {
    return training.orElseThrow(
        () ->
            new InputException(
                "This scenario has trained no estimator. First add: And the \"ols\" estimator trained on \"wrist-ramps\""));
  }

  List<TrialSource> trainingSources() {
    return training.map(Training::sources).orElse(List.of());
  }
}
