package org.myoloop.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.myoloop.estimators.metrics.TrialOutputs;
import org.myoloop.estimators.metrics.UnintendedMovement;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;

class SeveralTargetsTest {
  private static final List<String> TARGETS = List.of("torque_joint", "torque_other");
  private static final Example TRAINING = trial(1);
  private static final Example TEST = trial(2);

  private static Example trial(long seed) {
    Recording one = SyntheticTrials.recording(seed, 8, SyntheticTrials.RATE_HZ);
    List<Channel> channels = new ArrayList<>(one.channels().subList(0, 3));
    channels.add(Channel.of(Role.TORQUE, "other", one.rateHz()));
    return Example.of(
        Recording.of(
            channels,
            List.of(
                one.samples(0),
                one.samples(1),
                one.samples(2),
                Arrays.stream(one.samples(2)).map(Math::abs).toArray())),
        TARGETS);
  }

  private static Trained ols(Example trial) {
    return Trained.on(List.of(trial), Estimators.named("ols"), Settings.DEFAULT);
  }

  @Test
  void eachOutputIsThatOfAModelTrainedOnItsTargetAloneEvenAfterSaving(@TempDir Path folder) {
    ModelFile.write(ols(TRAINING), folder.resolve("model.json"));
    Trained loaded = ModelFile.read(folder.resolve("model.json"), Estimators.all());

    assertThat(loaded.targets()).extracting(Channel::name).isEqualTo(TARGETS);
    for (int k = 0; k < 2; k++) {
      double[] alone = ols(TRAINING.forTarget(k)).estimate(TEST.forTarget(k));
      assertThat(loaded.allOutputs(TEST)[k]).isEqualTo(alone);
      assertThat(loaded.forTarget(k).estimate(TEST.forTarget(k))).isEqualTo(alone);
    }
  }

  @Test
  void aTestOfFewerTargetsIsRefused() {
    assertThatThrownBy(() -> ols(TRAINING).outputs(TEST.forTarget(0)))
        .hasMessageContaining("training began with 2");
  }

  @Test
  void unintendedMovementCountsOnlyWhileAnotherTargetIsWorked() {
    double[] first = IntStream.range(0, 4000).mapToDouble(f -> f / 1000 == 1 ? 10 : 0).toArray();
    double[] second = IntStream.range(0, 4000).mapToDouble(f -> f / 1000 == 2 ? -4 : 0).toArray();
    Example trial =
        new Example(
            TRAINING.inputs(),
            Recording.of(TRAINING.truth().channels(), List.of(first, second)),
            List.of());
    double[] estimate = IntStream.range(0, 4000).mapToDouble(f -> f / 1000 == 1 ? 1 : 50).toArray();

    assertThat(
            UnintendedMovement.of(
                ols(trial), 1, List.of(TrialOutputs.of(trial, new double[4000], estimate))))
        .isEqualTo(0.25);
  }
}
