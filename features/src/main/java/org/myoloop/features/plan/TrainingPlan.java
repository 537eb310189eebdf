package org.myoloop.features.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Settings;
import org.myoloop.hil.rig.Subject;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Setup;

/**
 * How an estimator is to be trained.
 *
 * @param sources gives a subject's training trials, under that subject's present conditions
 */
public record TrainingPlan(
    Estimator estimator,
    Settings settings,
    Function<Subject, List<TrialSource>> sources,
    TrainingSplit split) {
  /** The number of every training trial. Test trials count on from it, and so have other noise. */
  public static final int TRIAL_NUMBER = 1;

  /** Trials that are added to a training count on from here, beyond any test trial. */
  private static final int FURTHER_TRIAL_NUMBERS = 10_000;

  /**
   * Returns the sources for training on protocols, which neither tires a subject nor uses up a
   * timed change.
   */
  public static Function<Subject, List<TrialSource>> performing(List<Protocol> protocols) {
    return subject -> subject.training(protocols, TRIAL_NUMBER);
  }

  /**
   * Returns the sources for training on other subjects of the same population, under the same
   * conditions. Their seeds are drawn from the tested subject's, so no two of a cohort share a
   * model.
   */
  public static Function<Subject, List<TrialSource>> byOthers(
      List<Protocol> protocols, int others) {
    new Range(1, 100, Unit.NONE).check("The number of other subjects", others);
    return subject -> {
      Setup own = subject.virtualSetup().withoutTimedChanges();
      return new SplittableRandom(own.seed())
          .longs(others)
          .mapToObj(own::withSeed)
          .<TrialSource>flatMap(
              other ->
                  protocols.stream()
                      .map(protocol -> new TrialSource.Performance(other, protocol, TRIAL_NUMBER)))
          .toList();
    };
  }

  /** Returns the plan with more trials after its own. */
  public TrainingPlan and(Function<Subject, List<TrialSource>> more) {
    return new TrainingPlan(
        estimator, settings, subject -> join(sources.apply(subject), more.apply(subject)), split);
  }

  /**
   * Returns both lists of trials. Each later performance gets cues and noise that no other trial
   * has.
   */
  public static List<TrialSource> join(List<TrialSource> earlier, List<TrialSource> later) {
    List<TrialSource> all = new ArrayList<>(earlier);
    for (TrialSource source : later) {
      all.add(
          source instanceof TrialSource.Performance performed
              ? new TrialSource.Performance(
                  performed.setup(),
                  performed.protocol(),
                  FURTHER_TRIAL_NUMBERS + all.size(),
                  performed.conditions())
              : source);
    }
    return List.copyOf(all);
  }
}
