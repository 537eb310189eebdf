package org.myoloop.features.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;

/**
 * A stand-in for a model that never reads the EMG. A criterion that a control meets too says little
 * about an estimator.
 *
 * @param name what it does; several controls may share one, and the best of them then counts
 */
public record Control(String name, ModelOutputs outputs) {
  static final String CONSTANT = "the best constant";
  static final String REPLAY = "the training truth, replayed";

  static List<Control> allFor(Trained model, List<Example> scored) {
    List<Integer> targets = IntStream.range(0, model.targets().size()).boxed().toList();
    List<double[]> constants = targets.stream().map(k -> constants(model, scored, k)).toList();
    List<Control> controls = new ArrayList<>();
    for (int i = 0; i < constants.get(0).length; i++) {
      int choice = i;
      controls.add(
          overTime(
              CONSTANT,
              constants.stream()
                  .<DoubleUnaryOperator>map(values -> seconds -> values[choice])
                  .toList()));
    }
    trainingTruths(model).forEach(truths -> controls.add(overTime(REPLAY, truths)));
    return controls;
  }

  /**
   * The mean has the least squared error, the median the least absolute error, and the mid-range
   * the least greatest error.
   */
  private static double[] constants(Trained model, List<Example> scored, int target) {
    int classes = Math.max(model.classes().size(), model.classNames().size());
    if (classes > 0) {
      return IntStream.range(0, classes).asDoubleStream().toArray();
    }
    double[] truth =
        scored.stream()
            .map(trial -> trial.forTarget(target).settledTruth())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return new double[] {
      StatUtils.mean(truth),
      StatUtils.percentile(truth, 50),
      (StatUtils.min(truth) + StatUtils.max(truth)) / 2
    };
  }

  /**
   * Returns, for each training trial that the model remembers, the right output for each target
   * against time.
   */
  static List<List<DoubleUnaryOperator>> trainingTruths(Trained model) {
    List<List<DoubleUnaryOperator>> byTarget =
        IntStream.range(0, model.targets().size())
            .mapToObj(k -> model.forTarget(k).trainingTruths())
            .toList();
    return IntStream.range(0, byTarget.get(0).size())
        .mapToObj(trial -> byTarget.stream().map(trials -> trials.get(trial)).toList())
        .toList();
  }

  private static Control overTime(String name, List<DoubleUnaryOperator> outputsAt) {
    return new Control(
        name,
        (model, trial) ->
            outputsAt.stream()
                .map(
                    outputAt ->
                        IntStream.range(0, trial.inputs().frames())
                            .mapToDouble(
                                frame -> outputAt.applyAsDouble(frame / trial.inputs().rateHz()))
                            .toArray())
                .toArray(double[][]::new));
  }
}
