package org.myoloop.features.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Output;
import org.myoloop.estimators.Settings;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.protocol.Protocol;

/**
 * How the training of a comparison differs from the scenario's own. An empty part is unchanged.
 *
 * @param settings added to the scenario's or, for another estimator, to that one's defaults
 */
public record TrainingVariant(
    Optional<Estimator> estimator,
    Settings settings,
    List<String> emg,
    Optional<Protocol> protocol) {
  /** Reads an estimator's name, settings such as {@code low-pass=3Hz}, or both. */
  public static TrainingVariant parse(String spec, Function<String, Estimator> estimators) {
    return new TrainingVariant(
        Optional.of(Settings.nameIn(spec)).filter(name -> !name.isEmpty()).map(estimators),
        Settings.in(spec),
        List.of(),
        Optional.empty());
  }

  public static TrainingVariant onChannels(List<String> emg) {
    return new TrainingVariant(Optional.empty(), Settings.DEFAULT, emg, Optional.empty());
  }

  public static TrainingVariant trainedOn(Protocol protocol) {
    return new TrainingVariant(
        Optional.empty(), Settings.DEFAULT, List.of(), Optional.of(protocol));
  }

  /** Returns the actions that stand for one of the scenario's own in this variant. */
  Stream<PlanAction> rewrite(PlanAction action) {
    if (action instanceof PlanAction.Train train) {
      Stream<PlanAction> training = afterSelectingEmg(new PlanAction.Train(applyTo(train.plan())));
      // A classifier that is set beside a regressor learns the labels of the same trials.
      boolean takesLabels =
          estimator.filter(other -> other.gives() == Output.NAMED_CLASS).isPresent()
              && train.plan().estimator().gives() != Output.NAMED_CLASS;
      return takesLabels
          ? Stream.concat(Stream.of(new PlanAction.SelectTargets(List.of())), training)
          : training;
    }
    if (action instanceof PlanAction.AlsoTrain) {
      return protocol.isPresent() ? Stream.empty() : afterSelectingEmg(action);
    }
    if (action instanceof PlanAction.Retrain) {
      return afterSelectingEmg(action);
    }
    if (action instanceof PlanAction.LoadModel) {
      throw new InputException(
          "A saved model does not say how it was trained, so another cannot be trained like it. Train it in this scenario.");
    }
    if (action instanceof PlanAction.TestOnHeldOut && protocol.isPresent()) {
      throw new InputException(
          "A model that trained on another protocol has no rest of this trial to be tested on. Have the subject perform a new trial.");
    }
    return Stream.of(action);
  }

  private Stream<PlanAction> afterSelectingEmg(PlanAction training) {
    return emg.isEmpty() ? Stream.of(training) : Stream.of(new PlanAction.SelectEmg(emg), training);
  }

  private TrainingPlan applyTo(TrainingPlan own) {
    Map<String, String> merged =
        new HashMap<>(estimator.isEmpty() ? own.settings().given() : Map.of());
    merged.putAll(settings.given());
    return new TrainingPlan(
        estimator.orElse(own.estimator()),
        new Settings(merged),
        protocol.map(List::of).map(TrainingPlan::performing).orElse(own.sources()),
        protocol.isEmpty() ? own.split() : TrainingSplit.WHOLE);
  }
}
