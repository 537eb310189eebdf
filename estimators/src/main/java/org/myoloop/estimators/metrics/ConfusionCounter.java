package org.myoloop.estimators.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.Effort;
import org.myoloop.estimators.EffortClass;
import org.myoloop.estimators.Hold;
import org.myoloop.estimators.Labels;
import org.myoloop.estimators.Plateau;
import org.myoloop.estimators.Trained;
import org.myoloop.signals.InputException;
import org.myoloop.signals.series.Samples;

/** Decides which frames of a trial are scored, and counts them into a {@link ConfusionMatrix}. */
final class ConfusionCounter {
  private static final double EFFORT_SAMPLING_SECONDS = 0.125;

  private ConfusionCounter() {}

  /**
   * Scores classes of effort every 125 ms. The true class is the cued effort, and only plateaus of
   * the classifier's own classes are scored. In a trial without plateaus, it is the class nearest
   * to the true torque.
   */
  static ConfusionMatrix ofEfforts(Trained trained, List<TrialOutputs> trials) {
    List<Effort> classes = trained.classes().stream().map(EffortClass::effort).toList();
    if (classes.size() < 2) {
      throw new InputException(
          "%s gives no classes to choose among, so it has no accuracy of that kind. Use R² or the NRMSE."
              .formatted(trained.estimator().name()));
    }
    int[][] counts = new int[classes.size()][classes.size() + 1];
    for (TrialOutputs trial : trials) {
      Samples given = trial.classes();
      int step = Math.max(1, trial.framesIn(EFFORT_SAMPLING_SECONDS));
      for (int frame = trial.warmUpFrames(); frame < given.count(); frame += step) {
        int truth =
            trial.plateaus().isEmpty()
                ? EffortClass.nearest(trained.classes(), trial.truths().get(0).get(frame))
                : Plateau.effortAt(trial.plateaus(), frame / trial.rateHz())
                    .map(classes::indexOf)
                    .orElse(-1);
        if (truth >= 0) {
          counts[truth][
              isClass(given.get(frame), classes.size())
                  ? (int) given.get(frame)
                  : classes.size()]++;
        }
      }
    }
    return new ConfusionMatrix(
        classes.stream().map(Effort::toString).toList(),
        boxed(counts),
        Optional.of(Effort.REST).filter(classes::contains).map(Effort::toString),
        classes,
        trials.stream()
            .flatMap(trial -> trial.plateaus().stream())
            .map(Plateau::effort)
            .filter(effort -> !classes.contains(effort))
            .distinct()
            .sorted()
            .toList(),
        List.of());
  }

  /** Scores named classes at every frame of every hold. */
  static ConfusionMatrix ofLabels(List<String> trained, List<TrialOutputs> trials) {
    List<String> untrained =
        Labels.sorted(
            trials.stream()
                .flatMap(trial -> trial.labels().holds().stream())
                .map(Hold::label)
                .filter(label -> !trained.contains(label)));
    List<String> classes = Stream.concat(trained.stream(), untrained.stream()).toList();
    int[][] counts = new int[classes.size()][classes.size() + 1];
    for (TrialOutputs trial : trials) {
      Samples given = trial.classes();
      for (Hold hold : trial.labels().holds()) {
        int[] row = counts[classes.indexOf(hold.label())];
        scoredFrames(trial, hold)
            .forEach(
                frame ->
                    row[
                        isClass(given.get(frame), trained.size())
                            ? (int) given.get(frame)
                            : classes.size()]++);
      }
    }
    return new ConfusionMatrix(
        classes,
        boxed(counts),
        trials.get(0).labels().restAmong(classes),
        List.of(),
        List.of(),
        untrained);
  }

  /**
   * Returns the frames of a hold, less any at the start of the trial before the first window is
   * full.
   */
  static IntStream scoredFrames(TrialOutputs trial, Hold hold) {
    Samples given = trial.classes();
    int firstDecision =
        (int)
            IntStream.range(0, trial.warmUpFrames())
                .takeWhile(frame -> Double.isNaN(given.get(frame)))
                .count();
    return IntStream.range(
        Math.max(firstDecision, trial.framesIn(hold.fromSeconds())),
        Math.min(given.count(), trial.framesIn(hold.toSeconds())));
  }

  private static boolean isClass(double output, int classes) {
    return output >= 0 && output < classes;
  }

  private static List<List<Integer>> boxed(int[][] counts) {
    return Arrays.stream(counts).map(row -> Arrays.stream(row).boxed().toList()).toList();
  }
}
