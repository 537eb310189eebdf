package org.myoloop.estimators.metrics;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.Hold;
import org.myoloop.estimators.Trained;
import org.myoloop.signals.InputException;
import org.myoloop.signals.series.Samples;

/**
 * How steady and how prompt the decisions among named classes are.
 *
 * @param instabilityHz the changes of class in each second of the holds, where the truth has none
 * @param secondsToRightClass the mean time from the cue of a movement until its class is given and
 *     kept; a hold in which that never happens counts whole. It is NaN if no trial shows a cue.
 */
public record DecisionTiming(double instabilityHz, double secondsToRightClass) {
  /** A class counts as reached once it has been kept this long, so that a flicker does not. */
  private static final double KEPT_SECONDS = 0.2;

  public static DecisionTiming of(Trained trained, List<TrialOutputs> trials) {
    if (trained.classNames().isEmpty()) {
      throw new InputException(
          "This is a measure of named classes, and %s was not trained on any. Train a classifier on forearm-gestures or on labelled recordings."
              .formatted(trained.estimator().name()));
    }
    long changes = 0;
    double heldSeconds = 0;
    DoubleStream.Builder delays = DoubleStream.builder();
    for (TrialOutputs trial : trials) {
      Samples given = trial.classes();
      Optional<String> rest =
          trial
              .labels()
              .restAmong(
                  Stream.concat(trained.classNames().stream(), trial.labels().classes().stream())
                      .distinct()
                      .toList());
      for (Hold hold : trial.labels().holds()) {
        IntSummaryStatistics frames =
            ConfusionCounter.scoredFrames(trial, hold).summaryStatistics();
        heldSeconds += frames.getCount() / trial.rateHz();
        changes +=
            IntStream.rangeClosed(frames.getMin(), frames.getMax())
                .skip(1)
                .filter(f -> Double.compare(given.get(f), given.get(f - 1)) != 0)
                .count();
        if (!Double.isNaN(hold.cueSeconds()) && !rest.equals(Optional.of(hold.label()))) {
          delays.add(secondsToReach(trained.classNames().indexOf(hold.label()), hold, trial));
        }
      }
    }
    return new DecisionTiming(changes / heldSeconds, delays.build().average().orElse(Double.NaN));
  }

  private static double secondsToReach(int right, Hold hold, TrialOutputs trial) {
    Samples given = trial.classes();
    int cue = trial.framesIn(hold.cueSeconds());
    int end = Math.min(given.count(), trial.framesIn(hold.toSeconds()));
    int since = cue;
    for (int frame = cue; frame < end && frame - since < trial.framesIn(KEPT_SECONDS); frame++) {
      since = right >= 0 && given.get(frame) == right ? since : frame + 1;
    }
    return ((end - since < trial.framesIn(KEPT_SECONDS) ? end : since) - cue) / trial.rateHz();
  }
}
