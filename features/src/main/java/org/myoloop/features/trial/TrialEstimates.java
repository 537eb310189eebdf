package org.myoloop.features.trial;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.ConfusionMatrix;
import org.myoloop.estimators.metrics.DecisionTiming;
import org.myoloop.estimators.metrics.TrialOutputs;
import org.myoloop.estimators.metrics.UnintendedMovement;
import org.myoloop.features.plan.ChannelSelection;
import org.myoloop.features.plan.TrainingSplit;
import org.myoloop.signals.InputException;

/**
 * What one model makes of one trial: its inputs, the truth, the estimates and their accuracy. Each
 * figure is computed once, when it is first wanted. Not thread-safe.
 */
public final class TrialEstimates {
  private final Trained model;
  private final ModelOutputs outputs;
  private final TrialSignals signals;
  private final Optional<TrainingSplit> split;
  private final List<OutputAccuracy> accuracies;
  private final Lazy<DecisionTiming> timing = new Lazy<>(this::timeDecisions);
  private final Lazy<ConfusionMatrix> confusion = new Lazy<>(this::countClasses);

  /**
   * If the model was trained on part of this trial, {@code split} says which, and only the rest is
   * scored.
   */
  TrialEstimates(
      Trained model, ModelOutputs outputs, TrialSignals signals, Optional<TrainingSplit> split) {
    this.model = model;
    this.outputs = outputs;
    this.signals = signals;
    this.split = split;
    this.accuracies =
        IntStream.range(0, model.targets().size()).mapToObj(this::accuracyOf).toList();
  }

  public Trained model() {
    return model;
  }

  /** Returns the inputs and the truth of the whole trial, with any part of it that trained. */
  public Example example() {
    return ChannelSelection.testOf(model, signals.acquired(), signals.source());
  }

  /** Returns the inputs and the truth, provided that none of them trained the model. */
  public Example unseenExample() {
    if (split.isPresent()) {
      throw new InputException(
          "This measure needs a whole trial that did not train. Have the subject perform.");
    }
    return example();
  }

  private List<Example> scoredParts() {
    return split.map(parts -> parts.heldOut(example())).orElseGet(() -> List.of(example()));
  }

  TrialOutputs outputsOf(Example part) {
    return TrialOutputs.of(part, outputs.of(model, part));
  }

  private List<TrialOutputs> scoredOutputs() {
    return scoredParts().stream().map(this::outputsOf).toList();
  }

  private OutputAccuracy accuracyOf(int output) {
    return new OutputAccuracy(
        model.targets().get(output),
        () -> TrialOutputs.score(model, output, scoredOutputs()),
        () -> UnintendedMovement.of(model, output, scoredOutputs()));
  }

  private ConfusionMatrix countClasses() {
    return ConfusionMatrix.ofOutputs(model, scoredOutputs());
  }

  private DecisionTiming timeDecisions() {
    return DecisionTiming.of(model, scoredOutputs());
  }

  /** Returns the accuracy of each output, in the order of the targets. */
  public List<OutputAccuracy> accuracies() {
    return accuracies;
  }

  public DecisionTiming timing() {
    return timing.get();
  }

  public ConfusionMatrix confusion() {
    return confusion.get();
  }

  /** Returns the controls that can stand in for the model on this trial. */
  public List<Control> controls() {
    return Control.allFor(model, scoredParts());
  }

  /** Returns the confusion matrix, if a measure has asked for it. */
  Optional<ConfusionMatrix> confusionIfMeasured() {
    return confusion.ifComputed();
  }

  boolean wasMeasured() {
    return accuracies.stream().anyMatch(OutputAccuracy::wasMeasured)
        || confusion.ifComputed().isPresent()
        || timing.ifComputed().isPresent();
  }
}
