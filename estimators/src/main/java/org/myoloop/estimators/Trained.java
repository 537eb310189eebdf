package org.myoloop.estimators;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;

/**
 * A trained model, together with its estimator, settings and training signature. It rejects data
 * that is incompatible with the training data.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class Trained {
  private final Estimator estimator;
  private final Settings settings;
  private final Targets targets;
  private final GainCalibration calibration;
  private final Model model;
  private final TrainingSummary training;

  Trained(
      Estimator estimator,
      Settings settings,
      Targets targets,
      GainCalibration calibration,
      Model model,
      TrainingSummary training) {
    this.estimator = estimator;
    this.settings = settings;
    this.targets = targets;
    this.calibration = calibration;
    this.model = model;
    this.training = training;
  }

  /** Validates the examples and the settings, and trains a model. */
  public static Trained on(List<Example> examples, Estimator estimator, Settings given) {
    Settings settings = given.completeFor(estimator);
    List<Example> selected =
        Targets.withCommonClasses(examples).stream()
            .map(example -> example.mapInputs(inputs -> selectInputs(estimator, inputs)))
            .toList();
    Targets targets = Targets.of(selected, estimator);
    UnaryOperator<Recording> prepare =
        estimator.lookAhead(settings).orElse(UnaryOperator.identity());
    List<Example> prepared = selected.stream().map(example -> example.mapInputs(prepare)).toList();
    Model model = PerTargetModel.train(estimator, prepared, settings);
    targets.requireOutputs(model, estimator);
    if (estimator.lookAhead(settings).isEmpty()
        && !model.runsElsewhere()
        && !new ModelRunner(targets.first(), model).ignoresBlockSize(selected.get(0).inputs())) {
      throw new InputException(
          "%s gives other estimates when its blocks change size, so it may look ahead. Work out each estimate from that frame and earlier ones alone, with no unseeded randomness."
              .formatted(estimator.name()));
    }
    return new Trained(
        estimator,
        settings,
        targets,
        GainCalibration.none(targets.first().inputs().size()),
        model,
        TrainingSummary.of(selected, model.classes()));
  }

  private static Recording selectInputs(Estimator estimator, Recording inputs) {
    return inputs.select(
        inputs.channels().stream()
            .filter(c -> estimator.reads().contains(c.role()))
            .map(Channel::name)
            .toList());
  }

  public Estimator estimator() {
    return estimator;
  }

  /** Returns the settings used in training, with defaults filled in. */
  public Settings settings() {
    return settings;
  }

  /** Returns the channels of the training data, and the range of {@link #target}. */
  public Signature signature() {
    return targets.first();
  }

  /** Returns the channels that the model reads, in order. */
  public List<Channel> inputs() {
    return signature().inputs();
  }

  /** Returns the channel that the model estimates, or the first of several. */
  public Channel target() {
    return signature().target();
  }

  /** Returns every channel that the model estimates. */
  public List<Channel> targets() {
    return targets.signatures().stream().map(Signature::target).toList();
  }

  /** Returns a model that gives one of this one's targets alone. */
  public Trained forTarget(int index) {
    if (targets.signatures().size() == 1 && index == 0) {
      return this;
    }
    return new Trained(
        estimator,
        settings,
        new Targets(List.of(targets.signatures().get(index)), List.of()),
        calibration,
        inputs -> new OneOutputStream(model.start(inputs), model.outputsPerFrame(), index),
        training.forTarget(index));
  }

  /** Returns the name of each named class, by its number; empty for other models. */
  public List<String> classNames() {
    return targets.classNames();
  }

  /** Returns a classifier's classes of effort; empty for other models. */
  public List<EffortClass> classes() {
    return model.classes();
  }

  /** Tells whether the model looks ahead, so that it cannot run on a live stream. */
  public boolean isOffline() {
    return estimator.lookAhead(settings).isPresent();
  }

  /** Returns a copy with another underlying model. */
  @API(status = API.Status.INTERNAL)
  public Trained withModel(Model other) {
    return new Trained(estimator, settings, targets, calibration, other, training);
  }

  /**
   * Returns, for each training trial, the right raw output against its time in seconds. A saved
   * model has lost them.
   */
  @API(status = API.Status.INTERNAL)
  public List<DoubleUnaryOperator> trainingTruths() {
    return training.truths().stream()
        .limit(1)
        .flatMap(truth -> truth.outputsAt().stream())
        .toList();
  }

  /**
   * Returns the range of the training truth without its transients. A saved model gives the whole
   * range.
   */
  @API(status = API.Status.INTERNAL)
  public DoubleSummaryStatistics sustainedTrainingRange() {
    return training.truths().stream()
        .findFirst()
        .map(truth -> truth.halfSecondMeans().stream().mapToDouble(Double::doubleValue))
        .orElseGet(() -> DoubleStream.of(signature().least(), signature().greatest()))
        .summaryStatistics();
  }

  TrainingSummary training() {
    return training;
  }

  /** Throws an {@link InputException} if a trial holds EMG on which the model was trained. */
  @API(status = API.Status.INTERNAL)
  public void requireUnseen(Example trial, String name) {
    Recording inputs = signature().inputsOf(trial.inputs());
    if (training.fingerprints().stream().anyMatch(fingerprint -> fingerprint.occursIn(inputs))) {
      throw new InputException(
          "The model was trained on data that is in %s, so a test on it shows nothing. Test on another trial."
              .formatted(name));
    }
  }

  /** Throws an {@link InputException} if a trial's channels do not suit the model. */
  @API(status = API.Status.INTERNAL)
  public void requireTestable(Example trial) {
    targets.requireTestable(trial);
  }

  GainCalibration calibration() {
    return calibration;
  }

  /** Returns the underlying model, which applies no input checks and no calibration. */
  public Model model() {
    return model;
  }

  /**
   * Returns a copy that stores the EMG amplitudes of a reference hold. The hold must be recorded
   * with the electrodes placed as in training.
   */
  public Trained normalisedBy(Recording hold) {
    return new Trained(
        estimator,
        settings,
        targets,
        GainCalibration.fromReferenceHold(signature().inputsOf(hold)),
        model,
        training);
  }

  /**
   * Returns a copy that scales each EMG channel so that this repeat of the reference hold has the
   * amplitudes stored by {@link #normalisedBy}.
   */
  public Trained recalibratedBy(Recording hold) {
    return new Trained(
        estimator,
        settings,
        targets,
        calibration.recalibratedBy(signature().inputsOf(hold)),
        model,
        training);
  }

  /** Throws an {@link InputException} if the model cannot run on a live stream. */
  public void requireStreaming() {
    if (isOffline()) {
      throw new InputException(
          "With these settings %s looks ahead, so it is offline and has no latency. Use its streaming form, or leave out the criterion."
              .formatted(estimator.name()));
    }
  }

  /**
   * Starts a stream for a trial whose frames have these channels, which must include all the
   * inputs. It writes one value for each frame, which is what {@link #estimate} gives.
   */
  public EstimateStream start(List<Channel> channels) {
    EstimateStream stream = new OneOutputStream(startAll(channels), model.outputsPerFrame(), 0);
    List<EffortClass> classes = classes();
    return new EstimateStream() {
      @Override
      public void estimate(Block block, double[] estimates) {
        stream.estimate(block, estimates);
        toTorques(classes, estimates, block.frames());
      }

      @Override
      public void close() {
        stream.close();
      }
    };
  }

  /** Starts a stream that writes every raw output, laid out as {@link EstimateStream} says. */
  public EstimateStream startAll(List<Channel> channels) {
    requireStreaming();
    return new InputSelectingStream(signature(), channels, calibration, model);
  }

  /**
   * Returns the estimate of {@link #target} at each frame of a trial. That of a class of effort is
   * its torque, and that of a named class its number.
   */
  public double[] estimate(Example example) {
    return estimatesFrom(outputs(example));
  }

  /** Returns the estimates that raw outputs stand for. */
  @API(status = API.Status.INTERNAL)
  public double[] estimatesFrom(double[] outputs) {
    double[] estimates = outputs.clone();
    toTorques(classes(), estimates, estimates.length);
    return estimates;
  }

  /**
   * Returns the model's first raw output at each frame: for a classifier, an index into {@link
   * #classes} or {@link #classNames}.
   */
  public double[] outputs(Example example) {
    return allOutputs(example)[0];
  }

  /** Returns every raw output, by output and then by frame. */
  public double[][] allOutputs(Example example) {
    targets.requireTestable(example);
    Recording scaled = calibration.apply(signature().inputsOf(example.inputs()));
    return new ModelRunner(signature(), model)
        .run(estimator.lookAhead(settings).map(step -> step.apply(scaled)).orElse(scaled));
  }

  private static void toTorques(List<EffortClass> classes, double[] outputs, int count) {
    for (int f = 0; f < count && !classes.isEmpty(); f++) {
      outputs[f] = EffortClass.torqueOf(classes, outputs[f]);
    }
  }
}
