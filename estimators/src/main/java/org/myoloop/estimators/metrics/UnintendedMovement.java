package org.myoloop.estimators.metrics;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.myoloop.estimators.Trained;
import org.myoloop.signals.InputException;
import org.myoloop.signals.series.Samples;

/** How far one of several outputs moves while the subject works only the others. */
public final class UnintendedMovement {
  /** A target within this share of its full scale from zero is meant to be still. */
  private static final double MAX_STILL_SHARE = 0.05;

  /** A target beyond this share of its full scale is being worked. */
  private static final double MIN_WORKED_SHARE = 0.2;

  private UnintendedMovement() {}

  /**
   * Returns the RMS error of one output over the frames at which its target is still and another is
   * worked, as a share of its full scale, which is its greatest size in training. It is NaN if
   * there is no such frame.
   */
  public static double of(Trained trained, int output, List<TrialOutputs> trials) {
    if (trained.targets().size() < 2) {
      throw new InputException(
          "Unintended movement is between several outputs, and this model has one. Train it on several targets.");
    }
    double[] fullScales =
        IntStream.range(0, trained.targets().size())
            .mapToObj(k -> trained.forTarget(k).signature())
            .mapToDouble(range -> Math.max(range.greatest(), -range.least()))
            .toArray();
    double meanSquare =
        trials.stream()
            .flatMapToDouble(
                trial ->
                    IntStream.range(trial.warmUpFrames(), trial.truths().get(output).count())
                        .filter(
                            frame -> isMeantToBeStill(trial.truths(), frame, output, fullScales))
                        .mapToDouble(
                            frame ->
                                Math.pow(
                                    trial.outputs().get(output).get(frame)
                                        - trial.truths().get(output).get(frame),
                                    2)))
            .average()
            .orElse(Double.NaN);
    return Math.sqrt(meanSquare) / fullScales[output];
  }

  private static boolean isMeantToBeStill(
      List<Samples> truths, int frame, int output, double[] fullScales) {
    IntToDoubleFunction share = k -> Math.abs(truths.get(k).get(frame)) / fullScales[k];
    return share.applyAsDouble(output) <= MAX_STILL_SHARE
        && IntStream.range(0, fullScales.length)
            .mapToDouble(share)
            .anyMatch(other -> other >= MIN_WORKED_SHARE);
  }
}
