package org.myoloop.features.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.myoloop.estimators.Trained;

/** Plants a fault in the raw outputs of one trial, frame after frame. Not thread-safe. */
final class FaultStage {
  private final EstimatorFault fault;
  private final double rateHz;
  private final List<OutputScale> scales = new ArrayList<>();
  private final List<DoubleBinaryOperator> filters = new ArrayList<>();
  private final List<DoubleUnaryOperator> replays = new ArrayList<>();
  private final double[] shares;
  private long frame;

  /** A named class's confidence and strength are left as they are. */
  FaultStage(Trained sound, EstimatorFault fault, double rateHz) {
    this.fault = fault;
    this.rateHz = rateHz;
    this.shares = new double[sound.targets().size()];
    boolean isNamed = OutputForm.of(sound) == OutputForm.NAMED_CLASS;
    for (int k = 0; k < shares.length; k++) {
      scales.add(isNamed ? new OutputScale.Linear(0, 1) : OutputScale.of(sound.forTarget(k)));
      filters.add(
          isNamed
              ? new ClassFaults(sound.classNames()).filter(fault, rateHz)
              : fault.filter(rateHz));
      sound.forTarget(k).trainingTruths().stream().findFirst().ifPresent(replays::add);
    }
  }

  /**
   * Spoils the next frame, whose outputs begin at an index, and returns for how many seconds it
   * freezes.
   */
  double spoil(double[] outputs, int at) {
    double seconds = frame / rateHz;
    for (int k = 0; k < shares.length; k++) {
      shares[k] = scales.get(k).toShare(outputs[at + k]);
    }
    for (int k = 0; k < shares.length; k++) {
      outputs[at + k] =
          fault.kind() == FaultKind.REPLAY
              ? replays.get(k).applyAsDouble(seconds)
              : scales.get(k).toOutput(faultyShare(k, seconds));
    }
    return fault.freezeSeconds(frame++, rateHz);
  }

  private double faultyShare(int output, double seconds) {
    return switch (fault.kind()) {
      case LEAK -> shares[output] + fault.siSize() * shares[(output + 1) % shares.length];
      case DEAD_OUTPUT -> output == shares.length - 1 ? 0 : shares[output];
      default -> filters.get(output).applyAsDouble(seconds, shares[output]);
    };
  }
}
