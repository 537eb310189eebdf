package org.myoloop.estimators;

import java.util.List;
import java.util.function.UnaryOperator;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.SampleSource;

/** A model, with what it was trained on. It refuses data that the model cannot be trusted with. */
public final class Trained {
  private static final int BLOCK_FRAMES = 256;

  private final Estimator estimator;
  private final Settings settings;
  private final Signature signature;
  private final Calibration calibration;
  private final Model model;

  Trained(
      Estimator estimator,
      Settings settings,
      Signature signature,
      Calibration calibration,
      Model model) {
    this.estimator = estimator;
    this.settings = settings;
    this.signature = signature;
    this.calibration = calibration;
    this.model = model;
  }

  /** Checks the examples and the settings, and trains. */
  public static Trained on(List<Example> examples, Estimator estimator, Settings given) {
    Settings settings = given.completeFor(estimator);
    List<Example> offered =
        examples.stream()
            .map(example -> example.mapInputs(inputs -> readBy(estimator, inputs)))
            .toList();
    Signature signature = Signature.of(offered, estimator);
    UnaryOperator<Recording> prepare =
        estimator.lookAhead(settings).orElse(UnaryOperator.identity());
    List<Example> prepared = offered.stream().map(example -> example.mapInputs(prepare)).toList();
    return new Trained(
        estimator,
        settings,
        signature,
        Calibration.none(signature.inputs().size()),
        estimator.train(prepared, settings));
  }

  private static Recording readBy(Estimator estimator, Recording inputs) {
    return inputs.select(
        inputs.channels().stream()
            .filter(c -> estimator.reads().contains(c.role()))
            .map(Channel::name)
            .toList());
  }

  public Estimator estimator() {
    return estimator;
  }

  public Settings settings() {
    return settings;
  }

  public Signature signature() {
    return signature;
  }

  public List<Channel> inputs() {
    return signature.inputs();
  }

  public Channel target() {
    return signature.target();
  }

  public List<EffortClass> classes() {
    return model.classes();
  }

  /** Tells whether the model looks ahead, so that it cannot run on a live stream. */
  public boolean isOffline() {
    return estimator.lookAhead(settings).isPresent();
  }

  Calibration calibration() {
    return calibration;
  }

  public Model model() {
    return model;
  }

  /**
   * Notes the EMG of a reference hold that was made with the electrodes as they were in training.
   */
  public Trained normalisedBy(Recording hold) {
    return new Trained(
        estimator, settings, signature, Calibration.by(signature.inputsOf(hold)), model);
  }

  /** Scales the EMG so that a repeat of the reference hold reads as the first one did. */
  public Trained recalibratedBy(Recording hold) {
    return new Trained(
        estimator, settings, signature, calibration.repeated(signature.inputsOf(hold)), model);
  }

  /** Refuses a model that cannot run on a live stream. */
  public void requireStreaming() {
    if (isOffline()) {
      throw new InputException(
          "With these settings %s looks ahead, so it is offline and has no latency. Use its streaming form, or leave out the criterion."
              .formatted(estimator.name()));
    }
  }

  /** Begins a trial whose frames hold these channels, among which must be all the inputs. */
  public EstimateStream start(List<Channel> channels) {
    requireStreaming();
    Gate gate = new Gate(signature, channels, calibration, model);
    List<EffortClass> classes = classes();
    return new EstimateStream() {
      @Override
      public void estimate(Block block, double[] estimates) {
        gate.estimate(block, estimates);
        toTorques(classes, estimates, block.frames());
      }

      @Override
      public void close() {
        gate.close();
      }
    };
  }

  /** Returns the estimate at each frame of a trial; for a classifier, its class's torque. */
  public double[] estimate(Example example) {
    double[] outputs = outputs(example);
    toTorques(classes(), outputs, outputs.length);
    return outputs;
  }

  /** Returns what the model writes at each frame: for a classifier, a place in {@link #classes}. */
  public double[] outputs(Example example) {
    signature.requireUsable(example);
    Recording scaled = calibration.apply(signature.inputsOf(example.inputs()));
    Recording recording =
        estimator.lookAhead(settings).map(step -> step.apply(scaled)).orElse(scaled);
    double[] all = new double[recording.frames()];
    double[] some = new double[BLOCK_FRAMES];
    Block block = new Block(recording.channels().size(), BLOCK_FRAMES);
    try (SampleSource source = recording.play();
        EstimateStream stream =
            new Gate(signature, recording.channels(), Calibration.none(block.channels()), model)) {
      for (int done = 0; source.read(block); done += block.frames()) {
        stream.estimate(block, some);
        System.arraycopy(some, 0, all, done, block.frames());
      }
    }
    return all;
  }

  private static void toTorques(List<EffortClass> classes, double[] outputs, int count) {
    for (int f = 0; f < count && !classes.isEmpty(); f++) {
      outputs[f] =
          outputs[f] >= 0 && outputs[f] < classes.size()
              ? classes.get((int) outputs[f]).torque()
              : Double.NaN;
    }
  }
}
