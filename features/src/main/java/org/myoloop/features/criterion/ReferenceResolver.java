package org.myoloop.features.criterion;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.Trained;
import org.myoloop.features.measure.CohortReadings;
import org.myoloop.features.measure.Measure;
import org.myoloop.features.measure.MeasureAtSite;
import org.myoloop.features.measure.MeasureReading;
import org.myoloop.features.plan.TrainingVariant;
import org.myoloop.features.plan.TrialPlan;
import org.myoloop.features.runner.CohortTrials;
import org.myoloop.features.runner.RunContext;
import org.myoloop.features.runner.ScenarioTrials;
import org.myoloop.features.runner.TrialRunner;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.protocol.Protocols;

/**
 * Finds the readings that a limit refers to: earlier ones, or those of another rig or estimator.
 */
record ReferenceResolver(
    RunContext run, TrialRunner runner, ReadingHistory history, ScenarioTrials trials) {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");

  CohortReadings readings(MeasureAtSite measure, ReferenceValue reference) {
    return switch (reference.kind()) {
      case BEFORE -> history.latestBefore(measure.name(), trials).readings();
      case BEST_BEFORE -> bestBefore(measure);
      case RIG -> measure.read(runner.run(plan().onRig(run.rigs().named(reference.name()))));
      case ESTIMATOR, SETTINGS, CHANNELS, TRAINING_PROTOCOL ->
          ofVariant(measure, variant(reference), trials);
      case SITE ->
          namesSite(measure, reference.name())
              ? atOtherSite(measure, reference.name())
              : ofVariant(measure, variant(reference), trials);
    };
  }

  /**
   * Returns another estimator's change in a measure, between the same two trials as the scenario's
   * own.
   */
  CohortReadings change(MeasureAtSite measure, ReferenceValue reference) {
    TrainingVariant variant = variant(reference);
    ScenarioTrials earlier = history.latestBefore(measure.name(), trials).trials();
    return ofVariant(measure, variant, trials).minus(ofVariant(measure, variant, earlier), "");
  }

  /** Returns the readings of each estimator that is named in quotes. */
  List<CohortReadings> ofEstimators(MeasureAtSite measure, String names) {
    return quoted(names)
        .distinct()
        .map(name -> ofVariant(measure, TrainingVariant.parse(name, run::estimator), trials))
        .toList();
  }

  /** After "that of" comes another site or, if the name is none, another estimator. */
  private boolean namesSite(MeasureAtSite measure, String name) {
    return switch (measure.measure().site()) {
      case NONE -> false;
      case BODY -> true;
      case OUTPUT -> {
        Trained model = trials.requireCohort().first().model();
        yield model.classNames().contains(name)
            || model.targets().stream().map(Channel::name).anyMatch(name::equals);
      }
    };
  }

  private TrialPlan plan() {
    return trials.requireCohort().plan();
  }

  private CohortReadings ofVariant(
      MeasureAtSite measure, TrainingVariant variant, ScenarioTrials when) {
    CohortTrials other = runner.withoutFault().run(when.requireCohort().plan().with(variant));
    when.requireCohort().first().requireSameCursorAxes(other.first());
    return measure.read(other);
  }

  private TrainingVariant variant(ReferenceValue reference) {
    return switch (reference.kind()) {
      case SITE, ESTIMATOR, SETTINGS -> TrainingVariant.parse(reference.name(), run::estimator);
      case CHANNELS -> TrainingVariant.onChannels(quoted(reference.name()).toList());
      case TRAINING_PROTOCOL ->
          TrainingVariant.trainedOn(Protocols.named(reference.name()).atDefaultEffort());
      case BEFORE, BEST_BEFORE, RIG ->
          throw new InputException(
              "A change can be held against a quantity, or against another estimator's, as in: better than ols");
    };
  }

  private CohortReadings bestBefore(MeasureAtSite measure) {
    Measure.Better better = measure.measure().better();
    if (better == Measure.Better.NEITHER) {
      throw new InputException(
          "The %s has no better side, and so no best. Compare it with 'before'."
              .formatted(measure.name()));
    }
    CohortReadings last = history.latestBefore(measure.name(), trials).readings();
    List<CohortReadings> earlier =
        history.allBefore(measure.name(), trials).stream()
            .map(entry -> entry.readings().requireUnitOf(last))
            .toList();
    DoubleBinaryOperator best = better == Measure.Better.HIGHER ? Math::max : Math::min;
    return new CohortReadings(
        last.name(),
        last.seeds(),
        IntStream.range(0, last.size())
            .mapToDouble(
                i ->
                    earlier.stream()
                        .mapToDouble(each -> each.readings().get(i).siValue())
                        .reduce(best)
                        .orElseThrow())
            .mapToObj(siValue -> new MeasureReading(siValue, last.unit()))
            .toList());
  }

  private CohortReadings atOtherSite(MeasureAtSite measure, String site) {
    if (measure.site().equals(Optional.of(site))) {
      throw new InputException(
          "The %s would be compared with itself. Name another electrode or output."
              .formatted(measure.name()));
    }
    return new MeasureAtSite(measure.measure(), Optional.of(site)).read(trials.requireCohort());
  }

  private static Stream<String> quoted(String text) {
    return QUOTED.matcher(text).results().map(name -> name.group(1));
  }
}
