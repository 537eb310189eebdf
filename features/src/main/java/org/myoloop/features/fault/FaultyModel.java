package org.myoloop.features.fault;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.myoloop.estimators.EffortClass;
import org.myoloop.estimators.EstimateStream;
import org.myoloop.estimators.Model;
import org.myoloop.estimators.State;
import org.myoloop.estimators.Trained;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;

/**
 * A sound model with a fault on its output. A freeze takes no real time: it moves on the clock by
 * which the model's computing is timed.
 */
public final class FaultyModel implements Model {
  private final Trained sound;
  private final EstimatorFault fault;
  private final AtomicLong frozenNanos = new AtomicLong();

  FaultyModel(Trained sound, EstimatorFault fault) {
    this.sound = sound;
    this.fault = fault;
  }

  /** Returns a model without any fault that was planted in it. */
  public static Trained withoutFault(Trained model) {
    return model.model() instanceof FaultyModel faulty ? faulty.sound : model;
  }

  /** Returns the clock by which a model's computing is to be timed. */
  public static LongSupplier nanoClockOf(Trained model) {
    return model.model() instanceof FaultyModel faulty
        ? () -> System.nanoTime() + faulty.frozenNanos.get()
        : System::nanoTime;
  }

  /** Returns a trial's outputs with the fault, from those without it. */
  public double[][] spoil(double[][] soundOutputs, double rateHz) {
    FaultStage stage = new FaultStage(sound, fault, rateHz);
    double[][] outputs = new double[soundOutputs.length][soundOutputs[0].length];
    double[] ofFrame = new double[outputs.length];
    for (int frame = 0; frame < outputs[0].length; frame++) {
      for (int k = 0; k < ofFrame.length; k++) {
        ofFrame[k] = soundOutputs[k][frame];
      }
      stage.spoil(ofFrame, 0);
      for (int k = 0; k < ofFrame.length; k++) {
        outputs[k][frame] = ofFrame[k];
      }
    }
    return outputs;
  }

  @Override
  public int outputsPerFrame() {
    return sound.model().outputsPerFrame();
  }

  @Override
  public EstimateStream start(List<Channel> inputs) {
    EstimateStream stream = sound.model().start(inputs);
    FaultStage stage = new FaultStage(sound, fault, inputs.get(0).rateHz());
    return new EstimateStream() {
      @Override
      public void estimate(Block block, double[] estimates) {
        stream.estimate(block, estimates);
        for (int frame = 0; frame < block.frames(); frame++) {
          frozenNanos.addAndGet(
              Math.round(1e9 * stage.spoil(estimates, frame * outputsPerFrame())));
        }
      }

      @Override
      public void close() {
        stream.close();
      }
    };
  }

  /**
   * A saved model has no truth to replay, and a small fault may leave every class of a classifier
   * as it was.
   */
  boolean canDiffer() {
    if (!fault.kind().suits(OutputForm.of(sound))) {
      return false;
    }
    if (fault.kind() == FaultKind.REPLAY) {
      return !sound.trainingTruths().isEmpty();
    }
    double[] everyClass = IntStream.range(0, classes().size()).asDoubleStream().toArray();
    return everyClass.length == 0
        || !fault.isStatic()
        || !Arrays.equals(
            spoil(new double[][] {everyClass}, sound.target().rateHz())[0], everyClass);
  }

  @Override
  public List<EffortClass> classes() {
    return sound.classes();
  }

  /** A scenario that saves its model saves the sound one. */
  @Override
  public Optional<State> state() {
    return sound.model().state();
  }
}
