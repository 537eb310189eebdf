package org.myoloop.features.trial;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.ConfusionMatrix;
import org.myoloop.features.plan.TrainingSplit;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.assessment.SteadyHoldAnalysis;

/**
 * One test trial of one subject.
 *
 * @param split if the model was trained on part of this trial, which part
 * @param exoskeleton what the exoskeleton did, if the subject wore it
 * @param steering what the cursor did, if the trial was a target test
 * @param estimation what the subject's model makes of the trial, if there is a model
 */
public record Trial(
    TrialSignals signals,
    Optional<TrainingSplit> split,
    Optional<ExoskeletonOutcome> exoskeleton,
    Optional<SteeringOutcome> steering,
    Optional<TrialEstimates> estimation) {

  /** Returns a trial that no model has seen, made with no loop closed. */
  public static Trial of(TrialSignals signals) {
    return new Trial(
        signals, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
  }

  public static Trial heldOut(TrialSignals signals, TrainingSplit split) {
    return new Trial(
        signals, Optional.of(split), Optional.empty(), Optional.empty(), Optional.empty());
  }

  public static Trial assisted(TrialSignals signals, ExoskeletonOutcome exoskeleton) {
    return new Trial(
        signals, Optional.empty(), Optional.of(exoskeleton), Optional.empty(), Optional.empty());
  }

  public static Trial steered(TrialSignals signals, SteeringOutcome steering) {
    return new Trial(
        signals, Optional.empty(), Optional.empty(), Optional.of(steering), Optional.empty());
  }

  public Trial estimatedBy(Trained model, ModelOutputs outputs) {
    return new Trial(
        signals,
        split,
        exoskeleton,
        steering,
        Optional.of(new TrialEstimates(model, outputs, signals, split)));
  }

  /**
   * Tells whether another model may be scored on this trial. It may not if that model could have
   * trained on the held-out part, or would have closed the loop differently.
   */
  public boolean suitsAnyModel() {
    return split.isEmpty() && isOpenLoop();
  }

  private boolean isOpenLoop() {
    return exoskeleton.isEmpty() && steering.isEmpty();
  }

  public SteeringOutcome requireSteering() {
    return steering.orElseThrow(
        () ->
            new InputException(
                "The last trial was no target test. First add: When the subject steers a cursor to 16 targets"));
  }

  public ExoskeletonOutcome requireExoskeleton() {
    return exoskeleton.orElseThrow(
        () ->
            new InputException(
                "The last trial had no exoskeleton. Before it, add a step that begins: Given the exoskeleton adds"));
  }

  /**
   * Returns the trial as a virtual subject's steady hold, whose hidden state can be simulated
   * again.
   */
  public SteadyHoldAnalysis asHold() {
    if (signals.source() instanceof TrialSource.Performance performance && isOpenLoop()) {
      return new SteadyHoldAnalysis(
          performance.setup(), performance.protocol(), performance.trial(), signals.recording());
    }
    throw new InputException(
        "This is measured on a virtual subject by themselves, not on a recording or in a closed loop.");
  }

  /** Returns the confusion matrix, if a measure has asked for it. */
  public Optional<ConfusionMatrix> confusionIfMeasured() {
    return estimation.flatMap(TrialEstimates::confusionIfMeasured);
  }

  /** Returns what limits the meaning of the figures that were measured on this trial. */
  public Stream<String> notes() {
    return Stream.of(
            confusionIfMeasured().stream().flatMap(ConfusionMatrix::notes),
            idleTargetNotes(),
            steering.stream().flatMap(SteeringOutcome::notes))
        .flatMap(notes -> notes);
  }

  private Stream<String> idleTargetNotes() {
    if (!(signals.source() instanceof TrialSource.Performance performed)) {
      return Stream.empty();
    }
    List<Integer> worked =
        performed.protocol().firstDirections().stream().map(AxisDirection::axis).toList();
    return estimation
        .filter(estimates -> estimates.wasMeasured() && estimates.model().classNames().isEmpty())
        .stream()
        .flatMap(estimates -> estimates.model().targets().stream())
        .filter(
            target ->
                !worked.isEmpty()
                    && !worked.contains(performed.protocol().limb().axisOf(target))
                    && !target.name().equals("force"))
        .map(
            target ->
                "The estimate is of %s, which %s never works, so these figures show only how still it stays. To score another channel, add before the training: Given the target is \"…\""
                    .formatted(target.name(), performed.name()));
  }
}
