package org.myoloop.features.runner;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Output;
import org.myoloop.estimators.Trained;
import org.myoloop.features.fault.FaultyModel;
import org.myoloop.features.plan.ChannelSelection;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.plan.TrainingPlan;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.assessment.SubjectMeasurements;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Setup;

/** Carries out the actions that make or adjust one subject's model. */
record EstimatorTrainer(RunContext run) {
  SubjectState apply(PlanAction.OnEstimator action, SubjectState state) {
    EstimatorState estimator = state.estimator();
    if (action instanceof PlanAction.SelectEmg step) {
      return state.selecting(
          new ChannelSelection(step.channels(), estimator.selection().targets()));
    }
    if (action instanceof PlanAction.SelectTargets step) {
      return state.selecting(new ChannelSelection(estimator.selection().emg(), step.channels()));
    }
    if (action instanceof PlanAction.Train step) {
      return train(step.plan(), state);
    }
    if (action instanceof PlanAction.AlsoTrain step) {
      EstimatorState.Training earlier = estimator.requireTraining();
      if (estimator.referenceNm().isPresent()) {
        throw new InputException(
            "More training would undo the reference hold. Move that hold below this step.");
      }
      return train(
          earlier.plan().and(step.sources()),
          TrainingPlan.join(earlier.sources(), step.sources().apply(state.subject())),
          state);
    }
    if (action instanceof PlanAction.Retrain) {
      return train(estimator.requireTraining().plan(), state);
    }
    if (action instanceof PlanAction.LoadModel step) {
      return state.withModel(estimator.withModel(run.withAnyFault(step.model()), Optional.empty()));
    }
    if (action instanceof PlanAction.Normalise step) {
      return calibrate(state, step.torqueNm(), Trained::normalisedBy);
    }
    double torqueNm =
        estimator
            .referenceNm()
            .orElseThrow(
                () ->
                    new InputException(
                        "There is no reference hold to repeat. Add, after the training: And the EMG is normalised by a hold of 6 N·m"));
    return calibrate(state, torqueNm, Trained::recalibratedBy);
  }

  private SubjectState train(TrainingPlan plan, SubjectState state) {
    return train(plan, plan.sources().apply(state.subject()), state);
  }

  private SubjectState train(TrainingPlan plan, List<TrialSource> sources, SubjectState state) {

    Rig rig = state.connection().faultFree();
    requireRunnable(plan.estimator(), rig);
    if (plan.estimator().gives() == Output.CLASS) {
      // This is checked before anyone is asked to perform.
      sources.stream()
          .filter(source -> source.labels().isEmpty())
          .forEach(TrialSource::requireClassesOfEffort);
    }
    ChannelSelection selection = state.estimator().selection();
    if (rig.hasPerson()) {
      // Even if the model is cached, this scenario must judge and report the trials behind it.
      sources.forEach(state.connection()::recordWithoutFaults);
    }
    ModelCache.Key key =
        new ModelCache.Key(
            plan.estimator(),
            plan.settings().completeFor(plan.estimator()),
            sources,
            selection,
            plan.split(),
            Optional.of(rig.name()).filter(name -> !rig.preservesSignals()));
    Trained model =
        run.models()
            .get(
                key,
                () ->
                    fit(
                        plan,
                        sources,
                        selection,
                        source -> state.connection().signalsWithoutFaults(source, run.rigs())));
    return state.withModel(
        state
            .estimator()
            .withModel(
                run.withAnyFault(model), Optional.of(new EstimatorState.Training(plan, sources))));
  }

  private static Trained fit(
      TrainingPlan plan,
      List<TrialSource> sources,
      ChannelSelection selection,
      Function<TrialSource, AcquiredTrial> signals) {
    List<Protocol> protocols =
        sources.stream()
            .filter(TrialSource.Performance.class::isInstance)
            .map(source -> ((TrialSource.Performance) source).protocol())
            .toList();
    List<Example> examples =
        sources.stream()
            .map(
                source ->
                    selection.training(plan.estimator(), signals.apply(source), source, protocols))
            .flatMap(example -> plan.split().training(example).stream())
            .toList();
    return Trained.on(examples, plan.estimator(), plan.settings());
  }

  private void requireRunnable(Estimator estimator, Rig rig) {
    if (run.rigs().named(RigRegistry.SERIAL).estimators().contains(estimator)
        && !rig.estimators().contains(estimator)) {
      throw new InputException(
          "The %s estimator runs on the rig file's board. Put it on the \"serial\" rig."
              .formatted(estimator.name()));
    }
  }

  /** The reference hold has noise of its own, and does not tire the subject. */
  private SubjectState calibrate(
      SubjectState state, double torqueNm, BiFunction<Trained, Recording, Trained> adjustment) {
    Trained model = FaultyModel.withoutFault(state.estimator().requireModel());
    Setup setup = state.subject().steadySetup();
    TrialSource hold =
        new TrialSource.Performance(
            setup,
            new SubjectMeasurements(setup.rested()).referenceHold(torqueNm),
            state.nextTrialNumber());
    Trained adjusted =
        adjustment.apply(model, state.connection().recordWithoutFaults(hold).recording());
    return state
        .afterPerforming(state.subject())
        .withModel(state.estimator().calibrated(run.withAnyFault(adjusted), torqueNm));
  }
}
