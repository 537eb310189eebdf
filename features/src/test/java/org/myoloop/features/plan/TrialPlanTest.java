package org.myoloop.features.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Settings;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Population;

class TrialPlanTest {
  private static final RigRegistry RIGS = new RigRegistry();
  private static final Protocol RAMPS = Protocols.WRIST_RAMPS.atDefaultEffort();
  private static final PlanAction FAULT = new PlanAction.AddLinkFault(LinkFault.parse("delay=5ms"));
  private static final PlanAction TRAIN =
      new PlanAction.Train(
          new TrainingPlan(
              Estimators.named("ols"),
              Settings.in("ols low-pass=3Hz"),
              TrainingPlan.performing(List.of(RAMPS)),
              new TrainingSplit(0.5)));

  private final TrialPlan empty =
      TrialPlan.of(RIGS.named("serial"), Optional.of(Joint.WRIST.limb()), Population.DEFAULT, 7, 3);

  private TrainingPlan trainingOf(TrainingVariant variant) {
    return ((PlanAction.Train) empty.then(TRAIN).with(variant).actions().get(0)).plan();
  }

  @Test
  void seedsCountUpAndExtendingAPlanLeavesItAsItWas() {
    assertThat(empty.subjects()).map(subject -> subject.setup().seed()).containsExactly(7L, 8L, 9L);
    assertThat(empty.then(TRAIN).withoutLastAction()).isEqualTo(empty);
    assertThat(empty.actions()).isEmpty();
  }

  @Test
  void onlyARigWithALinkKeepsTheFaults() {
    TrialPlan plan = empty.then(TRAIN).then(FAULT);

    assertThat(plan.onRig(RIGS.named("simulated")).actions()).containsExactly(TRAIN);
    assertThat(plan.onRig(RIGS.named("cyton")).actions()).containsExactly(TRAIN, FAULT);
    assertThatThrownBy(() -> plan.onRig(RIGS.named("serial"))).hasMessageContaining("with itself");
  }

  @Test
  void aVariantAddsToTheSettingsUnlessItNamesAnotherEstimator() {
    TrainingPlan same = trainingOf(TrainingVariant.parse("intercept=no", Estimators::named));
    TrainingPlan other = trainingOf(TrainingVariant.parse("lasso", Estimators::named));

    assertThat(same.settings().given()).isEqualTo(Map.of("intercept", "no", "low-pass", "3Hz"));
    assertThat(other.estimator().name()).isEqualTo("lasso");
    assertThat(other.settings()).isEqualTo(Settings.DEFAULT);
    assertThat(other.split()).isEqualTo(new TrainingSplit(0.5));
  }

  @Test
  void aVariantOnAnotherProtocolTrainsOnAllOfIt() {
    TrainingPlan plan =
        trainingOf(TrainingVariant.trainedOn(Protocols.WRIST_HOLD.atDefaultEffort()));

    assertThat(plan.split()).isEqualTo(TrainingSplit.WHOLE);
    assertThat(plan.sources().apply(empty.subjects().get(0)))
        .map(TrialSource::name)
        .containsExactly("wrist-hold");
  }

  @Test
  void aVariantsChannelsOverrideEveryLaterSelection() {
    PlanAction everyChannel = new PlanAction.SelectEmg(List.of());
    PlanAction one = new PlanAction.SelectEmg(List.of("emg_FCR"));

    assertThat(
            empty
                .then(TRAIN)
                .then(everyChannel)
                .then(new PlanAction.Retrain())
                .with(TrainingVariant.onChannels(List.of("emg_FCR")))
                .actions())
        .containsExactly(one, TRAIN, everyChannel, one, new PlanAction.Retrain());
  }

  @Test
  void recordingsHaveNoCohort() {
    assertThatThrownBy(
            () -> TrialPlan.of(RIGS.named("replay"), Optional.empty(), Population.DEFAULT, 1, 2))
        .hasMessageContaining("cannot go with recordings");
  }
}
