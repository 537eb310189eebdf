package org.myoloop.estimators;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What a model remembers of its training data.
 *
 * @param fingerprints one for each trial
 * @param truths one for each target; none for a saved model, which has lost them
 */
record TrainingSummary(List<EmgFingerprint> fingerprints, List<Truth> truths) {
  private static final double TRUTH_STEP_SECONDS = 0.02;

  /**
   * The truth of one target.
   *
   * @param outputsAt gives, for each trial, the right output against its time in seconds
   * @param halfSecondMeans the truth of all trials, averaged over each half second
   */
  record Truth(List<DoubleUnaryOperator> outputsAt, List<Double> halfSecondMeans) {}

  TrainingSummary {
    fingerprints = List.copyOf(fingerprints);
    truths = List.copyOf(truths);
  }

  static TrainingSummary of(List<Example> examples, List<EffortClass> classes) {
    return new TrainingSummary(
        examples.stream().map(Example::inputs).map(EmgFingerprint::of).toList(),
        IntStream.range(0, examples.get(0).truth().channels().size())
            .mapToObj(k -> truth(examples.stream().map(e -> e.forTarget(k)).toList(), classes))
            .toList());
  }

  TrainingSummary forTarget(int index) {
    return new TrainingSummary(fingerprints, truths.stream().skip(index).limit(1).toList());
  }

  private static Truth truth(List<Example> examples, List<EffortClass> classes) {
    return new Truth(
        examples.stream().map(trial -> outputAt(trial, classes)).toList(),
        examples.stream().flatMap(TrainingSummary::halfSecondMeans).toList());
  }

  private static DoubleUnaryOperator outputAt(Example trial, List<EffortClass> classes) {
    int step = Math.max(1, trial.truth().framesIn(TRUTH_STEP_SECONDS));
    double stepSeconds = step / trial.truth().rateHz();
    double[] outputs =
        IntStream.iterate(0, frame -> frame < trial.truth().frames(), frame -> frame + step)
            .mapToDouble(frame -> trueOutput(trial, frame, classes))
            .toArray();
    return seconds -> outputs[(int) (Math.round(seconds / stepSeconds) % outputs.length)];
  }

  private static Stream<Double> halfSecondMeans(Example trial) {
    double[] truth = trial.settledTruth();
    int length = Math.max(1, trial.truth().framesIn(0.5));
    return IntStream.range(0, truth.length / length)
        .mapToObj(i -> StatUtils.mean(truth, i * length, length));
  }

  private static double trueOutput(Example trial, int frame, List<EffortClass> classes) {
    double truth = trial.truth().get(frame, 0);
    if (classes.isEmpty()) {
      return truth;
    }
    return trial
        .effortAt(frame)
        .map(classes.stream().map(EffortClass::effort).toList()::indexOf)
        .filter(index -> index >= 0)
        .orElseGet(() -> EffortClass.nearest(classes, truth));
  }
}
