package org.myoloop.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.estimators.classification.DecisionFilter;
import org.myoloop.estimators.metrics.ConfusionMatrix;
import org.myoloop.estimators.metrics.DecisionTiming;
import org.myoloop.estimators.metrics.TrialOutputs;

class NamedClassesTest {
  private static final Example TRAINING =
      SyntheticTrials.gestures(1, 10, "rest", "a", "b", "rest", "b", "a");
  private static final Example TEST = SyntheticTrials.gestures(2, 10, "b", "rest", "a");

  private static Trained train(String name, Map<String, String> settings, Example... trials) {
    return Trained.on(List.of(trials), Estimators.named(name), new Settings(settings));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lda", "knn", "svm-classes"})
  void itLearnsNamesAndASavedModelGivesTheSameOutputs(String name, @TempDir Path folder) {
    Trained model = train(name, Map.of("vote", "3"), TRAINING);
    ModelFile.write(model, folder.resolve("model.json"));
    Trained loaded = ModelFile.read(folder.resolve("model.json"), Estimators.all());

    assertThat(loaded.classNames()).containsExactly("a", "b", "rest");
    assertThat(ConfusionMatrix.of(loaded, List.of(TEST)).accuracy()).isGreaterThan(0.98);
    assertThat(Arrays.deepEquals(loaded.allOutputs(TEST), model.allOutputs(TEST))).isTrue();
    assertThatThrownBy(() -> loaded.requireUnseen(TRAINING, "that"))
        .hasMessageContaining("trained on");
  }

  @Test
  void classesAreMatchedByNameAcrossTrialsOfOneClassEach() {
    Trained model =
        train(
            "lda",
            Map.of(),
            SyntheticTrials.gestures(1, 10, "10"),
            SyntheticTrials.gestures(2, 10, "9"),
            SyntheticTrials.gestures(3, 10, "rest"));

    assertThat(model.classNames()).containsExactly("9", "10", "rest");
    assertThat(ConfusionMatrix.of(model, List.of(SyntheticTrials.gestures(4, 10, "10"))).recalls())
        .isEqualTo(Map.of("10", 1.0));
  }

  @Test
  void aClassThatTrainingLacksIsNamedAndCountsAsWrong() {
    ConfusionMatrix confusion =
        ConfusionMatrix.of(
            train("lda", Map.of(), TRAINING), List.of(SyntheticTrials.gestures(2, 10, "a", "c")));

    assertThat(confusion.recalls()).isEqualTo(Map.of("a", 1.0, "c", 0.0));
    assertThat(confusion.notes()).first().asString().contains("'c'");
  }

  @Test
  void strengthFollowsTheAmplitudeAndIsZeroAtRest() {
    Trained model = train("knn", Map.of("features", "mav"), TRAINING);
    double[] full = model.allOutputs(TEST)[ClassOutput.STRENGTH];
    double[] lighter = model.allOutputs(SyntheticTrials.gestures(2, 7, "b"))[ClassOutput.STRENGTH];

    // The amplitude is summed over the channels: (7 + 1 + 1)/(10 + 1 + 1).
    assertThat(StatUtils.mean(lighter, 200, 700) / StatUtils.mean(full, 200, 700))
        .isCloseTo(0.75, within(0.05));
    assertThat(full[1600]).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lda", "knn"})
  void aDeadOrRepeatedChannelDoesNoHarm(String name) {
    UnaryOperator<Example> dead =
        trial -> trial.mapInputs(emg -> SyntheticTrials.with(emg, 0, new double[emg.frames()]));
    UnaryOperator<Example> repeated =
        trial -> trial.mapInputs(emg -> SyntheticTrials.with(emg, 0, emg.samples(1)));

    for (UnaryOperator<Example> spoil : List.of(dead, repeated)) {
      Trained model = train(name, Map.of("features", "log-variance wl"), spoil.apply(TRAINING));
      assertThat(ConfusionMatrix.of(model, List.of(spoil.apply(TEST))).accuracy())
          .isGreaterThan(0.98);
    }
  }

  @Test
  void unusableTrainingIsRefusedPlainly() {
    Example briefB =
        Example.of(TRAINING.inputs(), Labels.of(List.of(Hold.of("a", 2, 4), Hold.of("b", 4, 4.1))));
    Example torque = Example.of(SyntheticTrials.recording(1, 3, 500), "torque_joint");

    assertThatThrownBy(() -> train("lda", Map.of(), briefB)).hasMessageContaining("class 'b'");
    assertThatThrownBy(() -> train("lda", Map.of(), SyntheticTrials.gestures(1, 10, "a")))
        .hasMessageContaining("only [a]");
    assertThatThrownBy(() -> train("ols", Map.of(), TRAINING))
        .hasMessageContaining("the target is a named class");
    assertThatThrownBy(() -> train("lda", Map.of(), torque))
        .hasMessageContaining("estimates a named class");
    assertThatThrownBy(() -> train("lda", Map.of("features", "mva"), TRAINING))
        .hasMessageContaining("'mav'");
    assertThatThrownBy(() -> train("svm-classes", Map.of("classes", "13"), TRAINING))
        .hasMessageContaining("have labels");
  }

  /** Each hold is scored for its last 1.5 s, or 750 frames, but the first, which has 1000. */
  @Test
  void theMeasuresMatchACountByHand() {
    Trained model = train("lda", Map.of(), TRAINING);
    Example trial = SyntheticTrials.gestures(2, 10, "rest", "a", "b");
    double[] given = new double[3000];
    Arrays.fill(given, 0, 1100, 2);
    Arrays.fill(given, 0, 100, Double.NaN);
    Arrays.fill(given, 500, 590, 0);
    Arrays.fill(given, 1020, 1040, 0);
    Arrays.fill(given, 1500, 1650, ClassOutput.REJECTED);
    ConfusionMatrix confusion =
        ConfusionMatrix.ofOutputs(model, List.of(TrialOutputs.of(trial, given)));
    DecisionTiming timing = DecisionTiming.of(model, List.of(TrialOutputs.of(trial, given)));

    assertThat(confusion.recalls()).isEqualTo(Map.of("rest", 0.9, "a", 0.8, "b", 0.0));
    assertThat(confusion.accuracy()).isEqualTo(1410 / 2400.0);
    assertThat(confusion.balancedAccuracy()).isCloseTo(1.7 / 3, within(1e-12));
    assertThat(confusion.activeError()).isEqualTo(840 / 1440.0);
    assertThat(confusion.falseActivationsAtRest()).isEqualTo(0.1);
    assertThat(confusion.rejectionRate()).isEqualTo(150 / 2400.0);
    assertThat(confusion.plus(confusion).accuracy()).isEqualTo(confusion.accuracy());
    assertThat(timing.instabilityHz()).isCloseTo(4 / 4.8, within(1e-12));
    assertThat(timing.secondsToRightClass()).isCloseTo((0.2 + 2) / 2, within(1e-12));
  }

  @Test
  void aClassifierThatNeverDecidesIsWrongAfterTheWarmUp() {
    double[] silent = new double[TEST.inputs().frames()];
    Arrays.fill(silent, Double.NaN);

    assertThat(
            ConfusionMatrix.ofOutputs(
                    train("lda", Map.of(), TRAINING), List.of(TrialOutputs.of(TEST, silent)))
                .accuracy())
        .isZero();
  }

  @Test
  void rejectionComesBeforeTheVoteAndATieKeepsThePresentClass() {
    DecisionFilter filter = new DecisionFilter(new Settings(Map.of("vote", "3", "reject", "90 %")));
    int[] decisions = {2, 2, 1, 0, 0, 0, 0, 0};
    double[] confidences = {1, 1, 1, 1, 1, 0.5, 0.5, 0.9};

    assertThat(IntStream.range(0, 8).map(i -> filter.next(decisions[i], confidences[i])))
        .containsExactly(2, 2, 2, 2, 0, 0, -1, -1);
  }

  @Test
  void zerosAndFlatStretchesAreCountedAsEachFeatureSays() {
    double[] emg = {1, 0, -2, 0, 0, -1, 2, 2, 1};

    assertThat(SyntheticTrials.windows(emg, 9, 3, "mav wl zc ssc libemg-zc libemg-ssc").get(0))
        .containsExactly(1, 10, 2, 4, 1, 6);
  }

  @Test
  void aShortTrialIsRecognisedEvenWithADeadFirstChannel() {
    Example dead =
        SyntheticTrials.gestures(1, 10, "a")
            .mapInputs(emg -> SyntheticTrials.with(emg, 0, new double[emg.frames()]));
    Trained model = train("lda", Map.of(), dead, SyntheticTrials.gestures(2, 10, "b"));

    assertThat(dead.repeats(dead)).isTrue();
    assertThatThrownBy(() -> model.requireUnseen(dead, "that")).hasMessageContaining("trained on");
  }
}
