package org.myoloop.features.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Settings;
import org.myoloop.features.plan.DriverTestPlan;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.plan.ScenarioSweep;
import org.myoloop.features.plan.SweepAxis;
import org.myoloop.features.plan.TrainingPlan;
import org.myoloop.features.plan.TrainingSplit;
import org.myoloop.features.plan.TrialPlan;
import org.myoloop.features.trial.AccuracyMetric;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Population;

class TrialRunnerTest {
  private static final RunContext RUN = RunContext.withDefaults(1, Estimators.all());
  private static final Protocol SHORT = Protocols.WRIST_RAMPS.atDefaultEffort().lasting(6);
  private static final PlanAction PERFORM = PlanAction.Perform.of(SHORT);
  private static final PlanAction SHIFT =
      new PlanAction.ChangeSetup(setup -> setup.with(Disturbance.SHIFT, 0.01), "shift");

  private final TrialRunner runner = new TrialRunner(RUN);
  private final TrialPlan empty =
      TrialPlan.of(
          RUN.rigs().named("simulated"), Optional.of(Joint.WRIST.limb()), Population.DEFAULT, 1, 1);
  private final TrialPlan trained = empty.then(train(TrainingSplit.WHOLE));

  private static PlanAction train(TrainingSplit split) {
    return new PlanAction.Train(
        new TrainingPlan(
            RUN.estimator("ols"),
            Settings.DEFAULT,
            TrainingPlan.performing(List.of(SHORT)),
            split));
  }

  private SubjectTrials run(TrialPlan plan) {
    return runner.run(plan).first();
  }

  private static TrialSource.Performance source(SubjectTrials trials) {
    return (TrialSource.Performance) trials.trial().signals().source();
  }

  @Test
  void runningOutOfMemoryStopsTheScenarioWithARemedy() {
    PlanAction tooLarge =
        new PlanAction.ChangeSetup(
            setup -> {
              throw new OutOfMemoryError();
            },
            "");

    assertThatThrownBy(() -> run(empty.then(tooLarge)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("JAVA_OPTS=-Xmx");
  }

  @Test
  void anActionIsCarriedOutOnceHoweverOftenItsPlanIsExtended() {
    AtomicInteger calls = new AtomicInteger();
    TrialPlan plan =
        empty.then(
            new PlanAction.ChangeSetup(
                setup -> {
                  calls.incrementAndGet();
                  return setup;
                },
                ""));

    run(plan);
    run(plan.then(SHIFT));
    run(plan.then(PERFORM));

    assertThat(calls).hasValue(1);
  }

  @Test
  void eachTrialHasANewNumberAndTiresTheSubjectButTrainingDoesNeither() {
    TrialSource.Performance first = source(run(trained.then(PERFORM)));
    TrialSource.Performance second = source(run(trained.then(PERFORM).then(PERFORM)));

    assertThat(List.of(first.trial(), second.trial())).containsExactly(2, 3);
    assertThat(first.setup().history()).isEmpty();
    assertThat(second.setup().history()).hasSize(1);
  }

  @Test
  void aChangeOutdatesTheTrialOfItsOwnPlanAlone() {
    TrialPlan performed = trained.then(PERFORM);

    assertThatThrownBy(() -> run(performed.then(SHIFT)).trial())
        .hasMessageContaining("conditions have changed");
    assertThat(run(performed).estimation().accuracies().get(0).metric(AccuracyMetric.R2))
        .isGreaterThan(0.5);
    assertThat(run(performed.then(new PlanAction.AllowLoss(0.1))).trial())
        .isEqualTo(run(performed).trial());
  }

  @Test
  void aNewModelTakesOverAWholeTrialButNotAHeldOutPart() {
    SubjectTrials rescored = run(trained.then(PERFORM).then(new PlanAction.Retrain()));
    TrialPlan heldOut =
        empty.then(train(new TrainingSplit(0.75))).then(new PlanAction.TestOnHeldOut());

    assertThat(rescored.estimation().model()).isSameAs(rescored.model());
    assertThatThrownBy(() -> run(heldOut).estimation().unseenExample())
        .hasMessageContaining("did not train");
    assertThatThrownBy(() -> run(heldOut.then(new PlanAction.Retrain())).trial())
        .hasMessageContaining("no trial");
  }

  @Test
  void channelsSelectedAfterTrainingNeedARetraining() {
    TrialPlan selected = trained.then(new PlanAction.SelectEmg(List.of("emg_FCR")));

    assertThatThrownBy(() -> run(selected).model())
        .hasMessageContaining("chosen after the training");
    assertThat(run(selected.then(new PlanAction.Retrain())).model().inputs())
        .map(Channel::name)
        .containsExactly("emg_FCR");
  }

  @Test
  void theLevelsOfASweepShareTheirNoiseAndSurviveBeingReleased() {
    SweepTrials sweep =
        new SweepTrials(
            runner.run(trained),
            new ScenarioSweep(SweepAxis.parse("shift=0,10mm"), PlanAction.Perform.of(SHORT)));

    assertThat(sweep.map(trials -> source(trials).trial())).containsExactly(List.of(2), List.of(2));
    assertThat(
            sweep.map(
                trials -> trials.estimation().accuracies().get(0).metric(AccuracyMetric.RMSE)))
        .containsExactly(
            List.of(
                run(trained.then(PERFORM))
                    .estimation()
                    .accuracies()
                    .get(0)
                    .metric(AccuracyMetric.RMSE)),
            List.of(
                run(trained.then(SHIFT).then(PERFORM))
                    .estimation()
                    .accuracies()
                    .get(0)
                    .metric(AccuracyMetric.RMSE)));
  }

  @Test
  void aRefusedTrialStillLeavesItsLossInTheLog() {
    RigConnection connection = RigConnection.to(RUN.rigs().named("serial"));
    Recording recording = run(empty.then(PERFORM)).trial().signals().recording();
    AcquiredTrial lossy =
        new AcquiredTrial(
            recording,
            "a board",
            recording.frames() / 10,
            0.01,
            List.of(),
            false,
            List.of(),
            List.of());

    assertThatThrownBy(() -> connection.check(lossy)).isInstanceOf(RigException.class);
    assertThat(connection.log().anomalies()).singleElement().asString().contains("10 %");
    assertThat(connection.allowingLoss(0.2).check(lossy)).isSameAs(lossy);
    assertThat(connection.describe().identity()).isEqualTo("a board");
  }

  @Test
  void aChangedDriverPlanHasNoStream() {
    DriverTestState streamed =
        DriverTestState.of("cyton", RUN.options(), Path::of)
            .changed(DriverTestPlan::onVirtualClock)
            .stream(1, RUN);

    assertThat(streamed.requireTrial().deliveredShare()).isEqualTo(1);
    assertThatThrownBy(() -> streamed.changed(DriverTestPlan::withoutBaudLimit).requireTrial())
        .hasMessageContaining("no stream");
  }
}
